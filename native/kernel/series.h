// One term of the insertion series on given polygons: see src/engine/ts/series.ts.
//
// Formula: W₀ … W_n S₁ … S_n of (4) in docs/reference/method.md, as a mean over its forms.
// Units:   those of the weight, over βⁿ.
// Lanes:   a sample. The α are taken in turn.
#pragma once

#include "drift.h"
#include "program.h"

namespace anyon::ANYON_NAME {

class Series {
 public:
  Series(const SmoothJob& job, const Cycles& cycles) : job_(job), cycles_(cycles) {}

  // Adds weight × the real value to `values`, which is [α][observable].
  void add(const Positions* at, const Floats* durations, int insertions, Floats weight,
           Wide* values, const std::atomic<bool>& stop) {
    const Mask linked = pairs_.measure(at, durations, insertions + 1, insertions > 0);
    if (laneBits(linked) == 0) return;
    const Wide wideWeight = widen(linked ? weight : Floats{});
    const Program& program = insertions == 0   ? job_.noInsertion
                             : insertions == 1 ? job_.oneInsertion
                                               : job_.moreInsertions;
    drift_.measure(pairs_, insertions);
    Double* inserted = &registers_[cycles_.links() + 1];
    for (uint32_t a = 0; a < job_.alphas.size() && !stop; a++) {
      const int k = pairs_.readFor(a);
      pairs_.multiply(k, registers_.data());
      if (insertions == 1) drift_.meanOfForms(pairs_, k, inserted);
      if (insertions > 1) insertOften(insertions, k, inserted);
      runProgram(program, registers_.data());
      for (uint32_t output : program.outputs) {
        *values = *values + registers_[output].re * wideWeight;
        values++;
      }
    }
  }

 private:
  ANYON_STAGE void insertOften(int insertions, int k, Double* out) {
    const std::vector<uint32_t>& carriers = job_.rates.outputs;
    Double* const rates[] = {rates_.data(), &rates_[job_.rates.registers]};
    for (int s = job_.hasBox() ? 1 : 0, done = 0; s <= insertions; s++, done++) {
      drift_.atEnds(pairs_, s, k, rates[0], rates[1]);
      for (int end = 0; end < (job_.hasBox() ? 1 : 2); end++) {
        runProgram(job_.rates, rates[end]);
        Products* products = &products_[end * carriers.size()];
        for (uint32_t carrier : carriers) products++->include(rates[end][carrier], done);
      }
    }
    const double share = .5 / (insertions + 1);
    for (size_t c = 0; c < carriers.size(); c++) {
      const Double sum = products_[c].allButOne + products_[carriers.size() + c].allButOne;
      out[c] = job_.hasBox() ? products_[c].all : Double{sum.re * share, sum.im * share};
    }
  }

  // The product of the slices' S so far, and the sum of the products that leave one out.
  struct __attribute__((may_alias)) Products {
    Double all, allButOne;

    ANYON_INLINE void include(const Double& rate, int done) {
      if (done == 0) {
        all = rate, allButOne = {Wide{} + 1, Wide{}};
        return;
      }
      Double next = all;
      addProduct(next, allButOne, rate);
      all = all * rate, allButOne = next;
    }
  };

  const SmoothJob& job_;
  const Cycles& cycles_;
  Pairs pairs_{job_, cycles_};
  Drift drift_{job_};
  Buffer<Double> rates_{2 * job_.rates.registers};
  Buffer<Products> products_{2 * job_.rates.outputs.size()};
  Buffer<Double> registers_{std::max(
      {job_.noInsertion.registers, job_.oneInsertion.registers, job_.moreInsertions.registers})};
};

}  // namespace anyon::ANYON_NAME
