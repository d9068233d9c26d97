// The anyons' phase, and the Jastrow factor: see src/engine/ts/trial/jastrow.ts.
//
// Formula: ln Ψ += Σ f(|z_i|²) + Σ [exchangePower ln z_ij + jastrowPower ln y + f(t_ij)].
// Lanes:   a walker.
#pragma once

#include "passes.h"

namespace anyon::ANYON_NAME::trial {

class Jastrow {
 public:
  explicit Jastrow(Cloud& cloud) : cloud_(cloud) {}

  ANYON_STAGE void evaluate() {
    addTerms<Values>();
    // Σ ln |z_ij|², from the logarithms that are at hand.
    Real sum = logOf(real(cloud_.job.pairSquare)) * pairCount();
    for (const Pair& pair : cloud_.pairs) sum += pair.logY - pair.logX;
    for (const Real& density : cloud_.density.values) sum -= density * (cloud_.n - 1.);
    cloud_.logModulus += 0.5 * cloud_.job.exchangePower * sum;
  }

  ANYON_STAGE void differentiate() {
    addTerms<Adjoints>();
    const double power = cloud_.job.exchangePower;
    for (Pair& pair : cloud_.pairs) {
      pair.zAdjoint += conjugate(pair.z) * (power * pair.inverseSquare);
    }
  }

  ANYON_STAGE void addLaplacian() {
    addTerms<Laplacians>();
    const double ofLogZ = 1. / cloud_.n - cloud_.curvature;
    cloud_.laplacian.re += cloud_.job.exchangePower * pairCount() * ofLogZ;
  }

 private:
  double pairCount() const { return cloud_.n * (cloud_.n - 1) / 2; }

  template <typename Pass>
  ANYON_INLINE void addTerms() {
    Cloud& cloud = cloud_;
    const Functions functions = cloud.job.layout.jastrow;
    for (Particle& particle : cloud.particles) {
      const auto basis = particle.basis();
      Pass::addToLog(cloud, particle,
                     cloud.parameters.learned(basis, functions.particle, particle.flavour));
    }
    for (Pair& pair : cloud.pairs) {
      const auto basis = pair.basis();
      const Curve fixed =
          pair.scaled.logOfY(pair.logY) * cloud.job.contact(!pair.isUnlike).jastrowPower;
      Pass::addToLog(cloud, pair,
                     cloud.parameters.learned(basis, functions.pair, pair.isUnlike) + fixed);
    }
  }

  Cloud& cloud_;
};

}  // namespace anyon::ANYON_NAME::trial
