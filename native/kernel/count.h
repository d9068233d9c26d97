// The `count` estimator: see src/engine/ts/count.ts.
//
// Formula: draws the paths at four times, and then every winding number between them.
// Units:   half turns.
// Lanes:   a sample.
#pragma once

#include "windings.h"

namespace anyon::ANYON_NAME {

// Adds up a chunk whose windings, or whose braids, are complete.
template <typename OwnPhases, typename Wound>
ANYON_INLINE void addPhases(OwnPhases& phases, Wound& wound, double* sums,
                            const std::atomic<bool>& stop) {
  phases.beginChunk();
  for (int first = 0; first < kChunkSamples && !stop; first += kLanes) {
    phases.addSamples(wound, first, sums);
  }
  phases.endChunk(sums);
}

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
    addPhases(phases_, windings_, sums, stop);
  }

 private:
  void startSamples(int first) {
    const Words sample = first + laneIndex(), everyPair = splatWord(~0u);
    const QuarterWords words(random_, sample, quarters_.wordCount(), windings_.wordCount());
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
