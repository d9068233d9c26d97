// The rules for the derivatives of a term: a learned function of a site, times a monomial.
//
// A stage lists its terms once, in a template, and runs that list with each of three passes:
//   Values      adds the terms to their fields.
//   Adjoints    runs after the later stages, and hands the fields' adjoints back to the sites.
//   Laplacians  runs after the earlier stages, and adds to the fields' Jacobians and Laplacians.
// A pair adds its term to both particles, with the sign that the monomial gets from a swap.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

enum Variable { kZ, kZBar };

// The variable to a power from 0 to 2, times w if `kHasW`.
template <Variable kVariable, int kPower, bool kHasW = false>
struct Monomial {
  static constexpr bool kIsOdd = (kPower + kHasW) % 2 == 1;
  static constexpr bool kIsBarred = kVariable == kZBar, kHasVariable = kPower > 0, kReadsW = kHasW;
  static_assert(kHasW ? kIsBarred && kPower <= 1 : kPower == 1 || kPower == 2);

  template <typename AnySite>
  ANYON_INLINE Monomial(Cloud& cloud, const AnySite& site)
      : variable(kIsBarred ? conjugate(site.z) : site.z), w() {
    if constexpr (kHasW) w = relative(cloud.w.values, site);
  }

  // A particle's entry, or the difference of a pair's.
  template <typename AnySite>
  static ANYON_INLINE Number relative(List<Number>& list, const AnySite& site) {
    if constexpr (AnySite::kIsPair) return list[site.i] - list[site.j];
    return list[site.i];
  }

  ANYON_INLINE Number value() const {
    if constexpr (kHasW) return kPower == 1 ? variable * w : w;
    return kPower == 2 ? variable * variable : variable;
  }
  // These two are a factor times a derivative.
  ANYON_INLINE Number byVariable(const Number& factor) const {
    if constexpr (kHasW) return factor * w;
    return kPower == 2 ? factor * (variable + variable) : factor;
  }
  ANYON_INLINE Number byW(const Number& factor) const {
    return kPower == 1 ? factor * variable : factor;
  }

  // ∇τ · ∇monomial.
  ANYON_INLINE Number withLog(const Site& site) const {
    const Number ofVariable = byVariable(kIsBarred ? conjugate(site.logWithZ) : site.logWithZ);
    if constexpr (!kHasW) return ofVariable;
    return kHasVariable ? ofVariable + byW(site.logWithW) : site.logWithW;
  }
  template <typename AnySite>
  ANYON_INLINE Number laplacian(Cloud& cloud, const AnySite& site) const {
    const Number ofVariable = value() * -(kPower * (cloud.curvature + (kPower - 1.) / cloud.n));
    if constexpr (!kHasW) return ofVariable;
    const Number ofW = byW(relative(cloud.w.laplacians, site));
    return kHasVariable ? ofVariable + ofW + site.zBarWithW * 2. : ofW;
  }

  Number variable, w;
};

template <bool kIsOdd, typename AnySite, typename Element>
ANYON_INLINE void addToParticles(List<Element>& list, const AnySite& site, const Element& term) {
  list[site.i] += term;
  if constexpr (AnySite::kIsPair) list[site.j] += kIsOdd ? -term : term;
}

// The derivative of ln Ψ in a term that `addToParticles` has added.
template <bool kIsOdd, typename AnySite>
ANYON_INLINE Number adjointOfTerm(List<Number>& adjoints, const AnySite& site) {
  if constexpr (AnySite::kIsPair) {
    return kIsOdd ? adjoints[site.i] - adjoints[site.j] : adjoints[site.i] + adjoints[site.j];
  }
  return adjoints[site.i];
}

// Adds a term's derivative in a variable of its site. Particle k has the column `width` × k +
// `offset`. A pair's variable is the difference of the particles' ones, or else their sum.
template <bool kIsOdd, bool kIsDifference, typename AnySite, typename Element>
ANYON_INLINE void addDerivative(Matrix<Element>& matrix, const AnySite& site, const Element& slope,
                                int width = 1, int offset = 0) {
  Element* ofI = matrix[site.i] + offset;
  ofI[width * site.i] += slope;
  if constexpr (AnySite::kIsPair) {
    Element* ofJ = matrix[site.j] + offset;
    ofI[width * site.j] += kIsDifference ? -slope : slope;
    ofJ[width * site.i] += kIsOdd ? -slope : slope;
    ofJ[width * site.j] += kIsOdd != kIsDifference ? -slope : slope;
  }
}

template <bool kIsOdd, typename AnySite, typename Element>
ANYON_INLINE void addGradient(Field<Element>& field, const AnySite& site, const Element& byX,
                              const Element& byY) {
  addDerivative<kIsOdd, true>(field.jacobian, site, byX, 2, 0);
  addDerivative<kIsOdd, true>(field.jacobian, site, byY, 2, 1);
}

struct Values {
  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToLog(Cloud& cloud, AnySite&, const Learned<kSize>& f) {
    cloud.logModulus += f.curve.value;
  }

  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToDensity(Cloud& cloud, AnySite& site, const Learned<kSize>& f) {
    addToParticles<false>(cloud.density.values, site, f.curve.value);
  }

  template <typename Shape, typename AnySite, int kSize>
  static ANYON_INLINE void add(Cloud&, ComplexField& field, AnySite& site, const Shape& monomial,
                               const Learned<kSize>& f) {
    addToParticles<Shape::kIsOdd>(field.values, site, monomial.value() * f.curve.value);
  }
};

struct Adjoints {
  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToLog(Cloud& cloud, AnySite& site, const Learned<kSize>& f) {
    site.logAdjoint.re += f.curve.first;
    cloud.parameters.addSlopes(f, {real(1), Real{}});
  }

  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToDensity(Cloud& cloud, AnySite& site, const Learned<kSize>& f) {
    addCurve(cloud, site, f, adjointOfTerm<false>(cloud.density.adjoints, site));
  }

  template <typename Shape, typename AnySite, int kSize>
  static ANYON_INLINE void add(Cloud& cloud, ComplexField& field, AnySite& site,
                               const Shape& monomial, const Learned<kSize>& f) {
    const Number adjoint = adjointOfTerm<Shape::kIsOdd>(field.adjoints, site);
    const Number ofMonomial = adjoint * f.curve.value;
    if constexpr (Shape::kHasVariable) {
      (Shape::kIsBarred ? site.zBarAdjoint : site.zAdjoint) += monomial.byVariable(ofMonomial);
    }
    if constexpr (Shape::kReadsW) {
      addToParticles<true>(cloud.w.adjoints, site, monomial.byW(ofMonomial));
    }
    addCurve(cloud, site, f, adjoint * monomial.value());
  }

  template <int kSize>
  static ANYON_INLINE void addCurve(Cloud& cloud, Site& site, const Learned<kSize>& f,
                                    const Number& adjoint) {
    site.logAdjoint += adjoint * f.curve.first;
    cloud.parameters.addSlopes(f, adjoint);
  }
};

struct Laplacians {
  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToLog(Cloud& cloud, AnySite& site, const Learned<kSize>& f) {
    cloud.laplacian.re += site.laplacianOf(f.curve);
  }

  template <typename AnySite, int kSize>
  static ANYON_INLINE void addToDensity(Cloud& cloud, AnySite& site, const Learned<kSize>& f) {
    const Real slope = f.curve.first;
    addGradient<false>(cloud.density, site, slope * site.logByX(), slope * site.logByY());
    addToParticles<false>(cloud.density.laplacians, site, site.laplacianOf(f.curve));
  }

  template <typename Shape, typename AnySite, int kSize>
  static ANYON_INLINE void add(Cloud& cloud, ComplexField& field, AnySite& site,
                               const Shape& monomial, const Learned<kSize>& f) {
    constexpr bool kIsOdd = Shape::kIsOdd;
    const Curve& curve = f.curve;
    const Number factor = {curve.value, Real{}}, byLog = monomial.value() * curve.first;
    Number byX = byLog * site.logByX(), byY = byLog * site.logByY();
    if constexpr (Shape::kHasVariable) {
      const Number byVariable = monomial.byVariable(factor);
      byX += byVariable;
      byY += Shape::kIsBarred ? -timesI(byVariable) : timesI(byVariable);
    }
    const Number laplacian = monomial.value() * site.laplacianOf(curve) +
                             monomial.withLog(site) * (2 * curve.first) +
                             monomial.laplacian(cloud, site) * curve.value;
    addGradient<kIsOdd>(field, site, byX, byY);
    if constexpr (AnySite::kIsPair) addDerivative<kIsOdd, false>(field.byDensity, site, byLog);
    if constexpr (Shape::kReadsW)
      addDerivative<kIsOdd, true>(cloud.byW, site, monomial.byW(factor));
    addToParticles<kIsOdd>(field.laplacians, site, laplacian);
  }
};

}  // namespace anyon::ANYON_NAME::trial
