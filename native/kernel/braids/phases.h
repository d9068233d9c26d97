// What a chunk of braids adds up in the plane: see src/engine/ts/braids/phases.ts.
//
// Formula: adds weight × Σ coefficient × Π traces to a complex n(Q), and to the sums at each α.
// Units:   Q in half turns, weights in λ^(2ν−2).
// Lanes:   the sampled α.
#pragma once

#include "angles.h"
#include "roulette.h"
#include "timeline.h"
#include "traces.h"

namespace anyon::ANYON_NAME {

class BraidPhases {
 public:
  BraidPhases(const BraidJob& job, const Cycles& cycles, const Roulette& roulette)
      : job_(job), cycles_(cycles), roulette_(roulette), traces_(job) {
    for (uint32_t subset = 0; subset < 1u << cycles.count; subset++) {
      for (int i = 0; i < cycles.particles; i++)
        strands_[subset] |= (subset >> cycles.of[i] & 1) << i;
    }
  }

  void beginChunk() {}
  void endChunk(double*) {}

  void addSamples(Timeline& timeline, int first, double* sums) {
    const Floats weights = roulette_.weights[first / kLanes];
    for (uint32_t lanes = laneBits(weights != 0); lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      const BraidWord word = timeline.wordOf(first + lane);
      if (!word.mayBeTangled(cycles_)) continue;
      traceSubsets(word);
      gatherTerms(weights[lane]);
      addHistograms(sums + 3 * job_.alphas.size());
      addAtAlphas(sums);
    }
  }

 private:
  static constexpr int kMaxSubsets = 1 << kMaxStrands;

  struct Subset {
    int64_t halfTurns;
    Number trace;
  };

  // The terms of one sample that have the same Q. `abelian` is their sum without the traces.
  struct Term {
    int64_t halfTurns;
    Number value;
    double abelian;
  };

  ANYON_STAGE void traceSubsets(const BraidWord& word) {
    for (uint32_t subset = 1; subset < 1u << cycles_.count; subset++) {
      traces_.select(word, strands_[subset]);
      subsets_[subset] = {traces_.halfTurns, traces_.weighted()};
    }
  }

  ANYON_STAGE void gatherTerms(double weight) {
    termCount_ = 0;
    for (size_t term = 0, block = 0; term < job_.termEnds.size(); term++) {
      const double size = weight * job_.termCoefficients[term];
      Term product = {0, {size, 0}, size};
      for (; block < job_.termEnds[term]; block++) {
        const Subset& subset = subsets_[job_.termSubsets[block]];
        product.halfTurns += subset.halfTurns, product.value = product.value * subset.trace;
      }
      size_t place = 0;
      terms_[termCount_] = {product.halfTurns, {}, 0};
      while (terms_[place].halfTurns != product.halfTurns) place++;
      termCount_ += place == termCount_;
      terms_[place].value = terms_[place].value + product.value,
      terms_[place].abelian += product.abelian;
    }
    for (Term* term = terms_; term < terms_ + termCount_; term++) {
      term->value = term->value * traces_.sharedPhase(term->halfTurns) * job_.traceScale;
    }
  }

  // The mirror image of a path has −Q and the conjugate trace, so it stands in for a negative Q.
  ANYON_INLINE void addHistograms(double* histogram) const {
    double* controls = histogram + 2 * kBraidEntries;
    for (const Term* term = terms_; term < terms_ + termCount_; term++) {
      const int64_t rest = std::abs(term->halfTurns) % (2 * kFold);
      const bool isMirrored = (term->halfTurns < 0) != (rest > kFold);
      double* entry = histogram + 2 * (std::min(rest, 2 * kFold - rest) / 2);
      entry[0] += term->value.re, entry[1] += isMirrored ? -term->value.im : term->value.im;
      const int64_t control = rest % (2 * kControlFold);
      controls[std::min(control, 2 * kControlFold - control) / 2] += term->abelian;
    }
  }

  ANYON_INLINE void addAtAlphas(double* sums) {
    const size_t alphas = job_.alphas.size();
    for (size_t first = 0; first < alphas; first += kLanes) {
      Floats values = {};
      for (const Term* term = terms_; term < terms_ + termCount_; term++) {
        const Single phase = angles_.phasesFrom(first, term->halfTurns);
        values += phase.re * float(term->value.re) - phase.im * float(term->value.im);
      }
      for (size_t k = first; k < alphas && k < first + kLanes; k++) {
        const double x = values[k - first];
        sums[k] += x, sums[alphas + k] += x * x, sums[2 * alphas + k] += (x * x) * (x * x);
      }
    }
  }

  const BraidJob& job_;
  const Cycles& cycles_;
  const Roulette& roulette_;
  Traces traces_;
  Angles angles_{job_.alphas};
  // By the set of cycles.
  uint32_t strands_[kMaxSubsets] = {};
  Subset subsets_[kMaxSubsets] = {};
  Term terms_[kMaxBraidTerms + 1] = {};
  size_t termCount_ = 0;
};

}  // namespace anyon::ANYON_NAME
