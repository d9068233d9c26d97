// Draws each cycle's shape from its normal modes: see src/engine/ts/modes.ts.
//
// Formula: x_j = Σ_k (slow_k + fast_k) ω^jk at time 0, and Σ_k (slow_k − fast_k) ω^jk ζ/|ζ| at the
//          time τ, with ω = e^(2πi/L) and ζ = 1 − τ + τ ω^k.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "cycles.h"

namespace anyon::ANYON_NAME {

class Modes {
 public:
  Modes(const SmoothJob& job, const Cycles& cycles) : cycles_(cycles) {
    for (size_t i = 0; i < job.roots.size(); i++) roots_[i / 2][i % 2] = job.roots[i];
  }

  // Sets the positions at time 0 and, unless `fastWords` is null, those after the time `before`.
  ANYON_INLINE void draw(Floats before, Floats after, WideGaussians& lowest, WideGaussians& others,
                         const Words* slowWords, const Words* fastWords, Point* start,
                         Point* middle) const {
    const Floats bridgeVariance = kVariance * before * after;
    Point moment = {};
    for (int c = 0; c < cycles_.count; c++) {
      const int first = cycles_.first[c], length = cycles_.first[c + 1] - first;
      const float inverseMass = cycles_.masses.inverse[first] / length;
      Point centre = {};
      if (fastWords && c > 0) {
        const float share = cycles_.masses.inverseBefore[first];
        centre = moment * share + others.draw(fastWords, bridgeVariance * (inverseMass + share));
        moment = moment + centre * (cycles_.masses.of[first] * length);
        fastWords += 2;
      }
      for (int i = first; i < first + length; i++) {
        start[i] = Point{};
        if (fastWords) middle[i] = centre;
      }
      if (length == 1) continue;

      const Words origin = (Words)truncate(toFloats((Ints)slowWords[1]) * (1.f / length));
      for (int mode = 1; mode < length; mode++, slowWords += 2) {
        const int k = mode % 2 ? (mode + 1) / 2 : -mode / 2;
        const int step = k < 0 ? k + length : k;
        const Single root = rootOf(first + step);
        const Words phase = origin * uint32_t(k);
        const Words slowPair[] = {slowWords[0], mode == 1 ? phase : slowWords[1] + phase};
        const Single zeta = {after + before * root.re + 1e-15f, before * root.im};
        const Floats size = fastWords ? sqrt(zeta.re * zeta.re + zeta.im * zeta.im) : splat(1);
        const float slowVariance = kVariance * inverseMass / (4 - 4 * roots_[first + step][0]);
        const Point slow = (mode <= 2 ? lowest : others).draw(slowPair, slowVariance * (1 + size));
        if (!fastWords) {
          addWave(slow, first, length, step, start);
          continue;
        }
        const Words fastPair[] = {fastWords[0], fastWords[1] + phase};
        const Point fast = others.draw(fastPair, bridgeVariance * (inverseMass / 2) / (1 + size));
        fastWords += 2;
        addWave(slow + fast, first, length, step, start);
        addWave((slow - fast) * (zeta * (1 / size)), first, length, step, middle);
      }
    }
  }

 private:
  ANYON_INLINE Single rootOf(int particle) const {
    return {splat(roots_[particle][0]), splat(roots_[particle][1])};
  }

  // From one particle of the cycle to the next, the wave turns by `step` roots.
  ANYON_INLINE void addWave(Point amplitude, int first, int length, int step,
                            Point* positions) const {
    for (int i = first, power = 0; i < first + length; i++) {
      positions[i] = positions[i] + amplitude * rootOf(first + power);
      power += power + step < length ? step : step - length;
    }
  }

  const Cycles& cycles_;
  float roots_[kMaxParticles][2] = {};
};

}  // namespace anyon::ANYON_NAME
