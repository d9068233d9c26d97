// Draws free paths in the trap: see src/engine/ts/trap/paths.ts.
//
// Formula: a bridge has the mean (a e_after + b e_before)/e_both and the variance
//          e_before e_after/2 e_both, where e = sinh(wτ)/w.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "../cycles.h"

namespace anyon::ANYON_NAME {

class TrapPaths : public Strands {
 public:
  TrapPaths(const Trapping& job, const Cycles& cycles, const ChunkRandom& random)
      : Strands(cycles), job_(job), random_(random) {
    for (size_t k = 0; k < job.modes.size(); k++) modes_[k] = job.modes[k];
    // Up to the first term that float32 would not see.
    const double square = job.frequency * job.frequency;
    for (double term = 1; term > 1e-9 && termCount_ < kMostTerms; termCount_++) {
      sinhTerms_[termCount_] = term;
      term *= square / ((2 * termCount_ + 2) * (2 * termCount_ + 3));
    }
  }

  // The centre of mass and each mode have two words. The first mode has no angle.
  int wordCount() const { return 2 * cycles_.particles - 1; }

  // sinh(wτ)/w: a free slice of this duration has the same windings.
  ANYON_INLINE Floats stretched(Floats duration) const {
    const Floats square = duration * duration;
    Floats series = {};
    for (int k = termCount_ - 1; k >= 0; k--) series = series * square + sinhTerms_[k];
    return series * duration;
  }

  // Sets the first and last positions.
  ANYON_INLINE void drawStart(int sliceCount, WideGaussians& gaussians, const Words* words) {
    const int particles = cycles_.particles;
    slices = sliceCount;
    for (int i = 0; i < particles; i++) at[0][i] = Point{};
    for (int mode = 0; mode < particles - 1; mode++) {
      // The trap has no preferred direction, so the first mode needs none.
      const Words own[] = {words[2 * mode + 1], mode == 0 ? Words{} : words[2 * mode + 2]};
      const Point amplitude = gaussians.draw(own, splat(1));
      for (int i = 0; i < particles; i++) {
        at[0][i] = at[0][i] + amplitude * modes_[mode * particles + i];
      }
    }
    close();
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

  // Gives every time the same centre of mass, drawn from its own law. Only the density needs it.
  ANYON_INLINE void placeCentre(const Words* words) {
    const Words own[] = {words[kCentreRadiusWord], words[kCentreAngleWord]};
    const Point centre = WideGaussians(random_, 1).draw(own, splat(job_.centreVariance));
    for (int time = 0; time < slices; time++) {
      const Point shift = centre - centreOf(at[time], cycles_.particles);
      for (int i = 0; i < cycles_.particles; i++) at[time][i] = at[time][i] + shift;
    }
    close();
  }

 private:
  static constexpr int kMostTerms = 24;

  const Trapping& job_;
  const ChunkRandom& random_;
  float modes_[kMaxParticles * kMaxParticles] = {};
  float sinhTerms_[kMostTerms] = {};
  int termCount_ = 0;
};

}  // namespace anyon::ANYON_NAME
