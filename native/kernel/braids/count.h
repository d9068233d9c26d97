// The `count` estimator for braids: see src/engine/ts/braids/count.ts.
//
// Formula: draws the paths at four times, and then the braid that they make.
// Units:   half turns.
// Lanes:   a sample.
#pragma once

#include "../count.h"
#include "roulette.h"
#include "timeline.h"

namespace anyon::ANYON_NAME {

// Each place has its own quarters and phases.
template <typename PlaceJob, typename PlaceQuarters, typename PlacePhases>
class BraidSampler final : public Sampler {
 public:
  BraidSampler(const PlaceJob& job, Stream stream)
      : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    crossings_.log.clear();
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      drawSamples(first);
      if (kept_.size() >= kLanes) startKept();
      crossings_.drain(kLanes);
    }
    if (kept_.size() > 0) startKept();
    crossings_.drain(1);
    timeline_.groupBySample();
    addPhases(phases_, timeline_, sums, stop);
  }

 private:
  void drawSamples(int first) {
    const Words sample = first + laneIndex();
    const QuarterWords words(random_, sample, quarters_.wordCount(), crossings_.midpointWords());
    const Positions* at = quarters_.draw(first, words);
    timeline_.setStarts(first, at);
    uint32_t lanes = (1u << kLanes) - 1;
    if constexpr (std::is_same_v<PlaceQuarters, Roulette>) {
      lanes = laneBits(quarters_.weights[first / kLanes] != 0);
    }
    LaneStack::Push push = kept_.push(lanes);
    push.put(sample);
    for (int time = 0; time <= kQuarters; time++) {
      for (int i = 0; i < cycles_.particles; i++) push.put(at[time][i].x), push.put(at[time][i].y);
    }
  }

  void startKept() {
    LaneStack::Pop top = kept_.pop();
    const Words sample = top.words();
    Positions at[kQuarters + 1];
    for (Positions& positions : at) {
      for (int i = 0; i < cycles_.particles; i++) positions[i] = {top.floats(), top.floats()};
    }
    crossings_.resolveQuarters(at, sample, (Words)top.live());
  }

  const PlaceJob& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  PlaceQuarters quarters_{job_, cycles_, random_};
  // Samples that wait for a full vector.
  LaneStack kept_{1 + 2 * (kQuarters + 1) * cycles_.particles};
  Crossings crossings_{job_, cycles_, random_};
  Timeline timeline_{cycles_, crossings_.log};
  PlacePhases phases_{job_, cycles_, quarters_};
};

}  // namespace anyon::ANYON_NAME
