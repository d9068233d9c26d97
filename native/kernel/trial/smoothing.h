// Gives like pairs of a determinant their second power at contact: see
// src/engine/ts/trial/smoothing.ts.
//
// Formula: A f = the backflow's f, for f = w and the shift, where (A f)_i = f_i + Σ_j k_ij f_ij.
//          So A df = d(the backflow's f) − Σ_j dk_ij f_ij, and one inverse serves all passes.
// Lanes:   a walker.
#pragma once

#include "passes.h"

namespace anyon::ANYON_NAME::trial {

class Smoothing {
 public:
  explicit Smoothing(Cloud& cloud)
      : cloud_(cloud),
        weights_(cloud.n, cloud.n),
        inverse_(cloud.n, cloud.n),
        solution_(cloud.n),
        jacobian_(cloud.n, 2 * cloud.n) {}

  ANYON_STAGE void evaluate() {
    for (const Pair& pair : cloud_.pairs) {
      if (!pair.isUnlike) weights_[pair.i][pair.j] = logWeight(pair, pair.basis()).curve.value;
    }
    for (const Block& block : cloud_.blocks) {
      for (int i = block.begin; i < block.end; i++) {
        inverse_[i][i] = real(1);
        for (int j = block.begin; j < i; j++) {
          const Real k = weights_[i][j] = cloud_.job.smoothingStrength * expOf(weights_[i][j]);
          inverse_[i][j] = inverse_[j][i] = -k;
          inverse_[i][i] += k, inverse_[j][j] += k;
        }
      }
      invert(inverse_, block);
    }
    solve(cloud_.w.values), solve(cloud_.shift.values);
  }

  ANYON_STAGE void differentiate() {
    Cloud& cloud = cloud_;
    solve(cloud.w.adjoints), solve(cloud.shift.adjoints);
    for (Pair& pair : cloud.pairs) {
      if (pair.isUnlike) continue;
      const auto basis = pair.basis();
      const Number adjoint = adjointOfWeight(cloud.w, pair) + adjointOfWeight(cloud.shift, pair);
      Adjoints::addCurve(cloud, pair, weight(pair, basis), adjoint);
    }
  }

  // Completes a field that the backflow has left, and relates it to the density.
  ANYON_STAGE void addLaplacian(ComplexField& field) {
    Cloud& cloud = cloud_;
    for (const Pair& pair : cloud.pairs) {
      if (pair.isUnlike) continue;
      const Curve k = weight(pair, pair.basis()).curve;
      const Number difference = field.values[pair.j] - field.values[pair.i];
      const Number byLog = difference * k.first;
      addGradient<true>(field, pair, byLog * pair.logByX(), byLog * pair.logByY());
      addDerivative<true, false>(field.byDensity, pair, byLog);
      addToParticles<true>(field.laplacians, pair, difference * pair.laplacianOf(k));
      weights_[pair.j][pair.i] = k.first;
    }
    cloud.complete(field);
    for (const Block& block : cloud.blocks) {
      const int first = block.begin, size = block.end - first;
      multiply(jacobian_.view().from(first, 0), Store::kSet, inverse_.view().from(first, first),
               field.jacobian.view().from(first, 0), {size, 2 * cloud.n, size});
    }
    std::swap(jacobian_, field.jacobian);

    cloud.relateToDensity(field);
    for (const Pair& pair : cloud.pairs) {
      if (pair.isUnlike) continue;
      const Number mixed = cloud.logWithDifference(field, pair) * (-2 * weights_[pair.j][pair.i]);
      addToParticles<true>(field.laplacians, pair, mixed);
    }
    solve(field.laplacians);
  }

 private:
  using PairFunction = Learned<kPairBasisSize>;

  // Without the constant factor. The exchange power of a determinant is −ν.
  ANYON_INLINE PairFunction logWeight(const Pair& pair, const Basis<kPairBasisSize>& basis) {
    const Curve fixed = pair.scaled.logOfY(pair.logY) * cloud_.job.exchangePower +
                        pair.scaled.logOfX(pair.logX) * 2;
    return cloud_.parameters.learned(basis, cloud_.job.layout.smoothing) + fixed;
  }

  ANYON_INLINE PairFunction weight(const Pair& pair, const Basis<kPairBasisSize>& basis) {
    return logWeight(pair, basis).exponential(weights_[pair.i][pair.j]);
  }

  static ANYON_INLINE Number adjointOfWeight(ComplexField& field, const Pair& pair) {
    return adjointOfTerm<true>(field.adjoints, pair) *
           (field.values[pair.j] - field.values[pair.i]);
  }

  ANYON_STAGE void solve(List<Number>& list) {
    for (const Block& block : cloud_.blocks) {
      for (int i = block.begin; i < block.end; i++) {
        Number sum = {};
        for (int j = block.begin; j < block.end; j++) sum += list[j] * inverse_[i][j];
        solution_[i] = sum;
      }
    }
    std::swap(solution_, list);
  }

  Cloud& cloud_;
  // k_ij below the diagonal, and its derivative in τ above.
  Matrix<Real> weights_;
  Matrix<Real> inverse_;
  List<Number> solution_;
  Matrix<Number> jacobian_;
};

}  // namespace anyon::ANYON_NAME::trial
