// Runs the stages of a trial state: see src/engine/ts/trial/state.ts.
//
// Formula: E_local = −½ [∇² ln Ψ + (∇ ln Ψ)²] + V.
// Lanes:   a walker.
#pragma once

#include "backflow.h"
#include "condensates.h"
#include "coordinates.h"
#include "cusp.h"
#include "density.h"
#include "determinants.h"
#include "jastrow.h"
#include "ordering.h"
#include "smoothing.h"
#include "three-body.h"

namespace anyon::ANYON_NAME::trial {

class State {
 public:
  State(const TrialJob& job, const std::vector<double>& parameters, const std::atomic<bool>& stop)
      : job_(job),
        cloud_(job, parameters),
        gradient_(2 * cloud_.n),
        a_(cloud_.n),
        b_(cloud_.n),
        ordering_(cloud_),
        coordinates_(cloud_),
        density_(cloud_),
        jastrow_(cloud_),
        backflow_(cloud_),
        smoothing_(cloud_),
        dipoles_(cloud_, a_, b_),
        quadrupoles_(cloud_, a_, b_),
        determinants_(cloud_),
        condensates_(cloud_, stop) {}

  // ln |Ψ| and the gradient of ln Ψ, by one pass forward through the stages and one back.
  ANYON_STAGE void evaluate(const Number* positions, bool wantsSlopes) {
    cloud_.parameters.startEvaluation(wantsSlopes);
    if (!job_.isCondensate) positions = ordering_.order(positions);
    coordinates_.evaluate(positions);
    density_.evaluate();
    jastrow_.evaluate();
    backflow_.evaluate();
    if (!job_.isCondensate) smoothing_.evaluate();

    if (threeBodyOrders() >= 1) dipoles_.evaluateAndDifferentiate();
    if (threeBodyOrders() >= 2) quadrupoles_.evaluateAndDifferentiate();
    if (job_.isCondensate) {
      condensates_.evaluateAndDifferentiate();
    } else {
      determinants_.evaluateAndDifferentiate();
      smoothing_.differentiate();
    }

    backflow_.differentiate();
    jastrow_.differentiate();
    density_.differentiate();
    coordinates_.differentiate(gradient_.begin());
    cuspLaplacian_ = job_.coulomb > 0 ? addCusp(cloud_, positions, gradient_.begin()) : Real{};
    if (!job_.isCondensate) ordering_.restore(gradient_);
  }

  // At the positions of the last `evaluate`, whose inverses it uses.
  ANYON_STAGE Number localEnergy(const Number* positions) {
    Number sum = laplacian();
    for (const Number& slope : gradient_) sum += slope * slope;
    Number energy = sum * -0.5;
    for (int i = 0; i < cloud_.n; i++) {
      energy.re += 0.5 * squareOf(positions[i]);
      for (int j = 0; j < i && job_.coulomb > 0; j++) {
        energy.re += job_.coulomb / sqrt(squareOf(positions[i] - positions[j]));
      }
    }
    return energy;
  }

  ANYON_INLINE Real logModulus() const { return cloud_.logModulus; }
  // In x₀, y₀, x₁, y₁, ….
  ANYON_INLINE const Number* gradient() { return gradient_.begin(); }
  ANYON_INLINE const Number& slope(size_t parameter) { return cloud_.parameters.slope(parameter); }

 private:
  size_t threeBodyOrders() const { return job_.layout.threeBody.size(); }

  // A second pass forward, in which each field carries its Jacobian and its Laplacian.
  ANYON_INLINE Number laplacian() {
    coordinates_.startLaplacian();
    density_.addLaplacian();
    jastrow_.addLaplacian();
    backflow_.addLaplacian();
    // Either branch leaves w related to the density, for the three-body terms.
    if (job_.isCondensate) {
      cloud_.complete(cloud_.w);
      if (threeBodyOrders() >= 1) cloud_.relateToDensity(cloud_.w);
    } else {
      smoothing_.addLaplacian(cloud_.shift);
      smoothing_.addLaplacian(cloud_.w);
    }
    if (threeBodyOrders() >= 1) relateSitesToW(cloud_), dipoles_.addLaplacian();
    if (threeBodyOrders() >= 2) quadrupoles_.addLaplacian();
    if (job_.isCondensate) {
      condensates_.addLaplacian();
    } else {
      determinants_.addLaplacian();
    }
    return coordinates_.laplacian() + Number{cuspLaplacian_, Real{}};
  }

  const TrialJob& job_;
  Cloud cloud_;
  List<Number> gradient_;
  Real cuspLaplacian_;
  ComplexField a_, b_;

  Ordering ordering_;
  Coordinates coordinates_;
  Density density_;
  Jastrow jastrow_;
  Backflow backflow_;
  Smoothing smoothing_;
  ThreeBody<1> dipoles_;
  ThreeBody<2> quadrupoles_;
  Determinants determinants_;
  Condensates condensates_;
};

}  // namespace anyon::ANYON_NAME::trial
