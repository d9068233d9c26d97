// The `count` estimator: see src/engine/ts/count.ts.
//
// Formula: draws the paths at four times, and then every winding number between them.
// Units:   half turns.
// Lanes:   a sample.
#pragma once

#include "windings.h"

namespace anyon::ANYON_NAME {

// Each place has its own quarters and phases.
template <typename OwnJob, typename OwnQuarters, typename OwnPhases>
class CountSampler final : public Sampler {
 public:
  CountSampler(const OwnJob& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    windings_.clear();
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      startSamples(first);
      windings_.drain(kLanes);
    }
    windings_.drain(1);
    phases_.addChunk(windings_, sums, stop);
  }

 private:
  void startSamples(int first) {
    const Words sample = first + laneIndex(), everyPair = splatWord(~0u);
    QuarterWords words;
    random_.fill(sample, Words{}, quarters_.wordCount(), words.start);
    for (int s = 0; s < 3; s++) {
      random_.fill(sample, splatWord(s + 1), windings_.wordCount(), words.slices[s]);
    }
    const Positions* at = quarters_.draw(first, words);
    for (int half = 0; half < 2; half++, at += 2) {
      windings_.resolveHalves(at[0], at[1], at[2], sample, splatWord(2 + half), everyPair,
                              words.slices[1 + half]);
    }
  }

  const OwnJob& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  OwnQuarters quarters_{job_, cycles_, random_};
  Windings windings_{job_, cycles_, random_};
  OwnPhases phases_{job_, cycles_, quarters_};
};

}  // namespace anyon::ANYON_NAME
