// Draws the durations of n + 1 slices: see src/engine/ts/durations.ts.
//
// Formula: the measure dτ₀ … dτ_(n−1) of (4) in docs/reference/method.md.
// Units:   β.
// Lanes:   a sample.
#pragma once

#include "lattice.h"

namespace anyon::ANYON_NAME {

// Each time has `stride` words: its duration, and then a radius and an angle in turn. Angles are
// periodic already.
ANYON_INLINE void foldWords(int insertions, int stride, Words* words) {
  for (int time = 0; time <= insertions; time++, words += stride) {
    if (time > 0) words[0] = tent(words[0]);
    for (int radius = 1; radius < stride; radius += 2) words[radius] = tent(words[radius]);
  }
}

// Before they are normalised the last slice lasts 1 and the others u^power. Their weight is
// `durationScale` times the exponential of what this returns, ln τ_last^(n+1) Π u^(power − 1).
ANYON_INLINE Floats drawDurations(const SeriesJob& job, const ChunkRandom& random, int insertions,
                                  int stride, const Words* words, Floats* durations) {
  const float power = job.terms[insertions].durationPower;
  Floats logarithms = {}, total = splat(1);
  for (int s = 0; s < insertions; s++) {
    const Floats logarithm = log(random.uniform(words[(s + 1) * stride]));
    logarithms += logarithm;
    durations[s] = max(exp(max(power * logarithm, splat(-80))), splat(job.leastDuration));
    total += durations[s];
  }
  durations[insertions] = splat(1);
  for (int s = 0; s <= insertions; s++) durations[s] /= total;
  return (power - 1) * logarithms - float(insertions + 1) * log(total);
}

inline double durationScale(const SeriesTerm& term, int insertions) {
  double scale = insertions + 1;
  for (int s = 0; s < insertions; s++) scale *= term.durationPower;
  return scale;
}

}  // namespace anyon::ANYON_NAME
