// What a chunk of `smooth` adds up in the plane: see src/engine/ts/sums.ts.
//
// Formula: Σx, Σx² and Σx⁴ of each observable at each α.
// Units:   powers of λ^(2ν−2).
// Lanes:   a sample.
#pragma once

#include "series.h"

namespace anyon::ANYON_NAME {

class Sums {
 public:
  Sums(const SmoothJob& job, const Cycles& cycles) : job_(job), series_(job, cycles) {}

  void beginChunk() { memset(moments_.data(), 0, entries_ * sizeof(Moments)); }
  ANYON_INLINE void beginSample(int) { memset(values_.data(), 0, entries_ * sizeof(Wide)); }

  ANYON_INLINE void addPath(const Strands& strands, const Floats* durations, Floats weight,
                            const std::atomic<bool>& stop) {
    series_.add(strands.at, durations, strands.slices - 1, weight, values_.data(), stop);
  }

  ANYON_INLINE void endSample(const Strands&, double scale) {
    for (size_t entry = 0; entry < entries_; entry++) {
      const Wide x = values_[entry] * scale, square = x * x, fourth = square * square;
      Doubles* powers = moments_[entry].powers;
      powers[0] += x.low + x.high;
      powers[1] += square.low + square.high;
      powers[2] += fourth.low + fourth.high;
    }
  }

  void endChunk(double* sums) {
    const size_t alphas = job_.alphas.size(), observables = job_.observables();
    for (size_t entry = 0; entry < entries_; entry++) {
      double* record = sums + entry % observables * 3 * alphas + entry / observables;
      for (int power = 0; power < 3; power++) {
        for (int lane = 0; lane < kLanes / 2; lane++) {
          record[power * alphas] += moments_[entry].powers[power][lane];
        }
      }
    }
  }

 private:
  struct __attribute__((may_alias)) Moments {
    Doubles powers[3];
  };

  const SmoothJob& job_;
  Series series_;
  const size_t entries_ = job_.alphas.size() * job_.observables();
  Buffer<Wide> values_{entries_};
  Buffer<Moments> moments_{entries_};
};

}  // namespace anyon::ANYON_NAME
