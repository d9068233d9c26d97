// One term of the insertion series in the trap: see src/engine/ts/trap/series.ts.
//
// Formula: W₀ … W_n S₁ … S_n of (4) in docs/reference/method.md, apart for each time that goes
// without S. Units:   those of the weight, over βⁿ. Lanes:   a sample. The α are taken in turn.
#pragma once

#include "drift.h"
#include "permutations.h"

namespace anyon::ANYON_NAME {

// `Value` is Wide for the real part alone, or Double for the complex value of twisted strands.
template <typename Value>
class TrapSeries {
 public:
  explicit TrapSeries(const SwappingJob& job) : job_(job) {}

  // Adds weight × the value to `values`, which is [time][side][α, and last α = 0].
  // `closing` are the half turns that bring the ends back onto the starts.
  void add(const Strands& strands, const Floats* durations, Floats weight, Ints closing,
           Value* values, const std::atomic<bool>& stop) {
    const int last = strands.slices - 1, swaps = job_.swaps[last];
    memset(factors_.data(), 0, (last + 2) * alphas_ * sizeof(Factors));
    for (int s = 0; s < last && !stop; s++) {
      addSlice(strands.at + s, durations[s], true, splat(1), Ints{}, &factors_[s * alphas_]);
    }

    // The last slice has a sum for the permutations of even parity, and one for the odd ones.
    Floats parts[2] = {};
    permutations_.choose(strands.at + last, durations[last], swaps);
    for (int index = 0; index < 1 << swaps && !stop; index++) {
      if (index > 0) permutations_.advanceTo(index);
      const Floats part = permutations_.part() * weight;
      parts[index % 2] += part;
      addSlice(permutations_.ends, durations[last], last > 0, part, closing,
               &factors_[(last + index % 2) * alphas_]);
    }

    for (size_t a = 0; a < alphas_; a++) addForms(last, a, values + a);
    // At α = 0 the series ends with its first term.
    if (last == 0)
      addToSides({widen(parts[0]), Wide{}}, {widen(parts[1]), Wide{}}, values + alphas_);
  }

 private:
  static constexpr bool kIsComplex = sizeof(Value) == sizeof(Double);

  static ANYON_INLINE Value valueOf(const Double& number) {
    if constexpr (kIsComplex) {
      return number;
    } else {
      return number.re;
    }
  }

  // The factors of one slice at one α: W, and W S with S at the slice's start and at its end.
  struct __attribute__((may_alias)) Factors {
    Double mean, start, end;
  };

  ANYON_STAGE void addSlice(const Positions* ends, Floats duration, bool withRates, Floats part,
                            Ints closing, Factors* sums) {
    pairs_.measure(ends, &duration, 1, withRates);
    if constexpr (kIsComplex) pairs_.addHalfTurns(closing);
    const Wide widePart = widen(part);
    for (size_t a = 0; a < alphas_; a++) {
      const int k = pairs_.readFor(a);
      Double mean;
      pairs_.multiply(k, &mean);
      mean = mean * widePart;
      sums[a].mean = sums[a].mean + mean;
      if (!withRates) continue;
      const Rates rates = ratesOf(pairs_.inSlice(0), k, cycles_.particles);
      addProduct(sums[a].start, mean, widen(rates.start));
      addProduct(sums[a].end, mean, widen(rates.end));
    }
  }

  // The second side is for 1 − α, where an odd permutation has the other sign.
  ANYON_INLINE void addToSides(const Double& even, const Double& odd, Value* value) const {
    value[0] = value[0] + valueOf(even + odd);
    value[alphas_ + 1] = value[alphas_ + 1] + valueOf(even - odd);
  }

  ANYON_INLINE void addForms(int last, size_t a, Value* values) {
    const Factors &even = factors_[last * alphas_ + a], &odd = factors_[(last + 1) * alphas_ + a];
    if (last == 0) return addToSides(even.mean, odd.mean, values);
    addFormsWith<&Factors::start, 0>(last, a, even, odd, values);
    addFormsWith<&Factors::end, 1>(last, a, even, odd, values);
  }

  // Where slice s goes without S, the time s + kShift does.
  template <Double Factors::*kInserted, int kShift>
  ANYON_INLINE void addFormsWith(int last, size_t a, const Factors& even, const Factors& odd,
                                 Value* values) {
    const size_t stride = 2 * (alphas_ + 1);
    Double later[kMaxSlices];
    later[last - 1] = {Wide{} + .5 / (last + 1), Wide{}};
    for (int s = last - 1; s > 0; s--)
      later[s - 1] = later[s] * (factors_[s * alphas_ + a].*kInserted);
    Double earlier = {Wide{} + 1, Wide{}};
    for (int s = 0; s < last; s++) {
      const Factors& own = factors_[s * alphas_ + a];
      const Double others = earlier * later[s] * own.mean;
      addToSides(others * (even.*kInserted), others * (odd.*kInserted),
                 values + (s + kShift) * stride);
      earlier = earlier * (own.*kInserted);
    }
    earlier = earlier * later[last - 1].re;
    addToSides(earlier * even.mean, earlier * odd.mean,
               values + (last + kShift) % (last + 1) * stride);
  }

  const SwappingJob& job_;
  const size_t alphas_ = job_.alphas.size();
  // One term holds every pair, as it does for a single cycle.
  const Cycles cycles_{job_, {uint32_t(job_.particles())}};
  Pairs pairs_{job_, cycles_};
  Permutations permutations_{cycles_.particles};
  // As [slice][α].
  Buffer<Factors> factors_{(job_.terms.size() + 1) * alphas_};
};

}  // namespace anyon::ANYON_NAME
