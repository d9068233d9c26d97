// Draws the free paths at the ends of the four quarters of the time: see src/engine/ts/quarters.ts.
//
// Formula: Brownian bridges, and the placement of their cycles.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "bisection.h"
#include "paths.h"

namespace anyon::ANYON_NAME {

class Quarters {
 public:
  // The weight of each sample of the chunk is scale() times its entry.
  Floats weights[kChunkSamples / kLanes];

  Quarters(const QuarterJob& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job), cycles_(cycles), random_(random) {}

  int wordCount() const { return paths_.wordCount() + 1; }
  double scale() const { return paths_.scale(job_.stepWidthSquared); }

  // Returns the positions at the five times, for the samples from number `first` on.
  ANYON_INLINE const Positions* draw(int first, const QuarterWords& words) {
    WideGaussians gaussians(random_, 1);
    return draw(first, words, gaussians, gaussians);
  }

  // The weight leaves out that of the Gaussians.
  ANYON_INLINE const Positions* draw(int first, const QuarterWords& words, WideGaussians& shapes,
                                     WideGaussians& bridges) {
    paths_.drawShapes(kQuarters, shapes, words.start);
    Positions* at = paths_.at;
    // Slice 1 runs from time 0 to 4, slice 2 from 0 to 2, and slice 3 from 2 to 4.
    constexpr int kFrom[] = {0, 0, 2}, kTo[] = {4, 2, 4};
    for (int s = 0; s < 3; s++) {
      const Floats half = splat(s == 0 ? .5f : .25f);
      bridge(cycles_.masses, at[kFrom[s]], at[kTo[s]], half, half, bridges, words.slices[s],
             at[(kFrom[s] + kTo[s]) / 2]);
    }
    Positions centres[kQuarters];
    for (int s = 0; s < kQuarters; s++) {
      for (int i = 0; i < cycles_.particles; i++) centres[s][i] = (at[s][i] + at[s + 1][i]) * .5f;
    }
    weights[first / kLanes] = paths_.place<kQuarters>(centres, job_.stepWidthSquared, words.start);
    return at;
  }

 private:
  const QuarterJob& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  Paths paths_{job_, cycles_, random_};
};

}  // namespace anyon::ANYON_NAME
