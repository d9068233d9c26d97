// Three-body terms: see src/engine/ts/trial/three-body.ts.
//
// Formula: ln Ψ += Σ_i a_i b_i / pairSquare^order, where a has the angular momentum `order`, and b
//          the opposite.
// Lanes:   a walker.
#pragma once

#include "passes.h"

namespace anyon::ANYON_NAME::trial {

// Fills in ∇τ·∇w and ∇z̄·∇w, once w is complete and related to the density.
ANYON_STAGE inline void relateSitesToW(Cloud& cloud) {
  for (Particle& particle : cloud.particles) {
    const Number* slopes = cloud.w.jacobian[particle.i] + 2 * particle.i;
    particle.logWithW = slopes[0] * particle.logByX() + slopes[1] * particle.logByY();
    particle.zBarWithW = slopes[0] - timesI(slopes[1]);
  }
  for (Pair& pair : cloud.pairs) {
    pair.logWithW = cloud.logWithDifference(cloud.w, pair);
    pair.zBarWithW = cloud.alongPair(cloud.w, pair, 0) - timesI(cloud.alongPair(cloud.w, pair, 1));
  }
}

// The orders use the same two fields in turn. So each hands back its adjoints at once, which it can
// do as it adds straight to ln Ψ.
template <int kOrder>
class ThreeBody {
 public:
  ThreeBody(Cloud& cloud, ComplexField& a, ComplexField& b)
      : cloud_(cloud), a_(a), b_(b), ofA_(cloud.n), ofB_(cloud.n) {}

  ANYON_STAGE void evaluateAndDifferentiate() {
    a_.values.clear(), b_.values.clear();
    addTerms<Values>();
    for (int i = 0; i < cloud_.n; i++) {
      ofA_[i] = b_.values[i] * scale(), ofB_[i] = a_.values[i] * scale();
      a_.adjoints[i] = ofA_[i], b_.adjoints[i] = ofB_[i];
      const Number term = a_.values[i] * ofA_[i];
      cloud_.logModulus += term.re;
    }
    addTerms<Adjoints>();
  }

  ANYON_STAGE void addLaplacian() {
    const int n = cloud_.n;
    a_.startDerivatives(), b_.startDerivatives(), cloud_.byW.clear();
    addTerms<Laplacians>();
    cloud_.complete(a_), cloud_.complete(b_);
    multiply(b_.jacobian.view(), Store::kAdd, derivativesInW(), cloud_.w.jacobian.view(),
             {n, 2 * n, n});
    for (int i = 0; i < n; i++) {
      Number mixed = {};
      for (int k = 0; k < 2 * n; k++) mixed += a_.jacobian[i][k] * b_.jacobian[i][k];
      cloud_.laplacian +=
          ofA_[i] * a_.laplacians[i] + ofB_[i] * b_.laplacians[i] + mixed * (2 * scale());
    }
  }

 private:
  double scale() const {
    const double unit = 1 / cloud_.job.pairSquare;
    return kOrder == 1 ? unit : unit * unit;
  }

  // Those of the first order are real, which halves their product.
  ANYON_INLINE auto derivativesInW() {
    const View<Number> whole = cloud_.byW.view();
    if constexpr (kOrder == 1) {
      return View<Real>{&whole.data->re, 2 * whole.rowStride, 2};
    } else {
      return whole;
    }
  }

  template <typename Pass>
  ANYON_STAGE void addTerms() {
    const ThreeBodyFunctions f = cloud_.job.layout.threeBody[kOrder - 1];
    for (Particle& particle : cloud_.particles) {
      addSite<Pass>(particle, f.a.particle, f.b.particle, f.relative.particle, 0);
    }
    for (Pair& pair : cloud_.pairs) {
      addSite<Pass>(pair, f.a.pair, f.b.pair, f.relative.pair, pair.isUnlike);
    }
  }

  template <typename Pass, typename AnySite>
  ANYON_INLINE void addSite(AnySite& site, size_t firstOfA, size_t firstOfB, size_t firstOfRelative,
                            int which) {
    Cloud& cloud = cloud_;
    const auto basis = site.basis();
    const Curve x = site.falling(), falling = kOrder == 1 ? x : x * x;
    Pass::add(cloud, a_, site, Monomial<kZ, kOrder>(cloud, site),
              cloud.parameters.learned(basis, firstOfA, which) * falling);
    Pass::add(cloud, b_, site, Monomial<kZBar, kOrder>(cloud, site),
              cloud.parameters.learned(basis, firstOfB, which) * falling);
    Pass::add(cloud, b_, site, Monomial<kZBar, kOrder - 1, true>(cloud, site),
              cloud.parameters.learned(basis, firstOfRelative, which) * falling);
  }

  Cloud& cloud_;
  ComplexField &a_, &b_;
  // This order's adjoints of a and b, kept for the Laplacian.
  List<Number> ofA_, ofB_;
};

}  // namespace anyon::ANYON_NAME::trial
