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
  template <typename OwnJob>
  SectorPhases(const OwnJob& job, const Cycles&, const SectorQuarters& quarters)
      : alphas_(job.alphas), sides_(job.sides), quarters_(quarters), observables_(job, job) {}

  void beginChunk() { observables_.clear(); }
  void endChunk(double* sums) { observables_.addTo(sums); }

  void addSamples(const Windings& windings, int first, double*) {
    const Words halfTurns = (Words)quarters_.closings[first / kLanes] + windings.total(first);
    for (size_t k = 0; k < alphas_.size(); k++) {
      const Double phase = widen(phaseOf(alphas_[k], halfTurns));
      // With one permutation, both sides are the same.
      for (size_t side = 0; side < sides_; side++) valueAt(side, k) = phase;
    }
    addValues(first);
  }

 protected:
  ANYON_INLINE Double& valueAt(size_t side, size_t column) {
    return values_[side * (alphas_.size() + 1) + column];
  }

  // Each side must have its value at each α.
  ANYON_INLINE void addValues(int first) {
    const int vector = first / kLanes;
    for (size_t side = 0; side < sides_; side++)
      valueAt(side, alphas_.size()) = {Wide{} + 1, Wide{}};
    observables_.add(quarters_.twists[vector], quarters_.positions[vector], kQuarters,
                     values_.data(), 0, 1. / kQuarters, true);
  }

  const std::vector<double>& alphas_;
  const size_t sides_;

 private:
  const SectorQuarters& quarters_;
  SectorObservables observables_;
  Buffer<Double> values_{sides_ * (alphas_.size() + 1)};
};

}  // namespace anyon::ANYON_NAME
