// Splits off the centre of mass and the cloud's size: see src/engine/ts/trial/coordinates.ts.
//
// Formula: ln Ψ = −N |centre|²/2 − c R + s ln R + the later stages, which see z √(N/R).
// Lanes:   a walker.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

class Coordinates {
 public:
  explicit Coordinates(Cloud& cloud)
      : cloud_(cloud),
        width_(0.5 + cloud.parameters[kWidthParameter]),
        power_(cloud.job.radiusPower +
               (cloud.job.learnsRadiusPower ? cloud.parameters[kPowerParameter] : 0)) {}

  ANYON_STAGE void evaluate(const Number* positions) {
    const int n = cloud_.n;
    centre_ = Number{}, size_ = Real{};
    for (int i = 0; i < n; i++) centre_ += positions[i] * (1. / n);
    for (int i = 0; i < n; i++) size_ += squareOf(positions[i] - centre_);
    scale_ = sqrt(double(n) / size_);
    cloud_.logModulus = -0.5 * n * squareOf(centre_) - width_ * size_ + power_ * logOf(size_);

    for (Particle& particle : cloud_.particles) {
      particle.square = place(particle, (positions[particle.i] - centre_) * scale_);
      particle.inside = expOf(particle.logInside().value);
      particle.envelope = expOf(particle.logEnvelope().value);
    }
    const double unit = 1 / cloud_.job.pairSquare;
    for (Pair& pair : cloud_.pairs) {
      pair.bare = fractionsOf(place(pair, (positions[pair.i] - positions[pair.j]) * scale_) * unit);
    }
  }

  // Turns the sites' adjoints into the gradient of ln Ψ in the true positions.
  ANYON_STAGE void differentiate(Number* gradient) {
    for (const Particle& particle : cloud_.particles) {
      gradient[2 * particle.i] = adjointOfX(particle);
      gradient[2 * particle.i + 1] = adjointOfY(particle);
    }
    for (const Pair& pair : cloud_.pairs) {
      const Number byX = adjointOfX(pair), byY = adjointOfY(pair);
      gradient[2 * pair.i] += byX, gradient[2 * pair.i + 1] += byY;
      gradient[2 * pair.j] -= byX, gradient[2 * pair.j + 1] -= byY;
    }
    cloud_.project(gradient);

    const Real outward = 2 * (power_ / size_ - width_) / scale_;
    for (const Particle& particle : cloud_.particles) {
      Number &byX = gradient[2 * particle.i], &byY = gradient[2 * particle.i + 1];
      byX = byX * scale_, byY = byY * scale_;
      byX.re += outward * particle.z.re - centre_.re;
      byY.re += outward * particle.z.im - centre_.im;
    }
    if (!cloud_.parameters.wantsSlopes()) return;
    cloud_.parameters.slope(kWidthParameter).re = -size_;
    if (cloud_.job.learnsRadiusPower) cloud_.parameters.slope(kPowerParameter).re = logOf(size_);
  }

  ANYON_STAGE void startLaplacian() {
    cloud_.laplacian = Number{};
    for (Particle& particle : cloud_.particles) measure(particle, 2 - 2. / cloud_.n);
    for (Pair& pair : cloud_.pairs) measure(pair, 4);
  }

  // The Laplacian of ln Ψ in the true positions, once all stages have added theirs.
  ANYON_INLINE Number laplacian() const {
    const int n = cloud_.n;
    Number sum = cloud_.laplacian * (scale_ * scale_);
    sum.re += 4 * (n - 2) * power_ / size_ - 4 * (n - 1) * width_ - 2;
    return sum;
  }

 private:
  // Gives |z|².
  static ANYON_INLINE Real place(Site& site, const Number& z) {
    const Real square = squareOf(z);
    site.z = z, site.inverseSquare = 1 / square;
    site.zAdjoint = site.zBarAdjoint = site.logAdjoint = Number{};
    return square;
  }

  static ANYON_INLINE Number adjointOfX(const Site& site) {
    return site.zAdjoint + site.zBarAdjoint + site.logAdjoint * site.logByX();
  }
  static ANYON_INLINE Number adjointOfY(const Site& site) {
    return timesI(site.zAdjoint - site.zBarAdjoint) + site.logAdjoint * site.logByY();
  }

  // For τ = ln |z|². On the sphere ∇z·∇z = −z²/N, and ∇z·∇z̄ = `flat` − |z|²/N.
  ANYON_INLINE void measure(Site& site, double flat) const {
    const double share = 2. / cloud_.n;
    site.logLaplacian = real(share - 2 * cloud_.curvature);
    site.logWithLog = 2 * (flat * site.inverseSquare - share);
    site.logWithZ = site.z * (flat * site.inverseSquare - share);
  }

  Cloud& cloud_;
  const double width_, power_;
  Number centre_;
  Real size_, scale_;
};

}  // namespace anyon::ANYON_NAME::trial
