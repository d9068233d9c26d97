// Complex arithmetic with α in the lanes. A factor e is kept as e − 1, so that a pair that does not
// wind is exactly 0 and a small α keeps its precision.
#pragma once

#include "simd.h"

namespace anyon::ANYON_NAME {

// Laid out as an AlphaRow.
template <typename Real>
struct __attribute__((may_alias)) Complex {
  static constexpr int kWidth = sizeof(Floats) / sizeof(Real);
  static constexpr int kParts = 2 * kGroupAlphas / kWidth;
  typedef Real Part __attribute__((vector_size(sizeof(Floats))));
  Part part[kParts];
};

using Factor = Complex<float>;
// For the rare samples whose weight would magnify the rounding of float32.
using PreciseFactor = Complex<double>;

#define ANYON_EACH_PART(expression)                                                     \
  Complex<Real> result;                                                                 \
  constexpr int kParts = Complex<Real>::kParts;                                         \
  _Pragma("GCC unroll 8") for (int i = 0; i < kParts; i++) result.part[i] = expression; \
  return result

#define ANYON_COMPLEX      \
  template <typename Real> \
  ANYON_INLINE Complex<Real>

ANYON_COMPLEX operator+(const Complex<Real>& a, const Complex<Real>& b) {
  ANYON_EACH_PART(a.part[i] + b.part[i]);
}
ANYON_COMPLEX operator-(const Complex<Real>& a, const Complex<Real>& b) {
  ANYON_EACH_PART(a.part[i] - b.part[i]);
}
// These three work lane by lane, on both halves alike.
ANYON_COMPLEX operator*(const Complex<Real>& a, const Complex<Real>& b) {
  ANYON_EACH_PART(a.part[i] * b.part[i]);
}
ANYON_COMPLEX operator*(const Complex<Real>& a, float b) { ANYON_EACH_PART(a.part[i] * Real(b)); }
ANYON_COMPLEX operator+(const Complex<Real>& a, float b) { ANYON_EACH_PART(a.part[i] + Real(b)); }

// A copy of the real (0) or imaginary (1) half in both halves.
ANYON_COMPLEX bothHalves(const Complex<Real>& a, int half) {
  ANYON_EACH_PART(a.part[i % (kParts / 2) + half * kParts / 2]);
}
ANYON_COMPLEX swapHalves(const Complex<Real>& a) { ANYON_EACH_PART(a.part[i ^ kParts / 2]); }
ANYON_COMPLEX timesI(const Complex<Real>& a) {
  ANYON_EACH_PART(i < kParts / 2 ? -a.part[i ^ kParts / 2] : a.part[i ^ kParts / 2]);
}

#if ANYON_LANES == 16

// Here both halves share one vector.
ANYON_INLINE Factor bothHalves(const Factor& a, int half) {
  const __m256 values = _mm256_load_ps(reinterpret_cast<const float*>(&a) + half * kGroupAlphas);
  return {{_mm512_maskz_broadcast_f32x8(0xffff, values)}};
}
ANYON_INLINE Factor swapHalves(const Factor& a) {
  return {{_mm512_maskz_shuffle_f32x4(0xffff, a.part[0], a.part[0], 0x4e)}};
}
ANYON_INLINE Factor timesI(const Factor& a) {
  return swapHalves(a) * Factor{{{-1, -1, -1, -1, -1, -1, -1, -1, 1, 1, 1, 1, 1, 1, 1, 1}}};
}

#endif

// (1 + a)(1 + b) − 1.
ANYON_COMPLEX product(const Complex<Real>& a, const Complex<Real>& b) {
  return a + (bothHalves(a, 0) + 1) * b + bothHalves(a, 1) * timesI(b);
}

// The change of that product to first order, when a changes by da and b by db.
ANYON_COMPLEX productChange(const Complex<Real>& a, const Complex<Real>& da, const Complex<Real>& b,
                            const Complex<Real>& db) {
  return (bothHalves(a, 0) + 1) * db + (bothHalves(b, 0) + 1) * da +
         timesI(bothHalves(a, 1) * db + bothHalves(b, 1) * da);
}

ANYON_INLINE void assign(Factor& to, const Factor& from) { to = from; }

template <typename To, typename From>
ANYON_INLINE void assign(Complex<To>& to, const Complex<From>& from) {
  From before[2 * kGroupAlphas];
  To after[2 * kGroupAlphas];
  __builtin_memcpy(before, &from, sizeof before);
  for (int i = 0; i < 2 * kGroupAlphas; i++) after[i] = before[i];
  __builtin_memcpy(&to, after, sizeof after);
}

}  // namespace anyon::ANYON_NAME
