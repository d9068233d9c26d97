// The `count` estimator for the levels of braids: see src/engine/ts/braids/multilevel.ts.
//
// Formula: picks skeletons, fills in each quarter several times, and multiplies the mean matrices.
// Units:   half turns.
// Lanes:   a sample, which is one filling of each quarter, and then a skeleton.
#pragma once

#include "../sectors/observables.h"
#include "cooling.h"
#include "skeletons.h"
#include "transfer.h"

namespace anyon::ANYON_NAME {

class MultilevelSampler final : public Sampler {
 public:
  MultilevelSampler(const SectorBraidJob& job, Stream stream)
      : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    skeletons_.drawChunk(crossings_.midpointWords());
    crossings_.log.clear();
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      startFillings(first);
      crossings_.drain(kLanes);
    }
    crossings_.drain(1);
    timeline_.groupBySample();

    observables_.clear();
    for (int first = 0; first < skeletons_.count && !stop; first += kLanes) addSkeletons(first);
    observables_.addTo(sums);
  }

 private:
  void startFillings(int first) {
    Positions at[kQuarters + 1] = {};
    for (int lane = 0; lane < kLanes; lane++) {
      skeletons_.copyEnds((first + lane) / job_.fillings, at, lane);
    }
    timeline_.setStarts(first, at);
    crossings_.resolveQuarters(at, first + laneIndex(), splatWord(~0u));
  }

  // Lanes past the last skeleton add 0.
  void addSkeletons(int first) {
    const size_t alphas = job_.alphas.size();
    const int count = std::min<int>(kLanes, skeletons_.count - first);
    Positions at[kQuarters] = {};
    for (int lane = 0; lane < count; lane++) skeletons_.copyPositions(first + lane, at, lane);
    const Wide radius = cooling_.radiusOf(at, cycles_.particles);
    double radii[kLanes];
    memcpy(radii, &radius, sizeof radii);

    Words twists = {};
    memset(values_.data(), 0, job_.sides * (alphas + 1) * sizeof(Double));
    for (int lane = 0; lane < count; lane++) {
      const int skeleton = first + lane;
      twists[lane] = skeletons_.twistOf(skeleton);
      const double weight =
          cooling_.weightOf(twists[lane], radii[lane]) / skeletons_.chances[skeleton];
      transfer_.take(timeline_, skeleton * job_.fillings);
      for (size_t k = 0; k < alphas; k++) {
        Number traces[kMaxSpins];
        transfer_.bySpin(k, traces);
        for (size_t side = 0; side < job_.sides; side++) set(side, k, lane, traces[side] * weight);
      }
      for (size_t side = 0; side < job_.sides; side++) set(side, alphas, lane, {weight, 0});
    }
    observables_.add(twists, radius, cooling_.shift, values_.data());
  }

  ANYON_INLINE void set(size_t side, size_t column, int lane, const Number& number) {
    Double& value = values_[side * (job_.alphas.size() + 1) + column];
    // Under UBSan, GCC miscompiles a subscript on the result of `?:`.
    if (lane < kLanes / 2) {
      value.re.low[lane] = number.re;
      value.im.low[lane] = number.im;
    } else {
      value.re.high[lane - kLanes / 2] = number.re;
      value.im.high[lane - kLanes / 2] = number.im;
    }
  }

  const SectorBraidJob& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  Skeletons skeletons_{job_, cycles_, random_};
  const Cooling cooling_{job_};
  Crossings crossings_{job_, cycles_, random_};
  Timeline timeline_{cycles_, crossings_.log, kQuarters};
  Transfer transfer_{job_, cycles_};
  SectorObservables observables_{job_, job_};
  // As [total spin][α, and last the control].
  Buffer<Double> values_{job_.sides * (job_.alphas.size() + 1)};
};

}  // namespace anyon::ANYON_NAME
