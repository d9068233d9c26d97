// Elementary functions in vector lanes, from Taylor series or fitted polynomials. No libm symbol is
// needed.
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
ANYON_INLINE Floats squareOf(Point a) { return a.x * a.x + a.y * a.y; }
ANYON_INLINE Point choose(Mask mask, Point a, Point b) {
  return {mask ? a.x : b.x, mask ? a.y : b.y};
}

// `Real` is Floats or Wide.
template <typename Real>
struct __attribute__((may_alias)) Complex {
  Real re, im;
};

template <typename Real>
ANYON_INLINE Complex<Real> operator+(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.re + b.re, a.im + b.im};
}
template <typename Real>
ANYON_INLINE Complex<Real> operator-(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.re - b.re, a.im - b.im};
}
template <typename Real>
ANYON_INLINE Complex<Real> operator*(const Complex<Real>& a, const Complex<Real>& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
// sum + a b, in four fused steps.
template <typename Real>
ANYON_INLINE void addProduct(Complex<Real>& sum, const Complex<Real>& a, const Complex<Real>& b) {
  sum = {sum.re + a.re * b.re - a.im * b.im, sum.im + a.re * b.im + a.im * b.re};
}

using Single = Complex<Floats>;
using Double = Complex<Wide>;

ANYON_INLINE Single operator*(const Single& a, Floats scale) {
  return {a.re * scale, a.im * scale};
}
ANYON_INLINE Double operator*(const Double& a, Wide scale) { return {a.re * scale, a.im * scale}; }
ANYON_INLINE Single conjugate(const Single& a) { return {a.re, -a.im}; }
// The point, turned and stretched as by a complex factor.
ANYON_INLINE Point operator*(Point a, const Single& b) {
  return {a.x * b.re - a.y * b.im, a.x * b.im + a.y * b.re};
}
ANYON_INLINE Double widen(const Single& a) { return {widen(a.re), widen(a.im)}; }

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

// e^(iνφ) for |φ| ≤ π and |ν| ≤ ½, with the powers of ν taken once. Error below 3e-7.
class Phase {
 public:
  ANYON_INLINE explicit Phase(double frequency) {
    constexpr double kTerms[] = {1,
                                 -.499999315,
                                 -.166666567,
                                 .0416639708,
                                 .0083330106,
                                 -.0013855804,
                                 -.000198062276,
                                 2.31918821e-5,
                                 2.59933859e-6};
    double power = 1;
    for (int i = 0; i < 9; i++) terms_[i] = kTerms[i] * (power *= frequency);
  }

  ANYON_INLINE Single at(Floats angle) const {
    const Floats q = angle * angle;
    const float* t = terms_;
    return {1 + q * (t[1] + q * (t[3] + q * (t[5] + q * t[7]))),
            angle * (t[0] + q * (t[2] + q * (t[4] + q * (t[6] + q * t[8]))))};
  }

 private:
  float terms_[9];
};

// atan t for t in [0, 1]. Relative error below 3e-7.
ANYON_INLINE Floats atan(Floats t) {
  constexpr float kTerms[] = {.00254512019f, -.0148096001f, .0405678488f, -.073166728f,
                              .105485439f,   -.141788542f,  .199893981f,  -.33332935f};
  const Floats q = t * t;
  Floats series = splat(kTerms[0]);
  for (int i = 1; i < 8; i++) series = kTerms[i] + q * series;
  return t + t * q * series;
}

}  // namespace anyon::ANYON_NAME
