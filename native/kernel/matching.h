// Picks pairs that share no particle, and so wind independently: see src/engine/ts/refinement.ts.
#pragma once

#include "chord.h"

namespace anyon::ANYON_NAME {

// A bit for each pair whose two particles are each other's nearest.
ANYON_INLINE Words closestPairs(int particles, const Point* start, const Point* end, Floats rate) {
  Floats clearances[kMaxPairs], nearest[kMaxParticles];
  for (int i = 0; i < particles; i++) nearest[i] = splat(kNever);
  for (int j = 1, pair = 0; j < particles; j++) {
    for (int i = 0; i < j; i++, pair++) {
      clearances[pair] = Chord(start[j] - start[i], end[j] - end[i], rate).clearance();
      nearest[i] = min(nearest[i], clearances[pair]),
      nearest[j] = min(nearest[j], clearances[pair]);
    }
  }
  Words chosen = {}, taken = {};
  for (int j = 1, pair = 0; j < particles; j++) {
    for (int i = 0; i < j; i++, pair++) {
      const uint32_t both = 1u << i | 1u << j;
      // The margin settles exact ties, which a 2-cycle always has, the same way in any arithmetic.
      const Mask closest = clearances[pair] < min(nearest[i], nearest[j]) + 0.01f;
      const Words free = (Words)(closest & ((taken & both) == 0));
      chosen |= free & 1u << pair, taken |= free & both;
    }
  }
  return chosen;
}

}  // namespace anyon::ANYON_NAME
