// A time slice of all the particles, and the bridge across it.
//
// Formula: mean a + (b − a) t/τ, and variance t (τ − t)/2τm in each coordinate.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample, or under `count` a slice.
#pragma once

#include "masses.h"
#include "random.h"
#include "stack.h"

namespace anyon::ANYON_NAME {

// What one coordinate of a particle of mass 1 gains over the whole time. Lengths are in λ/√π.
constexpr float kVariance = .5f;

constexpr float kNever = 1e30f;

using Positions = Point[kMaxParticles];

ANYON_INLINE int pairIndex(int i, int j) { return j * (j - 1) / 2 + i; }

// 2^level for the slice of this number: one over its duration.
ANYON_INLINE Floats rateOf(Words slice) {
  return (Floats)((Words)toFloats((Ints)(slice & ~(slice >> 1))) & 0x7f800000u);
}

// Draws the positions after the time `before`, with `after` still to go, from 2(N − 1) words. Only
// separations matter, so all the positions are moved together until particle 0 lies on its chord.
ANYON_INLINE void bridge(const Masses& masses, const Point* start, const Point* end, Floats before,
                         Floats after, WideGaussians& gaussians, const Words* words,
                         Point* middle) {
  const Floats part = before / (before + after), variance = kVariance * part * after;
  Point sum = {};
  middle[0] = start[0] + (end[0] - start[0]) * part;
  for (int i = 1; i < masses.particles; i++) {
    const float share = masses.inverseBefore[i];
    const Point excursion =
        sum * share + gaussians.draw(words + 2 * i - 2, variance * (masses.inverse[i] + share));
    sum = sum + excursion * masses.of[i];
    middle[i] = start[i] + (end[i] - start[i]) * part + excursion;
  }
}

ANYON_INLINE void putEnds(LaneStack::Push& push, int particles, const Point* start,
                          const Point* end) {
  for (int i = 0; i < particles; i++) {
    push.put(start[i].x), push.put(start[i].y), push.put(end[i].x), push.put(end[i].y);
  }
}

ANYON_INLINE void takeEnds(LaneStack::Pop& pop, int particles, Point* start, Point* end) {
  for (int i = 0; i < particles; i++) {
    start[i] = {pop.floats(), pop.floats()};
    end[i] = {pop.floats(), pop.floats()};
  }
}

}  // namespace anyon::ANYON_NAME
