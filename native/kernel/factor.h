// Complex arithmetic with α in the lanes. A factor e is kept as e − 1, so that a pair that does not
// wind is exactly 0 and a small α keeps its precision.
#pragma once

#include "simd.h"

namespace anyon::ANYON_NAME {

constexpr int kParts = 2 * kGroupAlphas / kLanes;

// Laid out as an AlphaRow.
struct __attribute__((may_alias)) Factor {
  Floats part[kParts];
};

#define ANYON_EACH_PART(expression)                                                     \
  Factor result;                                                                        \
  _Pragma("GCC unroll 4") for (int i = 0; i < kParts; i++) result.part[i] = expression; \
  return result

ANYON_INLINE Factor operator+(const Factor& a, const Factor& b) {
  ANYON_EACH_PART(a.part[i] + b.part[i]);
}
ANYON_INLINE Factor operator+(const Factor& a, float b) { ANYON_EACH_PART(a.part[i] + b); }
ANYON_INLINE Factor operator-(const Factor& a, const Factor& b) {
  ANYON_EACH_PART(a.part[i] - b.part[i]);
}
ANYON_INLINE Factor operator*(const Factor& a, float scale) { ANYON_EACH_PART(a.part[i] * scale); }
// Lane by lane: not the complex product.
ANYON_INLINE Factor operator*(const Factor& a, const Factor& b) {
  ANYON_EACH_PART(a.part[i] * b.part[i]);
}

#if ANYON_LANES == 16

// A copy of the real (0) or imaginary (1) half in both halves.
template <int kHalf>
ANYON_INLINE Factor bothHalves(const Factor& a) {
  const __m256 half = _mm256_load_ps(reinterpret_cast<const float*>(&a) + kHalf * kGroupAlphas);
  return {{_mm512_maskz_broadcast_f32x8(0xffff, half)}};
}
ANYON_INLINE Factor swapHalves(const Factor& a) {
  return {{_mm512_maskz_shuffle_f32x4(0xffff, a.part[0], a.part[0], 0x4e)}};
}
ANYON_INLINE Factor timesI(const Factor& a) {
  return swapHalves(a) * Factor{{{-1, -1, -1, -1, -1, -1, -1, -1, 1, 1, 1, 1, 1, 1, 1, 1}}};
}

#else

template <int kHalf>
ANYON_INLINE Factor bothHalves(const Factor& a) {
  ANYON_EACH_PART(a.part[i % (kParts / 2) + kHalf * kParts / 2]);
}
ANYON_INLINE Factor swapHalves(const Factor& a) { ANYON_EACH_PART(a.part[i ^ kParts / 2]); }
ANYON_INLINE Factor timesI(const Factor& a) {
  ANYON_EACH_PART(i < kParts / 2 ? -a.part[i + kParts / 2] : a.part[i - kParts / 2]);
}

#endif

// (1 + a)(1 + b) − 1.
ANYON_INLINE Factor product(const Factor& a, const Factor& b) {
  return a + (bothHalves<0>(a) + 1) * b + bothHalves<1>(a) * timesI(b);
}

// The change of that product to first order, when a changes by da and b by db.
ANYON_INLINE Factor productChange(const Factor& a, const Factor& da, const Factor& b,
                                  const Factor& db) {
  return (bothHalves<0>(a) + 1) * db + (bothHalves<0>(b) + 1) * da +
         timesI(bothHalves<1>(a) * db + bothHalves<1>(b) * da);
}

}  // namespace anyon::ANYON_NAME
