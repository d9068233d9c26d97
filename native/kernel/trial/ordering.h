// Numbers each flavour's particles from the centre outwards, which changes nothing but the sign of
// Ψ. It takes the place of pivoting in the determinants: see src/engine/ts/trial/determinants.ts.
//
// Lanes: a walker, each with its own order.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

class Ordering {
 public:
  explicit Ordering(Cloud& cloud)
      : cloud_(cloud),
        squares_(cloud.n),
        ranks_(cloud.n),
        ordered_(cloud.n),
        restored_(2 * cloud.n) {}

  ANYON_STAGE const Number* order(const Number* positions) {
    const int n = cloud_.n;
    Number centre = {};
    for (int i = 0; i < n; i++) centre += positions[i] * (1. / n);
    for (const Block& block : cloud_.blocks) {
      for (int i = block.begin; i < block.end; i++) {
        const Real square = squareOf(positions[i] - centre);
        Bits rank = Bits{} + uint64_t(block.begin);
        for (int j = block.begin; j < i; j++) {
          // Each pair raises the rank of exactly one of its two, so even NaN stays in the block.
          const Bits isInside = (Bits)(square < squares_[j]) & 1;
          ranks_[j] += isInside, rank += 1 - isInside;
        }
        squares_[i] = square, ranks_[i] = rank;
      }
    }
    for (int i = 0; i < n; i++) {
      for (int lane = 0; lane < kWalkerLanes; lane++) {
        copyLane(ordered_[ranks_[i][lane]], positions[i], lane);
      }
    }
    return ordered_.begin();
  }

  // A gradient in the ordered positions becomes one in those that were given.
  ANYON_STAGE void restore(List<Number>& gradient) {
    for (int i = 0; i < cloud_.n; i++) {
      for (int lane = 0; lane < kWalkerLanes; lane++) {
        const Number* slopes = &gradient[2 * ranks_[i][lane]];
        copyLane(restored_[2 * i], slopes[0], lane),
            copyLane(restored_[2 * i + 1], slopes[1], lane);
      }
    }
    std::swap(restored_, gradient);
  }

 private:
  static ANYON_INLINE void copyLane(Number& to, const Number& from, int lane) {
    const size_t offset = lane * sizeof(double);
    memcpy((char*)&to.re + offset, (const char*)&from.re + offset, sizeof(double));
    memcpy((char*)&to.im + offset, (const char*)&from.im + offset, sizeof(double));
  }

  Cloud& cloud_;
  List<Real> squares_;
  List<Bits> ranks_;
  List<Number> ordered_, restored_;
};

}  // namespace anyon::ANYON_NAME::trial
