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

// In each lane, `pair` has a bit for each of the two particles, or none.
ANYON_INLINE void swapPair(Point* positions, int particles, Words pair) {
  // The exclusive or of the two positions turns either into the other.
  Words x = {}, y = {};
  for (int i = 0; i < particles; i++) {
    const Mask swapped = (pair & 1u << i) != 0;
    x = swapped ? x ^ (Words)positions[i].x : x, y = swapped ? y ^ (Words)positions[i].y : y;
  }
  for (int i = 0; i < particles; i++) {
    const Point own = positions[i];
    const Mask swapped = (pair & 1u << i) != 0;
    positions[i] = {swapped ? (Floats)((Words)own.x ^ x) : own.x,
                    swapped ? (Floats)((Words)own.y ^ y) : own.y};
  }
}

// For equal masses.
ANYON_INLINE Point centreOf(const Point* positions, int particles) {
  Point sum = {};
  for (int i = 0; i < particles; i++) sum = sum + positions[i];
  return sum * (1.f / particles);
}

// Adds to the mean positions a Gaussian of this variance, from 2(N − 1) words. Only separations
// matter, so all the positions are moved together until particle 0 lies at its mean.
ANYON_INLINE void addExcursions(const Masses& masses, Floats variance, WideGaussians& gaussians,
                                const Words* words, Point* positions) {
  Point sum = {};
  for (int i = 1; i < masses.particles; i++) {
    const float share = masses.inverseBefore[i];
    const Point excursion =
        sum * share + gaussians.draw(words + 2 * i - 2, variance * (masses.inverse[i] + share));
    sum = sum + excursion * masses.of[i];
    positions[i] = positions[i] + excursion;
  }
}

// Draws the positions after the time `before`, with `after` still to go.
ANYON_INLINE void bridge(const Masses& masses, const Point* start, const Point* end, Floats before,
                         Floats after, WideGaussians& gaussians, const Words* words,
                         Point* middle) {
  const Floats part = before / (before + after);
  for (int i = 0; i < masses.particles; i++) middle[i] = start[i] + (end[i] - start[i]) * part;
  addExcursions(masses, kVariance * part * after, gaussians, words, middle);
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
