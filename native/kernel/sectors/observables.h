// Adds each sample to the sums of its twist: see src/engine/ts/sectors/observables.ts.
//
// Formula: Φ, ΦR and ΦR² as complex numbers, over the chance of the twist.
// Units:   R in the trap's length squared.
// Lanes:   a sample. The sums take one lane at a time.
#pragma once

#include "../trap/observables.h"

namespace anyon::ANYON_NAME {

class SectorObservables {
 public:
  SectorObservables(const SharedJob& job, const Twisting& twisting)
      : job_(job), twisting_(twisting) {}

  void clear() { memset(sums_.data(), 0, twisting_.twists() * columns_ * sizeof(Rows)); }

  // Each time has its positions, and `stride` further on its values as [side][α, and last α = 0].
  // The control at α = 0 has a value only in the first term of the series.
  ANYON_STAGE void add(Words twist, const Positions* at, int times, const Double* values,
                       size_t stride, double scale, bool hasControl) {
    Wide radii[kMaxSlices];
    for (int time = 0; time < times; time++) {
      radii[time] = cloudRadius(at[time], particles_, twisting_.frequency);
    }
    for (size_t column = 0; column < columns_; column++) {
      if (!hasControl && column % (alphas_ + 1) == alphas_) continue;
      Double powers[kRadiusRows] = {};
      for (int time = 0; time < times; time++) {
        Double x = values[time * stride + column] * (Wide{} + scale);
        for (int row = 0; row < kRadiusRows; row++, x = x * radii[time]) {
          powers[row] = powers[row] + x;
        }
      }
      scatter(twist, powers, &sums_[column]);
    }
  }

  // For paths that have one value and one R. The last row gets R(R + shift).
  ANYON_STAGE void add(Words twist, const Wide& radius, double shift, const Double* values) {
    for (size_t column = 0; column < columns_; column++) {
      const Double x = values[column];
      const Double powers[kRadiusRows] = {x, x * radius, x * radius * (radius + shift)};
      scatter(twist, powers, &sums_[column]);
    }
  }

  void addTo(double* record) {
    const size_t twists = twisting_.twists(), rows = twisting_.recordRows();
    for (size_t k = 0; k < twists; k++) {
      const double end = k + 1 < twists ? twisting_.twistEdges[k + 1] : 0x1p32;
      const double overChance = 0x1p32 / (end - twisting_.twistEdges[k]);
      for (size_t column = 0; column < columns_; column++) {
        const size_t side = column / (alphas_ + 1), a = column % (alphas_ + 1);
        for (int part = 0; part < kParts; part++) {
          const size_t row = (side * twists + k) * kParts + part;
          record[a < alphas_ ? row * alphas_ + a : rows * alphas_ + row] +=
              sums_[k * columns_ + column].parts[part] * overChance;
        }
      }
    }
  }

 private:
  static constexpr int kParts = 2 * kRadiusRows;

  // As [power of R][real, imaginary].
  struct __attribute__((may_alias)) Rows {
    double parts[kParts];
  };

  ANYON_INLINE void scatter(Words twist, const Double* powers, Rows* column) const {
    double byLane[kParts][kLanes];
    memcpy(byLane, powers, sizeof byLane);
    for (int lane = 0; lane < kLanes; lane++) {
      double* sums = column[twist[lane] * columns_].parts;
      for (int part = 0; part < kParts; part++) sums[part] += byLane[part][lane];
    }
  }

  const SharedJob& job_;
  const Twisting& twisting_;
  const int particles_ = job_.particles();
  const size_t alphas_ = job_.alphas.size(), columns_ = twisting_.sides * (alphas_ + 1);
  // As [twist][column].
  Buffer<Rows> sums_{twisting_.twists() * columns_};
};

}  // namespace anyon::ANYON_NAME
