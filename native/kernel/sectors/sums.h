// What a chunk of `smooth` adds up for the sectors: see src/engine/ts/sectors/sums.ts.
//
// Formula: each complex form of the series, times the observables at its time without S.
// Units:   those of the observables.
// Lanes:   a sample.
#pragma once

#include "../trap/series.h"
#include "observables.h"
#include "paths.h"

namespace anyon::ANYON_NAME {

class SectorSums {
 public:
  SectorSums(const SectorSmoothJob& job, const Cycles&)
      : series_(job), observables_(job, job), stride_(2 * (job.alphas.size() + 1)) {}

  void beginChunk() { observables_.clear(); }

  ANYON_INLINE void beginSample(int insertions) {
    memset(values_.data(), 0, (insertions + 1) * stride_ * sizeof(Double));
  }

  ANYON_INLINE void addPath(const TwistedPaths& paths, const Floats* durations, Floats weight,
                            const std::atomic<bool>& stop) {
    series_.add(paths, durations, weight, paths.closingHalfTurns(), values_.data(), stop);
  }

  ANYON_INLINE void endSample(const TwistedPaths& paths, double scale) {
    observables_.add(paths.twist, paths.at, paths.slices, values_.data(), stride_, scale,
                     paths.slices == 1);
  }

  void endChunk(double* sums) { observables_.addTo(sums); }

 private:
  TrapSeries<Double> series_;
  SectorObservables observables_;
  const size_t stride_;
  // As [time][side][α, and last α = 0].
  Buffer<Double> values_{kMaxSlices * stride_};
};

}  // namespace anyon::ANYON_NAME
