// Several permutations on the same positions: see src/engine/ts/trap/permutations.ts.
//
// Formula: each swap of two ends has the part g/(1 + g), with −ln g = 2 a·b/τ.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "../slice.h"

namespace anyon::ANYON_NAME {

class Permutations {
 public:
  // The start and the end of the last slice, under the present permutation.
  Positions ends[2];

  explicit Permutations(int particles) : particles_(particles) {}

  // Picks the closest pair at the slice's end, then the closest of the others, and so on.
  ANYON_STAGE void choose(const Positions* slice, Floats duration, int swaps) {
    for (int i = 0; i < particles_; i++) ends[0][i] = slice[0][i], ends[1][i] = slice[1][i];
    swaps_ = swaps, swapped_ = 0;
    Words taken = {};
    for (int swap = 0; swap < swaps; swap++) {
      Floats least = splat(kNever), product = {};
      Words pair = {};
      for (int j = 1; j < particles_; j++) {
        for (int i = 0; i < j; i++) {
          const Point a = ends[0][j] - ends[0][i], b = ends[1][j] - ends[1][i];
          const uint32_t bits = 1u << i | 1u << j;
          const Mask closer = (squareOf(b) < least) & ((taken & bits) == 0);
          least = closer ? squareOf(b) : least;
          product = closer ? a.x * b.x + a.y * b.y : product;
          pair = closer ? splatWord(bits) : pair;
        }
      }
      taken |= pairs_[swap] = pair;
      const Floats g = exp(max(min(-2 * product / duration, splat(80)), splat(-80)));
      parts_[swap][0] = 1 / (1 + g), parts_[swap][1] = g * parts_[swap][0];
    }
  }

  // Each permutation differs from the one before by one swap, so odd and even ones alternate.
  ANYON_INLINE void advanceTo(int index) {
    const int swap = __builtin_ctz(index);
    swapPair(ends[1], particles_, pairs_[swap]);
    swapped_ ^= 1 << swap;
  }

  // The present permutation's part of the sample.
  ANYON_INLINE Floats part() const {
    Floats part = splat(1);
    for (int swap = 0; swap < swaps_; swap++) part *= parts_[swap][swapped_ >> swap & 1];
    return part;
  }

 private:
  const int particles_;
  int swaps_ = 0, swapped_ = 0;
  Words pairs_[kMaxSwaps];
  // Without each swap, and with it.
  Floats parts_[kMaxSwaps][2];
};

}  // namespace anyon::ANYON_NAME
