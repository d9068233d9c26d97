// Scales each pair's t by the local density: see src/engine/ts/trial/density.ts.
//
// Formula: t = |z_ij|² e^(ρ_i + ρ_j) / pairSquare, where ρ is a sum of learned functions.
// Lanes:   a walker.
#pragma once

#include "passes.h"

namespace anyon::ANYON_NAME::trial {

class Density {
 public:
  explicit Density(Cloud& cloud) : cloud_(cloud), factors_(cloud.n), products_(cloud.n, cloud.n) {}

  ANYON_STAGE void evaluate() {
    cloud_.density.values.clear();
    addTerms<Values>();
    for (int i = 0; i < cloud_.n; i++) factors_[i] = expOf(cloud_.density.values[i]);
    const double unit = 1 / cloud_.job.pairSquare;
    // Short loops let the CPU overlap the long chains of several pairs.
    for (Pair& pair : cloud_.pairs) {
      pair.scaled = fractionsOf(squareOf(pair.z) * unit * factors_[pair.i] * factors_[pair.j]);
    }
    for (Pair& pair : cloud_.pairs) {
      pair.logX = logOf(pair.scaled.x), pair.logY = logOf(pair.scaled.y);
    }
    for (Pair& pair : cloud_.pairs) pair.powerOfY = expOf(pair.basisPower * pair.logY);
  }

  ANYON_STAGE void differentiate() {
    cloud_.density.adjoints.clear();
    for (Pair& pair : cloud_.pairs) {
      addToParticles<false>(cloud_.density.adjoints, pair, pair.logAdjoint);
    }
    addTerms<Adjoints>();
  }

  // From here on, a pair's τ includes ρ_i + ρ_j.
  ANYON_STAGE void addLaplacian() {
    Field<Real>& density = cloud_.density;
    density.laplacians.clear(), density.jacobian.clear();
    addTerms<Laplacians>();
    for (int i = 0; i < cloud_.n; i++) cloud_.project(density.jacobian[i]);
    cloud_.gradientProducts(products_, Store::kSetLower, density, density, {0, cloud_.n});

    for (Pair& pair : cloud_.pairs) {
      const int i = pair.i, j = pair.j;
      const Real *ofI = density.jacobian[i], *ofJ = density.jacobian[j];
      const Real byX = ofI[2 * i] + ofJ[2 * i] - ofI[2 * j] - ofJ[2 * j];
      const Real byY = ofI[2 * i + 1] + ofJ[2 * i + 1] - ofI[2 * j + 1] - ofJ[2 * j + 1];
      pair.logLaplacian += density.laplacians[i] + density.laplacians[j];
      pair.logWithZ += {byX, byY};
      pair.logWithLog += 2 * (byX * pair.logByX() + byY * pair.logByY()) + products_[i][i] +
                         2 * products_[i][j] + products_[j][j];
    }
  }

 private:
  template <typename Pass>
  ANYON_STAGE void addTerms() {
    Cloud& cloud = cloud_;
    const Functions functions = cloud.job.layout.density;
    const double share = 2. / cloud.n;
    for (Particle& particle : cloud.particles) {
      const auto basis = particle.basis();
      Pass::addToDensity(cloud, particle, cloud.parameters.learned(basis, functions.particle));
    }
    for (Pair& pair : cloud.pairs) {
      const auto basis = densityBasis(pair.bare);
      Pass::addToDensity(cloud, pair,
                         cloud.parameters.learned(basis, functions.pair, pair.isUnlike) * share);
    }
  }

  Cloud& cloud_;
  List<Real> factors_;
  Matrix<Real> products_;
};

}  // namespace anyon::ANYON_NAME::trial
