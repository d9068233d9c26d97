// What the stages share: the particles, their pairs, and the fields that live on the particles.
//
// The stages see the positions z from the centre of mass, in units of the rms radius. So the z lie
// on a sphere, and ∇ and ∇² are those of that sphere until coordinates.h turns them back.
// An adjoint is a derivative of ln Ψ, with z and z̄ taken as independent.
#pragma once

#include "learned.h"
#include "matrix.h"

namespace anyon::ANYON_NAME::trial {

// A particle, or a pair with z = z_i − z_j. Its learned functions read τ = ln t.
struct Site {
  Number z;
  Real inverseSquare;
  Number zAdjoint, zBarAdjoint, logAdjoint;
  // For the Laplacian: ∇²τ, ∇τ·∇τ, ∇τ·∇z, ∇τ·∇w and ∇z̄·∇w. A pair has w = w_i − w_j.
  Real logLaplacian, logWithLog;
  Number logWithZ, logWithW, zBarWithW;

  // The derivatives of ln |z|² in Re z and Im z.
  ANYON_INLINE Real logByX() const { return 2 * z.re * inverseSquare; }
  ANYON_INLINE Real logByY() const { return 2 * z.im * inverseSquare; }
  ANYON_INLINE Real laplacianOf(const Curve& f) const {
    return f.first * logLaplacian + f.second * logWithLog;
  }
};

struct Particle : Site {
  static constexpr bool kIsPair = false;
  // |z|², and the values of two exponentials of it.
  Real square, inside, envelope;
  int i, flavour;

  ANYON_INLINE Curve logInside() const {
    const Curve t = {square, square, square};
    return t * -0.5 + t * t * (-1. / 6);
  }
  ANYON_INLINE Curve logEnvelope() const { return Curve{square, square, square} * -0.25; }
  ANYON_INLINE Curve falling() const { return exponentialOf(logEnvelope(), envelope); }
  ANYON_INLINE Basis<kRadiusBasisSize> basis() const {
    return radiusBasis(exponentialOf(logInside(), inside));
  }
};

struct Pair : Site {
  static constexpr bool kIsPair = true;
  // Before and after the local density has scaled t.
  Fractions bare, scaled;
  Real logX, logY, powerOfY;
  double basisPower;
  int i, j;
  bool isUnlike;

  ANYON_INLINE Curve falling() const { return scaled.falling(); }
  ANYON_INLINE Basis<kPairBasisSize> basis() const {
    return pairBasis(scaled, logX, powerOfY, basisPower);
  }
};

template <typename Element>
class List {
 public:
  explicit List(size_t size) : elements_(size), size_(size) {}
  ANYON_INLINE Element& operator[](size_t index) { return elements_[index]; }
  ANYON_INLINE Element* begin() { return elements_.data(); }
  ANYON_INLINE Element* end() { return elements_.data() + size_; }
  ANYON_INLINE void clear() {
    for (Element& element : *this) element = Element{};
  }

 private:
  Buffer<Element> elements_;
  size_t size_;
};

// A number for each particle. A row of the Jacobian has the derivatives in x₀, y₀, x₁, y₁, ….
template <typename Element>
struct Field {
  explicit Field(int n) : values(n), adjoints(n), laplacians(n), jacobian(n, 2 * n) {}

  List<Element> values;
  List<Number> adjoints;
  List<Element> laplacians;
  Matrix<Element> jacobian;
};

// A field whose terms also depend on the local density. Its Jacobian first holds the derivatives at
// a fixed density, and `byDensity` those in each particle's density. `Cloud::complete` joins them.
struct ComplexField : Field<Number> {
  explicit ComplexField(int n) : Field<Number>(n), byDensity(n, n) {}

  void startDerivatives() { laplacians.clear(), jacobian.clear(), byDensity.clear(); }

  Matrix<Number> byDensity;
};

struct Cloud {
  Cloud(const TrialJob& trialJob, const std::vector<double>& values)
      : job(trialJob),
        n(job.particles()),
        curvature((2. * n - 3) / n),
        parameters(values),
        blocks(job.populations.size()),
        particles(n),
        pairs(n * (n - 1) / 2),
        density(n),
        w(n),
        shift(n),
        byW(n, n),
        densityWithField(n, n) {
    int i = 0;
    for (size_t flavour = 0; flavour < job.populations.size(); flavour++) {
      blocks[flavour] = {i, i + int(job.populations[flavour])};
      for (; i < blocks[flavour].end; i++) particles[i].i = i, particles[i].flavour = flavour;
    }
    Pair* pair = pairs.begin();
    for (i = 0; i < n; i++) {
      for (int j = 0; j < i; j++, pair++) {
        pair->i = i, pair->j = j;
        pair->isUnlike = particles[i].flavour != particles[j].flavour;
        pair->basisPower = job.contact(!pair->isUnlike).basisPower;
      }
    }
  }

  // Takes the two translations and the dilation out of a gradient, as they leave the sphere.
  template <typename Element>
  ANYON_STAGE void project(Element* gradient) {
    Element alongX = {}, alongY = {}, outwardX = {}, outwardY = {};
    for (int i = 0; i < n; i++) {
      alongX += gradient[2 * i], outwardX += gradient[2 * i] * particles[i].z.re;
      alongY += gradient[2 * i + 1], outwardY += gradient[2 * i + 1] * particles[i].z.im;
    }
    const double share = 1. / n;
    const Element outward = (outwardX + outwardY) * share;
    for (int i = 0; i < n; i++) {
      gradient[2 * i] -= alongX * share + outward * particles[i].z.re;
      gradient[2 * i + 1] -= alongY * share + outward * particles[i].z.im;
    }
  }

  void complete(ComplexField& field) {
    for (int i = 0; i < n; i++) project(field.jacobian[i]);
    multiply(field.jacobian.view(), Store::kAdd, field.byDensity.view(), density.jacobian.view(),
             {n, 2 * n, n});
  }

  // out[i][j] = ∇a_i · ∇b_j for the particles of a block, from its corner on.
  template <typename Sum, typename Left, typename Right>
  ANYON_INLINE void gradientProducts(Matrix<Sum>& out, Store store, Field<Left>& a, Field<Right>& b,
                                     Block block) {
    const int first = block.begin, size = block.end - first;
    multiply(out.view().from(first, first), store, a.jacobian.view().from(first, 0),
             b.jacobian.view().from(first, 0).transposed(), {size, size, 2 * n});
  }

  // The derivative of f_i − f_j along x_i − x_j, or along y_i − y_j if `axis` is 1.
  template <typename Element>
  ANYON_INLINE Element alongPair(Field<Element>& f, const Pair& pair, int axis) {
    const Element *ofI = f.jacobian[pair.i] + axis, *ofJ = f.jacobian[pair.j] + axis;
    return (ofI[2 * pair.i] - ofI[2 * pair.j]) - (ofJ[2 * pair.i] - ofJ[2 * pair.j]);
  }

  // Must come before `logWithDifference` of that field.
  void relateToDensity(ComplexField& field) {
    gradientProducts(densityWithField, Store::kSet, field, density, {0, n});
  }

  // ∇τ · ∇(f_i − f_j).
  ANYON_INLINE Number logWithDifference(ComplexField& f, const Pair& pair) {
    const Number *ofI = densityWithField[pair.i], *ofJ = densityWithField[pair.j];
    return alongPair(f, pair, 0) * pair.logByX() + alongPair(f, pair, 1) * pair.logByY() +
           (ofI[pair.i] + ofI[pair.j]) - (ofJ[pair.i] + ofJ[pair.j]);
  }

  const TrialJob& job;
  const int n;
  // ∇²z = −curvature × z.
  const double curvature;
  Parameters parameters;
  // The particles of each flavour.
  List<Block> blocks;
  List<Particle> particles;
  List<Pair> pairs;

  // The logarithm of the factor by which a particle scales the t of its pairs.
  Field<Real> density;
  // A determinant reads u = z + shift.
  ComplexField w, shift;
  // The derivatives in w of the one field at a time whose terms hold w.
  Matrix<Number> byW;
  Matrix<Number> densityWithField;

  // ln |Ψ|, and the Laplacian of ln Ψ on the sphere.
  Real logModulus;
  Number laplacian;
};

}  // namespace anyon::ANYON_NAME::trial
