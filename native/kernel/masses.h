// What the masses make of the free paths: see src/engine/ts/masses.ts.
//
// Formula: a particle gains 1/m times the variance, and a pair (1/m_i + 1/m_j)/2 times.
// Units:   the mass whose thermal wavelength is λ.
// Lanes:   none.
#pragma once

namespace anyon::ANYON_NAME {

struct Masses {
  int particles;
  float of[kMaxParticles] = {}, inverse[kMaxParticles] = {};
  // One over the mass of the particles before this one. The last is for all of them.
  float inverseBefore[kMaxParticles + 1] = {};
  // For each pair, its variance and one over that.
  float spread[kMaxPairs] = {}, stiffness[kMaxPairs] = {};

  explicit Masses(const SharedJob& job) : particles(job.particles()) {
    double total = 0;
    for (int j = 0, pair = 0; j < particles; j++) {
      of[j] = job.masses[j], inverse[j] = 1 / job.masses[j];
      inverseBefore[j + 1] = 1 / (total += job.masses[j]);
      for (int i = 0; i < j; i++, pair++) {
        const double variance = (1 / job.masses[i] + 1 / job.masses[j]) / 2;
        spread[pair] = variance, stiffness[pair] = 1 / variance;
      }
    }
  }
};

}  // namespace anyon::ANYON_NAME
