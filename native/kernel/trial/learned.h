// Learned functions of a squared length t: see src/engine/ts/trial/learned.ts.
//
// Formula: Σ parameter × basis function, with x = 1/(1 + t) and y = 1 − x.
// Lanes:   a walker.
#pragma once

#include "numbers.h"

namespace anyon::ANYON_NAME::trial {

// A function's value, and its first two derivatives in ln t. All that makes a curve is inlined, so
// the compiler drops the derivatives that a pass does not read.
struct Curve {
  Real value, first, second;
};

ANYON_INLINE Curve operator+(const Curve& a, const Curve& b) {
  return {a.value + b.value, a.first + b.first, a.second + b.second};
}
ANYON_INLINE Curve operator*(const Curve& a, double b) {
  return {a.value * b, a.first * b, a.second * b};
}
ANYON_INLINE Curve operator*(const Curve& a, const Curve& b) {
  return {a.value * b.value, a.first * b.value + a.value * b.first,
          a.second * b.value + 2 * a.first * b.first + a.value * b.second};
}

// A constant times e^a, whose value is known.
ANYON_INLINE Curve exponentialOf(const Curve& a, Real value) {
  return {value, value * a.first, value * (a.second + a.first * a.first)};
}

// √(1 + a).
ANYON_INLINE Curve rootOfOnePlus(const Curve& a) {
  const Real root = sqrt(1 + a.value), half = 0.5 / root, first = half * a.first;
  return {root, first, half * (a.second - 2 * first * first)};
}

// The two fractions of a pair's t.
struct Fractions {
  Real x, y;

  ANYON_INLINE Curve falling() const { return {x, -x * y, x * y * (y - x)}; }
  // These take the value, which is costly and so is kept.
  ANYON_INLINE Curve logOfX(Real value) const { return {value, -y, -x * y}; }
  ANYON_INLINE Curve logOfY(Real value) const { return {value, x, -x * y}; }
  ANYON_INLINE Curve powerOfY(Real value, double power) const {
    const Real first = power * x * value;
    return {value, first, first * (power * x - y)};
  }
};

ANYON_INLINE Fractions fractionsOf(Real t) {
  const Real x = 1 / (1 + t);
  return {x, t * x};
}

template <int kSize>
struct Basis {
  Curve functions[kSize];

  // The first `count` functions become start × (1 − 2 falling)^k.
  ANYON_INLINE void fillPowers(int count, const Curve& start, const Curve& falling) {
    const Curve factor = {1 - 2 * falling.value, -2 * falling.first, -2 * falling.second};
    functions[0] = start;
    ANYON_UNROLL
    for (int k = 1; k < count; k++) functions[k] = functions[k - 1] * factor;
  }
};

ANYON_INLINE Basis<kRadiusBasisSize> radiusBasis(const Curve& inside) {
  Basis<kRadiusBasisSize> basis;
  basis.fillPowers(kRadiusBasisSize, {real(1), Real{}, Real{}}, inside);
  return basis;
}

ANYON_INLINE Basis<kDensityBasisSize> densityBasis(const Fractions& t) {
  Basis<kDensityBasisSize> basis;
  basis.fillPowers(kDensityBasisSize, t.falling(), t.falling());
  return basis;
}

ANYON_INLINE Basis<kPairBasisSize> pairBasis(const Fractions& t, Real logX, Real powerOfY,
                                             double power) {
  Basis<kPairBasisSize> basis;
  basis.fillPowers(kPairBasisSize - 2, t.falling(), t.falling());
  const Curve singular = t.powerOfY(powerOfY, power);
  basis.functions[kPairBasisSize - 2] = {singular.value - 1, singular.first, singular.second};
  basis.functions[kPairBasisSize - 1] = t.logOfX(logX);
  return basis;
}

// A curve that holds one learned function. Its derivative in the parameter `index` + k is `weight`
// times the basis function k.
template <int kSize>
struct Learned {
  Curve curve;
  Real weight;
  const Basis<kSize>& basis;
  size_t index;

  ANYON_INLINE Learned operator*(const Curve& factor) const {
    return {curve * factor, weight * factor.value, basis, index};
  }
  ANYON_INLINE Learned operator*(double factor) const {
    return {curve * factor, weight * factor, basis, index};
  }
  ANYON_INLINE Learned operator+(const Curve& term) const {
    return {curve + term, weight, basis, index};
  }
  ANYON_INLINE Learned exponential(Real value) const {
    return {exponentialOf(curve, value), value * weight, basis, index};
  }
};

// The parameters, and the slopes: the derivatives of ln Ψ in them.
class Parameters {
 public:
  // With room at the end, so that no function whose first index is in range can leave the arrays.
  explicit Parameters(const std::vector<double>& values)
      : count_(values.size()), values_(count_ + kFunctionReach), slopes_(count_ + kFunctionReach) {
    for (size_t k = 0; k < count_; k++) values_[k] = values[k];
  }

  ANYON_INLINE double operator[](size_t index) { return values_[index]; }
  ANYON_INLINE Number& slope(size_t index) { return slopes_[index]; }
  ANYON_INLINE bool wantsSlopes() const { return wantsSlopes_; }

  void startEvaluation(bool wantsSlopes) {
    wantsSlopes_ = wantsSlopes;
    for (size_t k = 0; wantsSlopes && k < count_; k++) slopes_[k] = Number{};
  }

  // Functions of one kind lie one after the other, and `which` counts them.
  template <int kSize>
  ANYON_INLINE Learned<kSize> learned(const Basis<kSize>& basis, size_t first, int which = 0) {
    const size_t index = first + which * kSize;
    Curve sum = basis.functions[0] * values_[index];
    ANYON_UNROLL
    for (int k = 1; k < kSize; k++) sum = sum + basis.functions[k] * values_[index + k];
    return {sum, real(1), basis, index};
  }

  // `adjoint` is the derivative of ln Ψ in the curve's value.
  template <int kSize>
  ANYON_INLINE void addSlopes(const Learned<kSize>& function, const Number& adjoint) {
    if (!wantsSlopes_) return;
    const Number weighted = adjoint * function.weight;
    Number* slopes = &slopes_[function.index];
    ANYON_UNROLL
    for (int k = 0; k < kSize; k++) slopes[k] += weighted * function.basis.functions[k].value;
  }

 private:
  size_t count_;
  Buffer<double> values_;
  Buffer<Number> slopes_;
  bool wantsSlopes_ = false;
};

}  // namespace anyon::ANYON_NAME::trial
