// Weighs the phase with functions of the positions: see src/engine/ts/trap/observables.ts.
//
// Formula: Φ, ΦR and ΦR² with R = 2w Σ |r − r_cm|², and Φ times the counts in each ring.
// Units:   R in the trap's length squared.
// Lanes:   a sample. The rings take one lane at a time.
#pragma once

#include "../slice.h"

namespace anyon::ANYON_NAME {

// R of the formula above.
ANYON_INLINE Wide cloudRadius(const Point* at, int particles, double frequency) {
  const Point centre = centreOf(at, particles);
  Floats squares = {};
  for (int i = 0; i < particles; i++) squares += squareOf(at[i] - centre);
  return widen(squares) * (2 * frequency);
}

class Observables {
 public:
  Observables(const SharedJob& job, const Trapping& trap) : job_(job), trap_(trap) {}

  void clear() {
    memset(moments_.data(), 0, (kRadiusRows + 1) * columns_ * sizeof(Doubles));
    memset(rings_.data(), 0, ringRows_ * columns_ * sizeof(double));
  }

  // On each of the two sides, `values` has a column for each α and last that of α = 0.
  ANYON_STAGE void add(const Point* at, const Wide* values, double scale) {
    const Wide radius = cloudRadius(at, particles_, trap_.frequency);
    for (size_t column = 0; column < columns_; column++) {
      Wide x = values[column] * scale;
      for (int row = 0; row < kRadiusRows; row++, x = x * radius) {
        moments_[row * columns_ + column] += x.low + x.high;
      }
    }
    if (trap_.hasProfiles()) addProfiles(at, values, scale);
  }

  // `value` is that of the whole sample.
  ANYON_INLINE void addSquare(size_t column, Wide value) {
    const Wide square = value * value;
    moments_[kRadiusRows * columns_ + column] += square.low + square.high;
  }

  void addTo(double* record) {
    const size_t alphas = job_.alphas.size(), rows = trap_.recordRows();
    for (size_t side = 0; side < 2; side++) {
      for (size_t row = 0; row < rows; row++) {
        const size_t place = side * rows + row, first = side * (alphas + 1);
        for (size_t a = 0; a < alphas; a++) record[place * alphas + a] += sumAt(row, first + a);
        record[2 * rows * alphas + place] += sumAt(row, first + alphas);
      }
    }
  }

 private:
  ANYON_INLINE double sumAt(size_t row, size_t column) {
    const bool isLast = row == kRadiusRows + ringRows_;
    if (row >= kRadiusRows && !isLast) return rings_[(row - kRadiusRows) * columns_ + column];
    const Doubles lanes = moments_[(isLast ? kRadiusRows : row) * columns_ + column];
    double sum = 0;
    for (int lane = 0; lane < kLanes / 2; lane++) sum += lanes[lane];
    return sum;
  }

  ANYON_INLINE void addProfiles(const Point* at, const Wide* values, double scale) {
    for (size_t column = 0; column < columns_; column++) {
      const Wide x = values[column] * scale;
      for (int lane = 0; lane < kLanes / 2; lane++) {
        byLane_[lane * columns_ + column] = x.low[lane];
        byLane_[(lane + kLanes / 2) * columns_ + column] = x.high[lane];
      }
    }
    for (int j = 0; j < particles_; j++) {
      addToRings(0, at[j]);
      for (int i = 0; i < j; i++) addToRings(1, at[j] - at[i]);
    }
  }

  // What lies beyond the last ring is left out.
  ANYON_INLINE void addToRings(int profile, Point offset) {
    const Floats place = sqrt(squareOf(offset)) * float(1 / trap_.ringWidths[profile]);
    const Ints ring = truncate(place < kRings ? place : splat(kRings));
    for (int lane = 0; lane < kLanes; lane++) {
      if (ring[lane] == kRings) continue;
      double* __restrict sums = &rings_[(profile * kRings + ring[lane]) * columns_];
      const double* __restrict values = &byLane_[lane * columns_];
      for (size_t column = 0; column < columns_; column++) sums[column] += values[column];
    }
  }

  const SharedJob& job_;
  const Trapping& trap_;
  const int particles_ = job_.particles();
  const size_t columns_ = Trapping::recordColumns(job_),
               ringRows_ = trap_.ringWidths.size() * kRings;
  // As [row][column]. The squares follow the powers of R.
  Buffer<Doubles> moments_{(kRadiusRows + 1) * columns_};
  Buffer<double> rings_{ringRows_ * columns_};
  Buffer<double> byLane_{kLanes * columns_};
};

}  // namespace anyon::ANYON_NAME
