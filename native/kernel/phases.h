// What a chunk of `count` adds up in the plane: see src/engine/ts/phases.ts.
//
// Formula: adds weight × Σ coefficient × cos παQ for each α, and each term to n(Q).
// Units:   Q in half turns times their couplings, weights in λ^(2ν−2).
// Lanes:   a sample.
#pragma once

#include "quarters.h"
#include "windings.h"

namespace anyon::ANYON_NAME {

class Phases {
 public:
  Phases(const CountJob& job, const Cycles& cycles, const Quarters& quarters)
      : job_(job), cycles_(cycles), quarters_(quarters) {}

  void beginChunk() {}
  void endChunk(double*) {}

  void addSamples(const Windings& windings, int first, double* sums) {
    const Floats weight = quarters_.weights[first / kLanes];
    Words* totals = totals_.data();
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      const int32_t coupling = job_.couplings[job_.pairCouplings[pair]];
      totals[pair] =
          loadWords(windings.halfTurns + pair * kChunkSamples + first) * uint32_t(coupling);
    }
    const uint32_t lanes = laneBits(isConnected(totals));
    if (lanes == 0) return;
    for (size_t i = 0; i < job_.products.size(); i += 2) {
      totals[cycles_.pairs + i / 2] = totals[job_.products[i]] + totals[job_.products[i + 1]];
    }
    addHistograms(lanes, weight, sums);
    for (size_t k = 0; k < job_.alphas.size(); k++) {
      addAtAlpha(k, lanes, weight, sums);
    }
  }

 private:
  ANYON_INLINE Mask isConnected(const Words* pairTotals) const {
    Words between[kMaxPairs + 1] = {};
    for (int pair = 0; pair < cycles_.pairs; pair++)
      between[cycles_.bundleOf[pair]] += pairTotals[pair];
    Floats gaps[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) {
      gaps[link] = between[link] == 0 ? splat(1) : Floats{};
    }
    return shortestTree(cycles_.count, gaps) == 0;
  }

  ANYON_INLINE void addHistograms(uint32_t lanes, Floats weight, double* sums) {
    const Words* totals = totals_.data();
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      const double scaled = weight[lane] * scale_;
      for (size_t observable = 0, term = 0; observable < job_.observables(); observable++) {
        double* histogram = sums + (observable + 1) * job_.recordLength() - kFold;
        double rest = job_.constants[observable];
        for (; term < job_.termEnds[observable]; term++) {
          const int32_t entry = (int32_t(totals[job_.termRegisters[term]][lane]) >> 1) % kFold;
          histogram[entry + (entry < 0) * kFold] += scaled * job_.termCoefficients[term];
          rest -= job_.termCoefficients[term];
        }
        // The term with no pair at all.
        histogram[0] += scaled * rest;
      }
    }
  }

  ANYON_INLINE void addAtAlpha(size_t k, uint32_t lanes, Floats weight, double* sums) {
    const Words* totals = totals_.data();
    Floats* phases = phases_.data();
    const double alpha = job_.alphas[k];
    for (size_t r = 0, registers = job_.registers(); r < registers; r++) {
      phases[r] = cosineLessOne(alpha, totals[r]);
    }
    const size_t alphas = job_.alphas.size();
    for (size_t observable = 0, term = 0; observable < job_.observables(); observable++) {
      Floats value = splat(job_.constants[observable]);
      for (; term < job_.termEnds[observable]; term++) {
        value += phases[job_.termRegisters[term]] * job_.termCoefficients[term];
      }
      value *= weight;
      double sum = 0, squares = 0, fourthPowers = 0;
      for (uint32_t rest = lanes; rest != 0; rest &= rest - 1) {
        const double x = value[__builtin_ctz(rest)] * scale_;
        sum += x, squares += x * x, fourthPowers += (x * x) * (x * x);
      }
      double* record = sums + observable * job_.recordLength() + k;
      record[0] += sum, record[alphas] += squares, record[2 * alphas] += fourthPowers;
    }
  }

  const CountJob& job_;
  const Cycles& cycles_;
  const Quarters& quarters_;
  const double scale_ = quarters_.scale();
  // For each register, its Q and its cos παQ − 1.
  Buffer<Words> totals_{job_.registers()};
  Buffer<Floats> phases_{job_.registers()};
};

}  // namespace anyon::ANYON_NAME
