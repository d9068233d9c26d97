// What a chunk of `count` adds up for the sectors: see src/engine/ts/sectors/phases.ts.
//
// Formula: e^(−iπαQ), times the observables' mean over four times.
// Units:   Q in half turns, with those that turn the ends back.
// Lanes:   a sample.
#pragma once

#include "../trap/quarters.h"
#include "../windings.h"
#include "observables.h"
#include "paths.h"

namespace anyon::ANYON_NAME {

// The quarters of a trap, which also keep what each sample's twist needs later.
class SectorQuarters : public TrapQuarters<Twisting, TwistedPaths> {
 public:
  Words twists[kChunkSamples / kLanes];
  Ints closings[kChunkSamples / kLanes];

  SectorQuarters(const Twisting& job, const Cycles& cycles, const ChunkRandom& random)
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
  SectorPhases(const SectorCountJob& job, const Cycles&, const SectorQuarters& quarters)
      : alphas_(job.alphas), sides_(job.sides), quarters_(quarters), observables_(job, job) {}

  void beginChunk() { observables_.clear(); }
  void endChunk(double* sums) { observables_.addTo(sums); }

  void addSamples(const Windings& windings, int first, double*) {
    const int vector = first / kLanes;
    const size_t columns = alphas_.size() + 1;
    const Words halfTurns = (Words)quarters_.closings[vector] + windings.total(first);
    for (size_t k = 0; k < alphas_.size(); k++) values_[k] = widen(phaseOf(alphas_[k], halfTurns));
    values_[columns - 1] = {Wide{} + 1, Wide{}};
    // With one permutation, both sides are the same.
    for (size_t k = columns; k < sides_ * columns; k++) values_[k] = values_[k - columns];
    observables_.add(quarters_.twists[vector], quarters_.positions[vector], kQuarters,
                     values_.data(), 0, 1. / kQuarters, true);
  }

 private:
  const std::vector<double>& alphas_;
  const size_t sides_;
  const SectorQuarters& quarters_;
  SectorObservables observables_;
  Buffer<Double> values_{sides_ * (alphas_.size() + 1)};
};

}  // namespace anyon::ANYON_NAME
