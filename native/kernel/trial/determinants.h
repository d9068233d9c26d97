// A determinant for each flavour: see src/engine/ts/trial/determinants.ts.
//
// Formula: ln Ψ += ln det A, with A_ik = u_i^p w_i^n. Then d ln det A = tr(dA A⁻¹), and
//          d² ln det A = tr(d²A A⁻¹) − tr(dA A⁻¹ dA A⁻¹).
// Lanes:   a walker.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

class Determinants {
 public:
  explicit Determinants(Cloud& cloud)
      : cloud_(cloud),
        // A condensate needs no memory here.
        n_(cloud.job.isCondensate ? 0 : cloud.n),
        powersOfU_(kMaxOrbitalPower + 1),
        powersOfW_(kMaxOrbitalPower + 1),
        inverseU_(n_),
        inverseW_(n_),
        orbitals_(n_, n_),
        inverse_(n_, n_),
        slopes_(n_, n_),
        byU_(n_, n_),
        byW_(n_, n_),
        uu_(n_, n_),
        uw_(n_, n_),
        ww_(n_, n_) {
    for (size_t k = 0; k < cloud.job.orbitals.size(); k++) {
      highest_[k % 2] = std::max(highest_[k % 2], cloud.job.orbitals[k]);
    }
  }

  // This stage adds straight to ln Ψ, so it hands back its adjoints at once.
  ANYON_STAGE void evaluateAndDifferentiate() {
    for (const Block& block : cloud_.blocks) {
      for (int i = block.begin; i < block.end; i++) fillRow(i, block);
      cloud_.logModulus += 0.5 * invert(inverse_, block);
      for (int i = block.begin; i < block.end; i++) {
        Number byLogU = {}, byLogW = {};
        for (int k = block.begin; k < block.end; k++) {
          const Number share = orbitals_[i][k] * inverse_[k][i];
          byLogU += share * power(k, kOfU), byLogW += share * power(k, kOfW);
        }
        cloud_.shift.adjoints[i] += byLogU * inverseU_[i];
        cloud_.particles[i].zAdjoint += byLogU * inverseU_[i];
        cloud_.w.adjoints[i] += byLogW * inverseW_[i];
      }
    }
  }

  // Turns the derivatives of the shift into those of u, so it must come last.
  ANYON_STAGE void addLaplacian() {
    ComplexField &u = cloud_.shift, &w = cloud_.w;
    for (int i = 0; i < n_; i++) {
      u.jacobian[i][2 * i].re += 1, u.jacobian[i][2 * i + 1].im += 1;
      cloud_.project(u.jacobian[i]);
      u.laplacians[i] -= cloud_.particles[i].z * cloud_.curvature;
    }
    Number sum = {};
    for (const Block& block : cloud_.blocks) {
      timesInverse(byU_, kOfU, inverseU_, block), timesInverse(byW_, kOfW, inverseW_, block);
      cloud_.gradientProducts(uu_, Store::kSetLower, u, u, block);
      cloud_.gradientProducts(uw_, Store::kSet, u, w, block);
      cloud_.gradientProducts(ww_, Store::kSetLower, w, w, block);
      for (int i = block.begin; i < block.end; i++) {
        sum += byU_[i][i] * u.laplacians[i] + byW_[i][i] * w.laplacians[i] + withinRow(i, block);
        for (int j = block.begin; j < block.end; j++) {
          sum -= byU_[i][j] * byW_[j][i] * uw_[i][j] * 2.;
          if (j > i) continue;
          const Number same =
              byU_[i][j] * byU_[j][i] * uu_[i][j] + byW_[i][j] * byW_[j][i] * ww_[i][j];
          sum -= same * (j < i ? 2. : 1.);
        }
      }
    }
    cloud_.laplacian += sum;
  }

 private:
  static constexpr int kOfU = 0, kOfW = 1;

  ANYON_INLINE double power(int orbital, int of) const {
    return cloud_.job.orbitals[2 * orbital + of];
  }

  ANYON_INLINE void fillRow(int i, Block block) {
    const Number u = cloud_.particles[i].z + cloud_.shift.values[i], w = cloud_.w.values[i];
    inverseU_[i] = inverseOf(u), inverseW_[i] = inverseOf(w);
    fillPowers(powersOfU_.begin(), u, highest_[kOfU]);
    fillPowers(powersOfW_.begin(), w, highest_[kOfW]);
    const uint32_t* powers = cloud_.job.orbitals.data();
    for (int k = block.begin; k < block.end; k++) {
      inverse_[i][k] = orbitals_[i][k] =
          powersOfU_[powers[2 * k + kOfU]] * powersOfW_[powers[2 * k + kOfW]];
    }
  }

  // (∂A/∂u) A⁻¹, or the same in w.
  void timesInverse(Matrix<Number>& out, int of, List<Number>& inverses, Block block) {
    const int first = block.begin, size = block.end - first;
    for (int i = first; i < block.end; i++) {
      for (int k = first; k < block.end; k++) {
        slopes_[i][k] = orbitals_[i][k] * inverses[i] * power(k, of);
      }
    }
    multiply(out.view().from(first, first), Store::kSet, slopes_.view().from(first, first),
             inverse_.view().from(first, first), {size, size, size});
  }

  // The second derivatives of row i, in tr(d²A A⁻¹).
  ANYON_INLINE Number withinRow(int i, Block block) {
    Number byUU = {}, byUW = {}, byWW = {};
    for (int k = block.begin; k < block.end; k++) {
      const Number share = orbitals_[i][k] * inverse_[k][i];
      const double p = power(k, kOfU), n = power(k, kOfW);
      byUU += share * (p * (p - 1)), byUW += share * (2 * p * n), byWW += share * (n * (n - 1));
    }
    const Number &overU = inverseU_[i], &overW = inverseW_[i];
    return byUU * overU * overU * uu_[i][i] + byUW * overU * overW * uw_[i][i] +
           byWW * overW * overW * ww_[i][i];
  }

  Cloud& cloud_;
  const int n_;
  uint32_t highest_[2] = {};
  List<Number> powersOfU_, powersOfW_, inverseU_, inverseW_;
  Matrix<Number> orbitals_, inverse_, slopes_, byU_, byW_;
  // The products of the gradients of u and w.
  Matrix<Number> uu_, uw_, ww_;
};

}  // namespace anyon::ANYON_NAME::trial
