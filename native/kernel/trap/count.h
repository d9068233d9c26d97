// The `count` estimator in the trap: see src/engine/ts/trap/count.ts.
//
// Formula: cos παQ, times the observables' mean over four times.
// Units:   Q in half turns.
// Lanes:   a sample.
#pragma once

#include "../windings.h"
#include "observables.h"
#include "paths.h"

namespace anyon::ANYON_NAME {

class TrapCountSampler final : public Sampler {
 public:
  TrapCountSampler(const Job& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    windings_.clear();
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      startSamples(first);
      windings_.drain(kLanes);
    }
    windings_.drain(1);
    observables_.clear();
    for (int first = 0; first < kChunkSamples && !stop; first += kLanes) addSamples(first);
    observables_.addTo(sums);
  }

 private:
  static constexpr int kSlices = 4;

  void startSamples(int first) {
    const Words sample = first + laneIndex();
    Words placing[2 * kMaxParticles], words[3][Windings::kMaxSliceWords];
    random_.fill(sample, Words{}, paths_.wordCount(), placing);
    for (int s = 0; s < 3; s++) {
      random_.fill(sample, splatWord(s + 1), windings_.wordCount(), words[s]);
    }
    WideGaussians gaussians(random_, 1);
    const Floats half = splat(.5f), quarter = splat(.25f);
    paths_.drawStart(kSlices, gaussians, placing);
    paths_.bridge(0, 2, 4, half, half, gaussians, words[0]);
    paths_.bridge(0, 1, 2, quarter, quarter, gaussians, words[1]);
    paths_.bridge(2, 3, 4, quarter, quarter, gaussians, words[2]);
    if (job_.hasProfiles()) paths_.placeCentre(placing);
    memcpy(positions_[first / kLanes], paths_.at, sizeof positions_[0]);

    // A slice winds like a longer free one, and so like a free quarter between nearer ends.
    const Floats shrink = sqrt(quarter / paths_.stretched(quarter));
    Positions* at = paths_.at;
    for (int time = 0; time <= kSlices; time++) {
      for (int i = 0; i < cycles_.particles; i++) at[time][i] = at[time][i] * shrink;
    }
    windings_.resolveHalves(at[0], at[1], at[2], sample, splatWord(2), splatWord(~0u), words[1]);
    windings_.resolveHalves(at[2], at[3], at[4], sample, splatWord(3), splatWord(~0u), words[2]);
  }

  void addSamples(int first) {
    Words halfTurns = {};
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      halfTurns += loadWords(windings_.halfTurns + pair * kChunkSamples + first);
    }
    const size_t alphas = job_.alphas.size();
    for (size_t k = 0; k < alphas; k++) {
      values_[k] = widen(cosineLessOne(job_.alphas[k], halfTurns)) + 1;
    }
    values_[alphas] = Wide{} + 1;
    for (size_t column = 0; column < job_.trapColumns(); column++) {
      // With one permutation, both sides are the same.
      values_[column] = values_[column % (alphas + 1)];
      observables_.addSquare(column, values_[column]);
    }
    for (const Positions& at : positions_[first / kLanes]) {
      observables_.add(at, values_.data(), 1. / kSlices);
    }
  }

  const Job& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  TrapPaths paths_{job_, cycles_, random_};
  Windings windings_{job_, cycles_, random_};
  Observables observables_{job_};
  Positions positions_[kChunkSamples / kLanes][kSlices];
  Buffer<Wide> values_{job_.trapColumns()};
};

}  // namespace anyon::ANYON_NAME
