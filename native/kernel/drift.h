// The rate S at which the pairs' product drifts, slot by slot: see src/engine/ts/drift.ts.
//
// Formula: S = Σ_i Σ_(j≠k) p_ij q_ik / m_i, which is (3) of docs/method.md.
// Units:   1/β, with lengths in λ/√π.
// Lanes:   a sample, at one α.
#pragma once

#include "pairs.h"

namespace anyon::ANYON_NAME {

class Drift {
 public:
  explicit Drift(const Job& job) : job_(job) {}

  // The geometry, which is the same for every α.
  ANYON_STAGE void measure(Pairs& pairs, int insertions) {
    for (int s = 0; s <= insertions && insertions > 0; s++) {
      const Pair* inSlice = pairs.inSlice(s);
      const uint32_t* triple = job_.triples.data();
      for (size_t t = 0; t < count_; t++, triple += 2) {
        const Pair &j = inSlice[triple[0]], &k = inSlice[triple[1]];
        const Floats weight = splat(job_.tripleWeights[t]), ratio = j.ratio * k.ratio;
        const Single uv = j.along * k.back * weight, vu = j.back * k.along * weight;
        if (insertions > 1) {
          shapes_[s * count_ + t] = {uv, vu}, ratios_[s * count_ + t] = ratio;
        } else if (job_.inPlane()) {
          shapes_[2 * t + s] = {uv + vu * ratio, vu + uv * ratio};
        } else {
          // A box has one form, with S in the second slice. `meanOfForms` divides by four.
          const Floats share = splat(s == 1 ? 4 : 0);
          shapes_[2 * t + s] = {uv * share, vu * share};
        }
      }
    }
  }

  // For one insertion: the mean of S over the two slices and their two ends.
  ANYON_STAGE void meanOfForms(Pairs& pairs, Double* slots) {
    const Gradient* const gradients[] = {pairs.gradientsIn(0), pairs.gradientsIn(1)};
    const uint32_t *triples = job_.triples.data(), *triple = triples;
    const Shape* shape = shapes_.data();
    for (uint32_t end : job_.slotEnds) {
      Single sums[2] = {};
      for (const uint32_t* last = triples + 2 * end; triple < last; triple += 2) {
        for (int s = 0; s < 2; s++, shape++) {
          const Gradient &j = gradients[s][triple[0]], &k = gradients[s][triple[1]];
          addProduct(sums[s], j.inverse * k.inverse,
                     shape->uv * (j.u * k.v) + shape->vu * (j.v * k.u));
        }
      }
      *slots++ = widen((sums[0] + sums[1]) * splat(.25f));
    }
  }

  // For more insertions: S at the start and at the end of one slice.
  ANYON_STAGE void atEnds(Pairs& pairs, int slice, Double* starts, Double* ends) {
    const Gradient* gradients = pairs.gradientsIn(slice);
    const uint32_t *triples = job_.triples.data(), *triple = triples;
    const Shape* shape = &shapes_[slice * count_];
    const Floats* ratio = &ratios_[slice * count_];
    for (uint32_t slotEnd : job_.slotEnds) {
      Single start = {}, end = {};
      for (const uint32_t* last = triples + 2 * slotEnd; triple < last; triple += 2, shape++) {
        const Gradient &j = gradients[triple[0]], &k = gradients[triple[1]];
        const Single inverse = j.inverse * k.inverse;
        const Floats uv = j.u * k.v, vu = j.v * k.u;
        addProduct(start, inverse, shape->uv * uv + shape->vu * vu);
        addProduct(end, inverse * *ratio++, shape->uv * vu + shape->vu * uv);
      }
      *starts++ = widen(start), *ends++ = widen(end);
    }
  }

 private:
  // At the slice's start a triple adds (uv × u_ij v_ik + vu × v_ij u_ik) / k_ij k_ik.
  struct __attribute__((may_alias)) Shape {
    Single uv, vu;
  };

  const Job& job_;
  const size_t count_ = job_.tripleWeights.size();
  Buffer<Shape> shapes_{job_.terms.size() * count_};
  Buffer<Floats> ratios_{job_.terms.size() * count_};
};

}  // namespace anyon::ANYON_NAME
