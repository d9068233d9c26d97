// Elementary functions in vector lanes, from their Taylor series. No libm symbol is needed.
#pragma once

#include "simd.h"

namespace anyon::ANYON_NAME {

constexpr float kPi = 3.14159265358979f;

struct Point {
  Floats x, y;
};

ANYON_INLINE Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
ANYON_INLINE Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
ANYON_INLINE Point operator*(Point a, Floats scale) { return {a.x * scale, a.y * scale}; }
ANYON_INLINE Point operator*(Point a, float scale) { return a * splat(scale); }
ANYON_INLINE Point choose(Mask mask, Point a, Point b) {
  return {mask ? a.x : b.x, mask ? a.y : b.y};
}

// ln x for positive normal x. Relative error below 3e-7, also near 1.
ANYON_INLINE Floats log(Floats x) {
  constexpr int32_t kRootHalfBits = 0x3f3504f3;
  const Ints exponent = ((Ints)x - kRootHalfBits) >> 23;
  const Floats mantissa = (Floats)((Words)x - ((Words)exponent << 23));
  const Floats s = (mantissa - 1) / (mantissa + 1);
  const Floats q = s * s;
  const Floats series = q * (2.f / 3 + q * (2.f / 5 + q * (2.f / 7 + q * (2.f / 9))));
  return toFloats(exponent) * 0.693147180559945f + (s * series + (s + s));
}

// e^x for x in [−80, 80]. Relative error below 3e-7 + 1e-7 |x|.
ANYON_INLINE Floats exp(Floats x) {
  const Ints biased = truncate(x * 1.44269504f + 127.5f);
  const Floats rest = x - toFloats(biased - 127) * 0.693147180559945f;
  Floats series = splat(1);
  for (int power = 7; power >= 1; power--) series = 1 + rest * (1.f / power) * series;
  return series * (Floats)(biased << 23);
}

// A bound on e^-x from above for x ≥ 0, at most 7 % too high up to x = 80.
ANYON_INLINE Floats decayBound(Floats x) {
  return (Floats)truncate((127.001f - min(x, splat(80)) * 1.44269504f) * 0x1p23f);
}

// The cosine and sine of 2π × turn / 2³². Relative error below 3e-7, also near the zeros.
ANYON_INLINE Point direction(Words turn) {
  const Words quadrant = (turn + 0x20000000u) & 0xc0000000u;
  const Floats x = toFloats((Ints)(turn - quadrant)) * (kPi * 0x1p-31f);
  const Floats q = x * x;
  const Floats sine =
      x + x * q * (-1.f / 6 + q * (1.f / 120 + q * (-1.f / 5040 + q * (1.f / 362880))));
  const Floats cosine =
      1 + q * (-.5f + q * (1.f / 24 + q * (-1.f / 720 + q * (1.f / 40320 - q * (1.f / 3628800)))));
  const Mask odd = (Ints)(quadrant << 1) < 0;
  return {flipSign(odd ? sine : cosine, quadrant + 0x40000000u),
          flipSign(odd ? cosine : sine, quadrant)};
}

// atan t for t in [0, 1]. Relative error below 3e-7.
ANYON_INLINE Floats atan(Floats t) {
  const Floats half = t / (1 + sqrt(1 + t * t));
  Floats series = {};
  for (int power = 17; power >= 1; power -= 2) series = 2.f / power - half * half * series;
  return half * series;
}

}  // namespace anyon::ANYON_NAME
