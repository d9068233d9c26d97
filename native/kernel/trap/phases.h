// What a chunk of `count` adds up in the trap: see src/engine/ts/trap/phases.ts.
//
// Formula: cos παQ, times the observables' mean over four times.
// Units:   Q in half turns.
// Lanes:   a sample.
#pragma once

#include "observables.h"
#include "paths.h"
#include "quarters.h"

namespace anyon::ANYON_NAME {

class TrapPhases {
 public:
  using Drawn = TrapQuarters<TrapCountJob, TrapPaths>;

  TrapPhases(const TrapCountJob& job, const Cycles& cycles, const Drawn& quarters)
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
    Words halfTurns = {};
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      halfTurns += loadWords(windings.halfTurns + pair * kChunkSamples + first);
    }
    const size_t alphas = job_.alphas.size();
    for (size_t k = 0; k < alphas; k++) {
      values_[k] = widen(cosineLessOne(job_.alphas[k], halfTurns)) + 1;
    }
    values_[alphas] = Wide{} + 1;
    for (size_t column = 0; column < columns_; column++) {
      // With one permutation, both sides are the same.
      values_[column] = values_[column % (alphas + 1)];
      observables_.addSquare(column, values_[column]);
    }
    for (const Positions& at : quarters_.positions[first / kLanes]) {
      observables_.add(at, values_.data(), 1. / kQuarters);
    }
  }

  const TrapCountJob& job_;
  const Cycles& cycles_;
  const Drawn& quarters_;
  const size_t columns_ = Trapping::recordColumns(job_);
  Observables observables_{job_, job_};
  Buffer<Wide> values_{columns_};
};

}  // namespace anyon::ANYON_NAME
