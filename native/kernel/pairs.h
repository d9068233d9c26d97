// Each pair in each slice: its mean factor and its gradient. See src/engine/ts/pairs.ts.
//
// Formula: K, p = P g and q = P ρ ḡ, which are (1) and (2) of docs/reference/method.md.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample. The table is read for a group of α, and `multiply` takes one of them.
#pragma once

#include "cycles.h"
#include "table.h"

namespace anyon::ANYON_NAME {

// At α = ½, K is real and can round to 0, which P could not divide by. Mirrored paths cancel this.
constexpr float kOffAxis = 1e-12f;

// At one α: P and ρ.
struct __attribute__((may_alias)) Gradient {
  Single strength;
  Floats ratio;
};

struct __attribute__((may_alias)) Pair {
  TablePlace place;
  // e^−d, and the same with the sign of φ.
  Floats decay, signedDecay;
  Floats angle;
  // g at the slice's start and at its end.
  Single start, end;
  // For each α of a group. A mean is K − 1.
  Single means[kGroupAlphas];
  Gradient gradients[kGroupAlphas];
};

// e^(i(α − ½)φ) for each α of a group.
struct __attribute__((may_alias)) Turns {
  int count;
  Phase each[kGroupAlphas];
  // Where the α are evenly spaced, each follows from the one before by this.
  bool areEven;
  Phase step;

  void prepare(const SeriesJob& job, size_t group, double coupling) {
    const size_t first = group * job.groupAlphas, left = job.alphas.size() - first;
    count = left < job.groupAlphas ? left : job.groupAlphas;
    double frequencies[kGroupAlphas] = {};
    for (int k = 0; k < count; k++) {
      const double product = coupling * job.alphas[first + k], fraction = product - int(product);
      frequencies[k] = fraction < 0 ? fraction + .5 : fraction - .5;
      each[k] = Phase(frequencies[k]);
    }
    const double spacing = frequencies[1] - frequencies[0];
    step = Phase(spacing);
    areEven = count > 2;
    for (int k = 2; k < count; k++) {
      areEven &= __builtin_fabs(frequencies[k] - frequencies[k - 1] - spacing) < 1e-12;
    }
  }
};

class Pairs {
 public:
  Pairs(const SeriesJob& job, const Cycles& cycles) : job_(job), cycles_(cycles), table_(job) {
    Turns* turns = turns_.data();
    for (size_t group = 0; group < job.groups(); group++) {
      for (double coupling : job.couplings) (turns++)->prepare(job, group, coupling);
    }
  }

  ANYON_INLINE const Pair* inSlice(int slice) { return &pairs_[slice * cycles_.pairs]; }

  // The geometry, which is the same for every α. Returns the lanes where all cycles are linked.
  ANYON_STAGE Mask measure(const Positions* at, const Floats* durations, int slices,
                           bool withGradients) {
    slices_ = slices, withGradients_ = withGradients;
    Floats gaps[kMaxPairs + 1];
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      halfTurns_[bundle] = Ints{}, gaps[bundle] = splat(1);
    }
    Pair* pair = pairs_.data();
    for (int s = 0; s < slices; s++) {
      const Floats sliceRate = 1 / durations[s];
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++, pair++) {
          const Point a = at[s][j] - at[s][i], b = at[s + 1][j] - at[s + 1][i];
          const Floats rate = sliceRate * cycles_.masses.stiffness[pairIndex(i, j)];
          const Chord chord(a, b, rate);
          const int bundle = cycles_.bundleOf[pairIndex(i, j)];
          const Mask near = table_.covers(chord);
          halfTurns_[bundle] += crossing(crossesAxis(a, b), chord);
          gaps[bundle] = near ? Floats{} : gaps[bundle];

          const Floats tangent = chord.tangent();
          pair->place = table_.locate(chord, tangent);
          pair->decay = near ? exp(max(-chord.clearance(), splat(-80))) : Floats{};
          pair->signedDecay = flipSign(pair->decay, (Words)chord.clockwise());
          if (!withGradients) continue;
          const Floats overZ = 1 / table_.boundedZ(chord), kept = chord.z * overZ;
          const Single bisector =
              Single{a.x, a.y} * chord.halfAngle(tangent) * (pair->decay * kept);
          pair->angle = chord.angle(tangent);
          pair->start = bisector * (kept / (squareOf(a) + 1e-30f));
          pair->end = conjugate(bisector) * (rate * overZ);
        }
      }
    }
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      gaps[bundle] = halfTurns_[bundle] == 0 ? gaps[bundle] : Floats{};
      crossed_[bundle] = laneBits(halfTurns_[bundle] != 0) != 0;
    }
    return shortestTree(cycles_.count, gaps) == 0;
  }

  // Call this after `measure`, where one bundle holds every pair.
  ANYON_INLINE void addHalfTurns(Ints halfTurns) {
    halfTurns_[0] += halfTurns;
    crossed_[0] = laneBits(halfTurns_[0] != 0) != 0;
  }

  // Takes the α in their order, and reads a group's tables at its first. Returns the number k of
  // this α in its group.
  ANYON_INLINE int readFor(size_t alpha) {
    if (job_.groupAlphas == 1) {
      readGroup<1>(alpha);
      return 0;
    }
    if (alpha % kGroupAlphas == 0) readGroup<kGroupAlphas>(alpha / kGroupAlphas);
    return alpha % kGroupAlphas;
  }

  // For each link, and then for the insides of all cycles: the product of its pairs' factors.
  ANYON_STAGE void multiply(int k, Double* links) {
    const int pairs = cycles_.pairs, all = slices_ * pairs, linkCount = cycles_.links();
    const Pair* read = pairs_.data();
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      Double product = {Wide{} + 1, Wide{}};
      if (crossed_[bundle]) product = plusOne(phases_[k][bundle]);
      for (int m = cycles_.firstMember[bundle], end = cycles_.firstMember[bundle + 1]; m < end;
           m++) {
        for (int index = cycles_.members[m]; index < all; index += pairs) {
          product = product * plusOne(read[index].means[k]);
        }
      }
      if (bundle <= linkCount) {
        links[bundle] = product;
      } else {
        links[linkCount] = links[linkCount] * product;
      }
    }
  }

 private:
  static ANYON_INLINE Double plusOne(const Single& less) {
    return {widen(less.re) + 1, widen(less.im)};
  }

  template <int kAlphas>
  ANYON_STAGE void readGroup(size_t group) {
    const int pairs = cycles_.pairs, all = slices_ * pairs;
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      const int coupling = cycles_.couplingOf[bundle];
      const Turns& turns = turns_[group * job_.couplings.size() + coupling];
      table_.choose(coupling, group);
      if (crossed_[bundle]) {
        Readings<kAlphas> read;
        table_.readPhase(halfTurns_[bundle], read);
        ANYON_UNROLL
        for (int k = 0; k < kAlphas; k++) phases_[k][bundle] = {read.first[k], read.second[k]};
      }
      for (int m = cycles_.firstMember[bundle], end = cycles_.firstMember[bundle + 1]; m < end;
           m++) {
        for (int index = cycles_.members[m]; index < all; index += pairs) {
          readMeans<kAlphas>(pairs_[index]);
          if (withGradients_) readGradients<kAlphas>(pairs_[index], turns);
        }
      }
    }
  }

  template <int kAlphas>
  ANYON_INLINE void readMeans(Pair& pair) const {
    const Floats decay = pair.decay, signedDecay = pair.signedDecay;
    const float offset = withGradients_ ? kOffAxis : 0;
    Readings<kAlphas> read;
    table_.readCell(pair.place, read);
    ANYON_UNROLL
    for (int k = 0; k < kAlphas; k++) {
      pair.means[k] = {read.first[k] * decay, read.second[k] * signedDecay + offset};
    }
  }

  template <int kAlphas>
  ANYON_INLINE void readGradients(Pair& pair, const Turns& turns) const {
    Readings<kAlphas> read;
    table_.readColumn(pair.place, read);
    const Single step = kAlphas > 1 && turns.areEven ? turns.step.at(pair.angle) : Single{};
    Single turn = {};
    ANYON_UNROLL
    for (int k = 0; k < kAlphas; k++) {
      if (k == turns.count) break;
      turn = k > 0 && turns.areEven ? turn * step : turns.each[k].at(pair.angle);
      // Where K is small this sum is exact, so the same K divides and multiplies.
      const Floats re = pair.means[k].re + 1, im = pair.means[k].im;
      const Floats scale = read.first[k] / (re * re + (im * im + 1e-30f));
      pair.gradients[k] = {turn * Single{re, -im} * scale, read.second[k]};
    }
  }

  const SeriesJob& job_;
  const Cycles& cycles_;
  TableReader table_;
  // As [group][coupling].
  Buffer<Turns> turns_{job_.groups() * job_.couplings.size()};
  // As [slice][pair].
  Buffer<Pair> pairs_{job_.terms.size() * cycles_.pairs};
  int slices_ = 0;
  bool withGradients_ = false;
  // By bundle: the crossings of the x axis, whether any lane has one, and their phase less 1.
  Ints halfTurns_[kMaxPairs + 1];
  bool crossed_[kMaxPairs + 1];
  Single phases_[kGroupAlphas][kMaxPairs + 1];
};

}  // namespace anyon::ANYON_NAME
