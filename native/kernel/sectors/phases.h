// What a chunk of `count` adds up for the sectors: see src/engine/ts/sectors/phases.ts.
//
// Formula: e^(−iπαQ), times the observables' mean over four times.
// Units:   Q in half turns, with those that turn the ends back.
// Lanes:   a sample.
#pragma once

#include "../trap/quarters.h"
#include "observables.h"
#include "paths.h"

namespace anyon::ANYON_NAME {

// The quarters of a trap, which also keep what each sample's twist needs later.
class SectorQuarters : public TrapQuarters<SectorCountJob, TwistedPaths> {
 public:
  Words twists[kChunkSamples / kLanes];
  Ints closings[kChunkSamples / kLanes];

  SectorQuarters(const SectorCountJob& job, const Cycles& cycles, const ChunkRandom& random)
      : TrapQuarters(job, cycles, random) {}

  ANYON_INLINE const Positions* draw(int first, const QuarterWords& words) {
    const Positions* at = TrapQuarters::draw(first, words);
    twists[first / kLanes] = paths_.twist;
    closings[first / kLanes] = paths_.closingHalfTurns();
    return at;
  }
};

class SectorPhases {
 public:
  SectorPhases(const SectorCountJob& job, const Cycles& cycles, const SectorQuarters& quarters)
      : job_(job), cycles_(cycles), quarters_(quarters) {}

  void addChunk(const Windings& windings, double* sums, const std::atomic<bool>& stop) {
    observables_.clear();
    for (int first = 0; first < kChunkSamples && !stop; first += kLanes) {
      addSamples(windings, first);
    }
    observables_.addTo(sums);
  }

 private:
  void addSamples(const Windings& windings, int first) {
    const int vector = first / kLanes;
    Words halfTurns = (Words)quarters_.closings[vector];
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      halfTurns += loadWords(windings.halfTurns + pair * kChunkSamples + first);
    }
    const size_t alphas = job_.alphas.size();
    for (size_t k = 0; k < alphas; k++) {
      const Point phase = direction(halfTurns * uint32_t(job_.alphas[k] * 0x1p31 + .5));
      values_[k] = widen(Single{phase.x, -phase.y});
    }
    values_[alphas] = {Wide{} + 1, Wide{}};
    // With one permutation, both sides are the same.
    for (size_t k = 0; k <= alphas; k++) values_[alphas + 1 + k] = values_[k];
    observables_.add(quarters_.twists[vector], quarters_.positions[vector], kQuarters,
                     values_.data(), 0, 1. / kQuarters, true);
  }

  const SectorCountJob& job_;
  const Cycles& cycles_;
  const SectorQuarters& quarters_;
  SectorObservables observables_{job_, job_};
  Buffer<Double> values_{2 * (job_.alphas.size() + 1)};
};

}  // namespace anyon::ANYON_NAME
