// Draws free paths in the trap: see src/engine/ts/trap/paths.ts.
//
// Formula: the positions at time 0 are a sum of normal modes, each with a Gaussian amplitude.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "bridges.h"

namespace anyon::ANYON_NAME {

class TrapPaths : public TrapBridges {
 public:
  TrapPaths(const Trapping& job, const Cycles& cycles, const ChunkRandom& random)
      : TrapBridges(job.frequency, cycles), job_(job), random_(random) {
    for (size_t k = 0; k < job.modes.size(); k++) modes_[k] = job.modes[k];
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

  // Gives every time the same centre of mass, drawn from its own law. Only the density needs it.
  ANYON_INLINE void placeCentre(const Words* words) {
    if (!job_.hasProfiles()) return;
    const Words own[] = {words[kCentreRadiusWord], words[kCentreAngleWord]};
    const Point centre = WideGaussians(random_, 1).draw(own, splat(job_.centreVariance));
    for (int time = 0; time < slices; time++) {
      const Point shift = centre - centreOf(at[time], cycles_.particles);
      for (int i = 0; i < cycles_.particles; i++) at[time][i] = at[time][i] + shift;
    }
    close();
  }

 private:
  const Trapping& job_;
  const ChunkRandom& random_;
  float modes_[kMaxParticles * kMaxParticles] = {};
};

}  // namespace anyon::ANYON_NAME
