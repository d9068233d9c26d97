// The coordinates that the orbitals read: see src/engine/ts/trial/backflow.ts.
//
// Formula: w_i = z̄_i f(|z_i|²) + Σ_j x η(t_ij) z̄_ij, and the like in z for the shift of u.
// Lanes:   a walker.
#pragma once

#include "passes.h"

namespace anyon::ANYON_NAME::trial {

class Backflow {
 public:
  explicit Backflow(Cloud& cloud) : cloud_(cloud), singular_(cloud.n * (cloud.n - 1) / 2) {}

  ANYON_STAGE void evaluate() {
    Real* singular = singular_.begin();
    for (const Pair& pair : cloud_.pairs) {
      const double power = cloud_.job.contact(!pair.isUnlike).backflowPower;
      *singular++ = power == pair.basisPower ? pair.powerOfY : expOf(power * pair.logY);
    }
    cloud_.w.values.clear(), cloud_.w.adjoints.clear();
    cloud_.shift.values.clear(), cloud_.shift.adjoints.clear();
    addTerms<Values>();
  }

  void differentiate() { addTerms<Adjoints>(); }

  // Leaves the Jacobians to be completed, since the smoothing adds to them.
  void addLaplacian() {
    cloud_.w.startDerivatives();
    if (!cloud_.job.isCondensate) cloud_.shift.startDerivatives();
    addTerms<Laplacians>();
  }

 private:
  template <typename Pass>
  ANYON_STAGE void addTerms() {
    using Z = Monomial<kZ, 1>;
    using ZBar = Monomial<kZBar, 1>;
    Cloud& cloud = cloud_;
    Parameters& parameters = cloud.parameters;
    const Functions ofW = cloud.job.layout.backflow, ofShift = cloud.job.layout.shift;
    const bool isCondensate = cloud.job.isCondensate;
    for (Particle& particle : cloud.particles) {
      const auto basis = particle.basis();
      Pass::add(cloud, cloud.w, particle, ZBar(cloud, particle),
                parameters.learned(basis, ofW.particle));
      if (isCondensate) continue;
      Pass::add(cloud, cloud.shift, particle, Z(cloud, particle),
                parameters.learned(basis, ofShift.particle));
    }
    const Real* singular = singular_.begin();
    for (Pair& pair : cloud.pairs) {
      const double power = cloud.job.contact(!pair.isUnlike).backflowPower;
      const auto singularBasis = pairBasis(pair.scaled, pair.logX, *singular++, power);
      const Curve falling = pair.falling();
      if (isCondensate) {
        Pass::add(cloud, cloud.w, pair, ZBar(cloud, pair),
                  parameters.learned(singularBasis, ofW.pair, pair.isUnlike) * falling);
        continue;
      }
      const auto basis = pair.basis();
      Pass::add(cloud, cloud.w, pair, ZBar(cloud, pair),
                parameters.learned(basis, ofW.pair, pair.isUnlike) * falling);
      Pass::add(cloud, cloud.shift, pair, Z(cloud, pair),
                parameters.learned(singularBasis, ofShift.pair, pair.isUnlike) * falling);
    }
  }

  Cloud& cloud_;
  // y^backflowPower of each pair.
  List<Real> singular_;
};

}  // namespace anyon::ANYON_NAME::trial
