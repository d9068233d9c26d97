// The rate S where one term holds every pair: see src/engine/ts/trap/drift.ts.
//
// Formula: S = Σ_i Σ_(j≠k) p_ij q_ik, with each pair against the sums of the pairs before it.
// Units:   1/β, with lengths in λ/√π.
// Lanes:   a sample, at one α.
#pragma once

#include "../pairs.h"

namespace anyon::ANYON_NAME {

// S at the start and at the end of one slice.
struct Rates {
  Single start, end;
};

// A particle's Σ p and Σ q over the pairs so far.
struct Pull {
  Single p, q;
};

// The pair's separation points from particle i to particle j.
ANYON_INLINE void addPair(Single& rate, const Single& p, const Single& q, Pull& i, Pull& j) {
  addProduct(rate, p, j.q - i.q);
  addProduct(rate, q, j.p - i.p);
  i = {i.p - p, i.q - q};
  j = {j.p + p, j.q + q};
}

ANYON_STAGE inline Rates ratesOf(const Pair* pair, int k, int particles) {
  Rates rates = {};
  Pull starts[kMaxParticles], ends[kMaxParticles];
  starts[0] = ends[0] = Pull{};
  for (int j = 1; j < particles; j++) {
    Pull start = {}, end = {};
    for (int i = 0; i < j; i++, pair++) {
      const Single &ofP = pair->gradients[k].strength, ofQ = ofP * pair->gradients[k].ratio;
      addPair(rates.start, ofP * pair->start, ofQ * conjugate(pair->start), starts[i], start);
      addPair(rates.end, ofP * pair->end, ofQ * conjugate(pair->end), ends[i], end);
    }
    starts[j] = start, ends[j] = end;
  }
  return rates;
}

}  // namespace anyon::ANYON_NAME
