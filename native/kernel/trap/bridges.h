// Brownian bridges in the trap: see src/engine/ts/trap/bridges.ts.
//
// Formula: a bridge has the mean (a e_after + b e_before)/e_both and the variance
//          e_before e_after/2 e_both, where e = sinh(wτ)/w.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "../cycles.h"

namespace anyon::ANYON_NAME {

class TrapBridges : public Strands {
 public:
  TrapBridges(double frequency, const Cycles& cycles) : Strands(cycles) {
    // Up to the first term that float32 would not see.
    const double square = frequency * frequency;
    for (double term = 1; term > 1e-9 && termCount_ < kMostTerms; termCount_++) {
      sinhTerms_[termCount_] = term;
      term *= square / ((2 * termCount_ + 2) * (2 * termCount_ + 3));
    }
  }

  // Each of the N − 1 modes has two words, and one more is for the sample as a whole.
  int wordCount() const { return 2 * cycles_.particles - 1; }

  // sinh(wτ)/w: a free slice of this duration has the same windings.
  ANYON_INLINE Floats stretched(Floats duration) const {
    const Floats square = duration * duration;
    Floats series = {};
    for (int k = termCount_ - 1; k >= 0; k--) series = series * square + sinhTerms_[k];
    return series * duration;
  }

  // Draws the positions at `time`, which lies `before` after `from` and `after` before `to`.
  ANYON_INLINE void bridge(int from, int time, int to, Floats before, Floats after,
                           WideGaussians& gaussians, const Words* words) {
    const Floats overBoth = 1 / stretched(before + after), toGo = stretched(after);
    const Floats startPart = toGo * overBoth, endPart = stretched(before) * overBoth;
    for (int i = 0; i < cycles_.particles; i++) {
      at[time][i] = at[from][i] * startPart + at[to][i] * endPart;
    }
    addExcursions(cycles_.masses, kVariance * endPart * toGo, gaussians, words, at[time]);
  }

 private:
  static constexpr int kMostTerms = 24;

  float sinhTerms_[kMostTerms] = {};
  int termCount_ = 0;
};

}  // namespace anyon::ANYON_NAME
