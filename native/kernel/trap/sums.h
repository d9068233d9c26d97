// What a chunk of `smooth` adds up in the trap: see src/engine/ts/trap/sums.ts.
//
// Formula: each form of the series, times the observables at its time without S.
// Units:   those of the observables.
// Lanes:   a sample.
#pragma once

#include "observables.h"
#include "series.h"

namespace anyon::ANYON_NAME {

class TrapSums {
 public:
  TrapSums(const TrapSmoothJob& job, const Cycles&)
      : series_(job), observables_(job, job), columns_(Trapping::recordColumns(job)) {}

  void beginChunk() { observables_.clear(); }

  ANYON_INLINE void beginSample(int insertions) {
    memset(values_.data(), 0, (insertions + 1) * columns_ * sizeof(Wide));
  }

  ANYON_INLINE void addPath(const Strands& strands, const Floats* durations, Floats weight,
                            const std::atomic<bool>& stop) {
    series_.add(strands, durations, weight, Ints{}, values_.data(), stop);
  }

  // An exchange only renames two positions, so both paths have the same observables.
  ANYON_INLINE void endSample(const Strands& strands, double scale) {
    for (int time = 0; time < strands.slices; time++) {
      observables_.add(strands.at[time], &values_[time * columns_], scale);
    }
    for (size_t column = 0; column < columns_; column++) {
      Wide whole = {};
      for (int time = 0; time < strands.slices; time++)
        whole = whole + values_[time * columns_ + column];
      observables_.addSquare(column, whole * scale);
    }
  }

  void endChunk(double* sums) { observables_.addTo(sums); }

 private:
  TrapSeries<Wide> series_;
  Observables observables_;
  const size_t columns_;
  // As [time][column].
  Buffer<Wide> values_{kMaxSlices * columns_};
};

}  // namespace anyon::ANYON_NAME
