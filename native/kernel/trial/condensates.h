// A sum of products of one polynomial for each flavour: see src/engine/ts/trial/condensates.ts.
//
// Formula: ln Ψ += ln Σ_k [λ^m] Π_i φ_k(λ w_i). The series in λ of the factors before a particle
//          (its prefix), and of those after it (its suffix), give every derivative.
//          An unprojected state is the same with λ = 1, so that each series has one term.
// Lanes:   a walker.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

// out[m] = Σ_k a[k] b[m + kDirection × k], for m below `count` and k below `length`.
template <int kDirection, int kWidth = 4>
ANYON_INLINE void correlate(Number* out, int count, const Number* a, const Number* b, int length) {
  for (; count >= kWidth; count -= kWidth, out += kWidth, b += kWidth) {
    Number sums[kWidth];
    ANYON_UNROLL
    for (int m = 0; m < kWidth; m++) sums[m] = Number{};
    for (int k = 0; k < length; k++) {
      ANYON_UNROLL
      for (int m = 0; m < kWidth; m++) addProduct(sums[m], a[k], b[m + kDirection * k]);
    }
    ANYON_UNROLL
    for (int m = 0; m < kWidth; m++) out[m] = sums[m];
  }
  if constexpr (kWidth > 1) correlate<kDirection, kWidth - 1>(out, count, a, b, length);
}

// A series in λ for each count of factors from 0 to N. Zeros on both sides spare the loops their
// ends.
class Series {
 public:
  Series(int n, int margin, int total) : margin_(margin), rows_(n + 1, total + 1 + 2 * margin) {}
  ANYON_INLINE Number* operator[](int count) { return rows_[count] + margin_; }

 private:
  int margin_;
  Matrix<Number> rows_;
};

class Condensates {
 public:
  Condensates(Cloud& cloud, const std::atomic<bool>& stop)
      : cloud_(cloud),
        stop_(stop),
        n_(cloud.n),
        degree_(cloud.job.degree),
        span_(cloud.job.isProjected ? degree_ : 0),
        total_(cloud.job.isProjected ? cloud.job.totalDegree : 0),
        powers_(n_, degree_ + 1),
        factors_(n_, span_ + 1),
        slopes_(n_, span_ + 1),
        factorAdjoints_(n_, span_ + 1),
        prefixes_(n_, span_, total_),
        suffixes_(n_, span_, total_),
        slopePrefixes_(n_, span_, total_),
        slopeSuffixes_(n_, span_, total_),
        first_(n_),
        second_(n_, n_),
        products_(n_, n_) {}

  // This stage adds straight to ln Ψ, so it hands back its adjoints at once.
  ANYON_STAGE void evaluateAndDifferentiate() {
    Parameters& parameters = cloud_.parameters;
    for (int i = 0; i < n_; i++) fillPowers(powers_[i], cloud_.w.values[i], degree_);
    first_.clear();
    Number sum = {};
    for (int product = 0; product < cloud_.job.products && !stop_; product++) {
      sum += expand(product);
      for (int i = 0; i < n_; i++) {
        const size_t index = firstCoefficient(product, i);
        Number first = first_[i];
        for (int d = 0; d <= degree_; d++) {
          const Number byCoefficient = adjointOfCoefficient(i, d);
          first += byCoefficient * (d * parameters[index + d]);
          if (parameters.wantsSlopes()) parameters.slope(index + d) += byCoefficient;
        }
        first_[i] = first;
      }
    }
    cloud_.logModulus += 0.5 * logOf(squareOf(sum));
    inverseSum_ = inverseOf(sum);
    for (int i = 0; i < n_; i++) {
      first_[i] = first_[i] * inverseSum_;
      cloud_.w.adjoints[i] += first_[i] * inverseOf(cloud_.w.values[i]);
    }
    if (!parameters.wantsSlopes()) return;
    for (size_t k = firstCoefficient(0, 0); k < firstCoefficient(cloud_.job.products, 0); k++) {
      parameters.slope(k) = parameters.slope(k) * inverseSum_;
    }
  }

  ANYON_STAGE void addLaplacian() {
    ComplexField& w = cloud_.w;
    second_.clear();
    // The last product is still expanded.
    for (int product = cloud_.job.products - 1; product >= 0 && !stop_; product--) {
      if (product < cloud_.job.products - 1) expand(product);
      addSecondDerivatives(product);
    }
    cloud_.gradientProducts(products_, Store::kSetLower, w, w, {0, n_});
    for (int i = 0; i < n_; i++) {
      Number sum = first_[i] * w.laplacians[i];
      for (int j = 0; j <= i; j++) {
        const Number hessian = second_[i][j] * inverseSum_ - first_[i] * first_[j];
        sum += hessian * products_[i][j] * inverseOf(w.values[j]) * (j < i ? 2. : 1.);
      }
      cloud_.laplacian += sum * inverseOf(w.values[i]);
    }
  }

 private:
  // The degrees that the first `count` factors can have, if all N are to have the total.
  ANYON_INLINE int lowest(int count) const { return std::max(0, total_ - (n_ - count) * span_); }
  ANYON_INLINE int highest(int count) const { return std::min(total_, count * span_); }

  ANYON_INLINE size_t firstCoefficient(int product, int i) {
    const size_t polynomial = product * cloud_.job.populations.size() + cloud_.particles[i].flavour;
    return cloud_.job.layout.coefficients + polynomial * (degree_ + 1);
  }

  ANYON_INLINE Number adjointOfCoefficient(int i, int d) {
    return factorAdjoints_[i][span_ > 0 ? d : 0] * powers_[i][d];
  }

  // The series of φ(λw), or of w ∂φ/∂w.
  template <bool kIsSlope>
  ANYON_INLINE void fillFactor(Number* factor, int product, int i) {
    const size_t index = firstCoefficient(product, i);
    Number sum = {};
    for (int d = 0; d <= degree_; d++) {
      const Number term = powers_[i][d] * (cloud_.parameters[index + d] * (kIsSlope ? d : 1));
      if (span_ > 0) factor[d] = term;
      sum += term;
    }
    if (span_ == 0) factor[0] = sum;
  }

  // A series of the first i factors, times factor i.
  ANYON_INLINE void extendPrefix(Number* out, const Number* prefix, const Number* factor, int i) {
    const int low = lowest(i + 1);
    correlate<-1>(out + low, highest(i + 1) - low + 1, factor, prefix + low, span_ + 1);
  }

  // out[m] is the coefficient of λ^(total − m) in factor i times the later ones.
  ANYON_INLINE void extendSuffix(Number* out, const Number* factor, int i) {
    const int low = lowest(i);
    correlate<1>(out + low, highest(i) - low + 1, factor, suffixes_[i + 1] + low, span_ + 1);
  }

  // out[d] is the coefficient of λ^(total − d) in a series of the first i factors times a suffix.
  ANYON_INLINE void join(Number* out, int count, const Number* prefix, const Number* suffix,
                         int i) {
    const int low = lowest(i);
    correlate<1>(out, count, prefix + low, suffix + low, highest(i) - low + 1);
  }

  // Fills in the factors, prefixes, suffixes and adjoints of one product, and gives its value.
  ANYON_STAGE Number expand(int product) {
    prefixes_[0][0] = suffixes_[n_][total_] = {real(1), Real{}};
    for (int i = 0; i < n_; i++) {
      fillFactor<false>(factors_[i], product, i);
      extendPrefix(prefixes_[i + 1], prefixes_[i], factors_[i], i);
    }
    for (int i = n_ - 1; i >= 0; i--) {
      extendSuffix(suffixes_[i], factors_[i], i);
      join(factorAdjoints_[i], span_ + 1, prefixes_[i], suffixes_[i + 1], i);
    }
    return prefixes_[n_][total_];
  }

  ANYON_STAGE void addSecondDerivatives(int product) {
    for (int i = 0; i < n_; i++) {
      fillFactor<true>(slopes_[i], product, i);
      extendSuffix(slopeSuffixes_[i], slopes_[i], i);
      const size_t index = firstCoefficient(product, i);
      for (int d = 2; d <= degree_; d++) {
        second_[i][i] += adjointOfCoefficient(i, d) * (d * (d - 1) * cloud_.parameters[index + d]);
      }
    }
    for (int j = 0; j + 1 < n_ && !stop_; j++) {
      extendPrefix(slopePrefixes_[j + 1], prefixes_[j], slopes_[j], j);
      for (int i = j + 1; i < n_; i++) {
        Number both;
        join(&both, 1, slopePrefixes_[i], slopeSuffixes_[i], i);
        second_[i][j] += both;
        extendPrefix(slopePrefixes_[i + 1], slopePrefixes_[i], factors_[i], i);
      }
    }
  }

  Cloud& cloud_;
  const std::atomic<bool>& stop_;
  // The degree of a polynomial in w, that of a factor in λ, and the degree in λ that is kept.
  const int n_, degree_, span_, total_;
  Matrix<Number> powers_, factors_, slopes_, factorAdjoints_;
  Series prefixes_, suffixes_;
  // The same with one factor differentiated.
  Series slopePrefixes_, slopeSuffixes_;
  // With F the sum: w_i (∂F/∂w_i)/F, and w_i w_j ∂²F/∂w_i∂w_j.
  List<Number> first_;
  Matrix<Number> second_;
  Matrix<Number> products_;
  Number inverseSum_;
};

}  // namespace anyon::ANYON_NAME::trial
