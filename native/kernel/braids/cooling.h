// Reweights skeletons from the warmer trap that drew them: see src/engine/ts/braids/cooling.ts.
//
// Formula: e^(−U cosh τ), with τ = w/4 and U = 4R/sinh τ, over the trace of free particles.
// Units:   R in the trap's length squared.
// Lanes:   a skeleton.
#pragma once

#include "../bisection.h"
#include "../trap/observables.h"

namespace anyon::ANYON_NAME {

class Cooling {
 public:
  // R(R + shift) has the mean of R².
  const double shift;

  explicit Cooling(const SectorBraidJob& job)
      : shift(1 / std::tanh(job.trueFrequency) -
              1 / (kQuarters * std::tanh(job.trueFrequency / kQuarters))),
        job_(job) {
    for (size_t twist = 0; twist < job.twists(); twist++) {
      twistWeights_[twist] = 1;
      for (double wave : job.waves) {
        const double cos = std::cos(std::acos(-1.) * ((twist + .5) / job.twists() + 2 * wave));
        twistWeights_[twist] *=
            (std::cosh(job.trueFrequency) - cos) / (std::cosh(job.frequency) - cos);
      }
    }
  }

  // The mean of R over the four times, in the true trap.
  ANYON_INLINE Wide radiusOf(const Positions* at, int particles) const {
    Wide sum = {};
    for (int time = 0; time < kQuarters; time++) {
      sum = sum + cloudRadius(at[time], particles, job_.frequency);
    }
    return sum * radiusScale_;
  }

  ANYON_INLINE double weightOf(uint32_t twist, double radius) const {
    // std::exp would tie the prebuilds to glibc 2.29.
    return twistWeights_[twist] / (1 + std::expm1(radiusDecay_ * radius));
  }

 private:
  const SectorBraidJob& job_;
  const double drawnTau_ = job_.frequency / kQuarters, tau_ = job_.trueFrequency / kQuarters;
  const double radiusScale_ = std::sinh(tau_) / (kQuarters * std::sinh(drawnTau_));
  const double radiusDecay_ =
      kQuarters * (std::cosh(tau_) - std::cosh(drawnTau_)) / std::sinh(tau_);
  double twistWeights_[kMaxTwists];
};

}  // namespace anyon::ANYON_NAME
