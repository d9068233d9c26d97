// The rate S at which the pairs' product drifts, slot by slot: see src/engine/ts/drift.ts.
//
// Formula: S = Σ_i Σ_(j≠k) p_ij q_ik / m_i, which is (3) of docs/reference/method.md.
// Units:   1/β, with lengths in λ/√π.
// Lanes:   a sample, at one α. The triples are taken three at a time, as a triangle.
#pragma once

#include "pairs.h"

namespace anyon::ANYON_NAME {

class Drift {
 public:
  explicit Drift(const SmoothJob& job) : job_(job) {}

  // The geometry, which is the same for every α.
  ANYON_STAGE void measure(Pairs& pairs, int insertions) {
    if (insertions == 0) return;
    const float* weight = job_.tripleWeights.data();
    for (size_t t = 0; t < count_; t++, weight += 3) {
      for (int s = 0; s <= insertions; s++) {
        const Sides sides = sidesOf(pairs.inSlice(s), t);
        const Corners start = cornersOf<&Pair::start>(sides), end = cornersOf<&Pair::end>(sides);
        Corners* shapes = &shapes_[2 * t + (insertions == 1 ? s : 2 * s * count_)];
        for (int c = 0; c < 3; c++) {
          if (insertions > 1) {
            shapes[0].at[c] = start.at[c] * splat(weight[c]);
            shapes[1].at[c] = end.at[c] * splat(weight[c]);
          } else if (!job_.hasBox()) {
            shapes[0].at[c] = (start.at[c] + end.at[c]) * splat(weight[c] / 4);
          } else {
            // A box has one form, with S at the start of the second slice.
            shapes[0].at[c] = start.at[c] * splat(s == 1 ? weight[c] : 0);
          }
        }
      }
    }
  }

  // For one insertion: the mean of S over the two slices and their two ends.
  ANYON_STAGE void meanOfForms(Pairs& pairs, int k, Double* slots) {
    const Pair *first = pairs.inSlice(0), *second = pairs.inSlice(1);
    const Corners* shapes = shapes_.data();
    size_t t = 0;
    for (uint32_t end : job_.slotEnds) {
      Single sums[2] = {};
      for (; t < end / 3; t++, shapes += 2) {
        addTriangle(sums[0], shapes[0], sidesOf(first, t), k);
        addTriangle(sums[1], shapes[1], sidesOf(second, t), k);
      }
      *slots++ = widen(sums[0] + sums[1]);
    }
  }

  // For more insertions: S at the start and at the end of one slice.
  ANYON_STAGE void atEnds(Pairs& pairs, int slice, int k, Double* starts, Double* ends) {
    const Pair* inSlice = pairs.inSlice(slice);
    const Corners* shapes = &shapes_[2 * slice * count_];
    size_t t = 0;
    for (uint32_t end : job_.slotEnds) {
      Single sums[2] = {};
      for (; t < end / 3; t++, shapes += 2) {
        const Sides sides = sidesOf(inSlice, t);
        addTriangle(sums[0], shapes[0], sides, k);
        addTriangle(sums[1], shapes[1], sides, k);
      }
      *starts++ = widen(sums[0]), *ends++ = widen(sums[1]);
    }
  }

 private:
  // The three pairs of three particles. They meet at the corners xy, xz and yz.
  struct Sides {
    const Pair &x, &y, &z;
  };

  struct __attribute__((may_alias)) Corners {
    Single at[3];
  };

  ANYON_INLINE Sides sidesOf(const Pair* inSlice, size_t triangle) const {
    const uint32_t* triples = &job_.triples[6 * triangle];
    return {inSlice[triples[0]], inSlice[triples[1]], inSlice[triples[3]]};
  }

  template <Single Pair::*kG>
  static ANYON_INLINE Corners cornersOf(const Sides& sides) {
    const Single &x = sides.x.*kG, &y = sides.y.*kG, &z = sides.z.*kG;
    return {{x * conjugate(y), x * conjugate(z), y * conjugate(z)}};
  }

  // c ρ_k + c̄ ρ_j.
  static ANYON_INLINE Single bracket(const Single& c, const Gradient& j, const Gradient& k) {
    return {c.re * (k.ratio + j.ratio), c.im * (k.ratio - j.ratio)};
  }

  static ANYON_INLINE void addTriangle(Single& sum, const Corners& shape, const Sides& sides,
                                       int k) {
    const Gradient &x = sides.x.gradients[k], &y = sides.y.gradients[k], &z = sides.z.gradients[k];
    Single withX = y.strength * bracket(shape.at[0], x, y);
    addProduct(withX, z.strength, bracket(shape.at[1], x, z));
    Single triangle = y.strength * (z.strength * bracket(shape.at[2], y, z));
    addProduct(triangle, x.strength, withX);
    sum = sum + triangle;
  }

  const SmoothJob& job_;
  const size_t count_ = job_.tripleWeights.size() / 3;
  // c = ± g_ij ḡ_ik / m_i, as [slice][triangle][start, end]. With one insertion, as
  // [triangle][slice].
  Buffer<Corners> shapes_{2 * job_.terms.size() * count_};
};

}  // namespace anyon::ANYON_NAME
