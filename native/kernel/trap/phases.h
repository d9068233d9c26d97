// What a chunk of `count` adds up in the trap: see src/engine/ts/trap/phases.ts.
//
// Formula: cos παQ, times the observables' mean over four times.
// Units:   Q in half turns.
// Lanes:   a sample.
#pragma once

#include "../windings.h"
#include "observables.h"
#include "paths.h"
#include "quarters.h"

namespace anyon::ANYON_NAME {

class TrapPhases {
 public:
  using Drawn = TrapQuarters<Trapping, TrapPaths>;

  template <typename OwnJob>
  TrapPhases(const OwnJob& job, const Cycles&, const Drawn& quarters)
      : alphas_(job.alphas), quarters_(quarters), observables_(job, job) {}

  void beginChunk() { observables_.clear(); }
  void endChunk(double* sums) { observables_.addTo(sums); }

  void addSamples(const Windings& windings, int first, double*) {
    const Words halfTurns = windings.total(first);
    for (size_t k = 0; k < alphas_.size(); k++) {
      values_[k] = widen(cosineLessOne(alphas_[k], halfTurns)) + 1;
    }
    addValues(first);
  }

 protected:
  // `values_` must start with an entry for each α.
  ANYON_INLINE void addValues(int first) {
    const size_t side = alphas_.size() + 1;
    values_[side - 1] = Wide{} + 1;
    for (size_t column = 0; column < 2 * side; column++) {
      // With one permutation, both sides are the same.
      values_[column] = values_[column % side];
      observables_.addSquare(column, values_[column]);
    }
    for (const Positions& at : quarters_.positions[first / kLanes]) {
      observables_.add(at, values_.data(), 1. / kQuarters);
    }
  }

  const std::vector<double>& alphas_;
  Buffer<Wide> values_{2 * (alphas_.size() + 1)};

 private:
  const Drawn& quarters_;
  Observables observables_;
};

}  // namespace anyon::ANYON_NAME
