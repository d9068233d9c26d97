// Real and complex float64 numbers, with a walker in each lane. Where two anyons meet, large terms
// of the local energy cancel, so float32 would not do.
#pragma once

#include "../maths.h"

namespace anyon::ANYON_NAME::trial {

constexpr int kWalkerLanes = kLanes / 2;

using Real = Doubles;
using Number = Complex<Real>;
typedef uint64_t Bits __attribute__((vector_size(sizeof(Real))));

ANYON_INLINE Real real(double value) { return value - Real{}; }

ANYON_INLINE Number operator-(const Number& a) { return {-a.re, -a.im}; }
ANYON_INLINE Number operator*(const Number& a, Real b) { return {a.re * b, a.im * b}; }
ANYON_INLINE Number operator*(const Number& a, double b) { return {a.re * b, a.im * b}; }
ANYON_INLINE void operator+=(Number& a, const Number& b) { a = a + b; }
ANYON_INLINE void operator-=(Number& a, const Number& b) { a = a - b; }
ANYON_INLINE Number conjugate(const Number& a) { return {a.re, -a.im}; }
ANYON_INLINE Number timesI(const Number& a) { return {-a.im, a.re}; }
ANYON_INLINE Real squareOf(const Number& a) { return a.re * a.re + a.im * a.im; }
ANYON_INLINE Real squareOf(Real a) { return a * a; }
ANYON_INLINE Real inverseOf(Real a) { return 1 / a; }
ANYON_INLINE Number inverseOf(const Number& a) { return conjugate(a) * (1 / squareOf(a)); }

// sum + a b, for the kinds of factors that maths.h lacks.
ANYON_INLINE void addProduct(Real& sum, Real a, Real b) { sum += a * b; }
ANYON_INLINE void addProduct(Real& sum, double a, Real b) { sum += a * b; }
ANYON_INLINE void addProduct(Number& sum, const Number& a, Real b) { sum += a * b; }
ANYON_INLINE void addProduct(Number& sum, Real a, const Number& b) { sum += b * a; }

// base^0 to base^highest.
ANYON_INLINE void fillPowers(Number* powers, const Number& base, int highest) {
  Number power = powers[0] = {real(1), Real{}};
  for (int k = 1; k <= highest; k++) powers[k] = power = power * base;
}

constexpr double kLogOfTwo = 0.6931471805599453;

// ln x for positive normal x, and NaN where x is not finite. Error below 1e-15 (1 + |ln x|).
ANYON_INLINE Real logOf(Real x) {
  constexpr uint64_t kOne = 0x3ff0000000000000, kRootHalf = 0x3fe6a09e667f3bcd;
  constexpr uint64_t kMantissa = 0x000fffffffffffff, kTwoToThe52 = 0x4330000000000000;
  const Bits shifted = (Bits)x + (kOne - kRootHalf);
  const Real exponent = (Real)(shifted >> 52 | kTwoToThe52) - (0x1p52 + 1023);
  const Real mantissa = (Real)((shifted & kMantissa) + kRootHalf);
  const Real s = (mantissa - 1) / (mantissa + 1), q = s * s, qq = q * q;
  const Real even = 2 + qq * (2. / 5 + qq * (2. / 9 + qq * (2. / 13 + qq * (2. / 17))));
  const Real odd = 2. / 3 + qq * (2. / 7 + qq * (2. / 11 + qq * (2. / 15 + qq * (2. / 19))));
  const Real zeroIfFinite = x - x;
  return s * (even + q * odd) + (exponent * kLogOfTwo + zeroIfFinite);
}

// e^x, with x limited to [−700, 700]. Relative error below 1e-15 (1 + |x|).
ANYON_INLINE Real expOf(Real x) {
  x = x < -700 ? real(-700) : x;
  x = x > 700 ? real(700) : x;
  constexpr double kRounder = 0x1.8p52 + 1023;
  const Real rounded = x * (1 / kLogOfTwo) + kRounder;
  const Real r = x - (rounded - kRounder) * kLogOfTwo, q = r * r;
  // The even and the odd terms of the Taylor series, from 1/12! and 1/11! down.
  double evenTerm = 1. / 479001600, oddTerm = 1. / 39916800;
  Real even = real(evenTerm), odd = real(oddTerm);
  ANYON_UNROLL
  for (int power = 12; power > 0; power -= 2) {
    even = even * q + (evenTerm *= power * (power - 1));
    if (power > 2) odd = odd * q + (oddTerm *= (power - 1) * (power - 2));
  }
  return (even + r * odd) * (Real)((Bits)rounded << 52);
}

}  // namespace anyon::ANYON_NAME::trial
