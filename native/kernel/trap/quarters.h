// Draws the paths in the trap at the ends of four quarters: see src/engine/ts/trap/quarters.ts.
//
// Formula: bridges in the trap, shrunk by √(¼ w / sinh(w/4)) for their windings.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "../bisection.h"
#include "bridges.h"

namespace anyon::ANYON_NAME {

template <typename OwnPlace, typename OwnPaths>
class TrapQuarters {
 public:
  // The true positions of each sample of the chunk.
  Positions positions[kChunkSamples / kLanes][kQuarters];

  TrapQuarters(const OwnPlace& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job), cycles_(cycles), random_(random) {}

  int wordCount() const { return paths_.wordCount(); }

  // Returns the ends of free quarters with the same windings, for the samples from `first` on.
  ANYON_INLINE const Positions* draw(int first, const QuarterWords& words) {
    WideGaussians gaussians(random_, 1);
    const Floats half = splat(.5f), quarter = splat(.25f);
    paths_.drawStart(kQuarters, gaussians, words.start);
    paths_.bridge(0, 2, 4, half, half, gaussians, words.slices[0]);
    paths_.bridge(0, 1, 2, quarter, quarter, gaussians, words.slices[1]);
    paths_.bridge(2, 3, 4, quarter, quarter, gaussians, words.slices[2]);
    paths_.placeCentre(words.start);
    memcpy(positions[first / kLanes], paths_.at, sizeof positions[0]);

    // A slice winds like a longer free one, and so like a free quarter between nearer ends.
    const Floats shrink = sqrt(quarter / paths_.stretched(quarter));
    Positions* at = paths_.at;
    for (int time = 0; time <= kQuarters; time++) {
      for (int i = 0; i < cycles_.particles; i++) at[time][i] = at[time][i] * shrink;
    }
    return at;
  }

 protected:
  const OwnPlace& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  OwnPaths paths_{job_, cycles_, random_};
};

}  // namespace anyon::ANYON_NAME
