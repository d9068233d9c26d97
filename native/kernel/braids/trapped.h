// What a chunk of braids adds up in a trap: see src/engine/ts/braids/trapped.ts.
//
// Formula: the trace of the whole braid times e^(−iπαQ), in place of the abelian phase.
// Units:   Q in half turns.
// Lanes:   a sample.
#pragma once

#include "../sectors/phases.h"
#include "../trap/phases.h"
#include "timeline.h"
#include "traces.h"

namespace anyon::ANYON_NAME {

ANYON_INLINE void setLane(Single& lanes, int lane, const Number& value) {
  lanes.re[lane] = value.re, lanes.im[lane] = value.im;
}

class TrapBraidPhases : public TrapPhases {
 public:
  TrapBraidPhases(const TrapBraidJob& job, const Cycles& cycles, const Drawn& quarters)
      : TrapPhases(job, cycles, quarters),
        everyStrand_((1u << cycles.particles) - 1),
        scale_(job.traceScale),
        traces_(job) {}

  void addSamples(Timeline& timeline, int first, double*) {
    Words halfTurns = {};
    Single traces = {};
    for (int lane = 0; lane < kLanes; lane++) {
      traces_.select(timeline.wordOf(first + lane), everyStrand_);
      halfTurns[lane] = traces_.halfTurns;
      setLane(traces, lane, traces_.weighted() * traces_.sharedPhase(traces_.halfTurns) * scale_);
    }
    for (size_t k = 0; k < alphas_.size(); k++) {
      values_[k] = widen((traces * phaseOf(alphas_[k], halfTurns)).re);
    }
    addValues(first);
  }

 private:
  const uint32_t everyStrand_;
  const double scale_;
  Traces traces_;
};

// Each side of the record is a total spin.
class SectorBraidPhases : public SectorPhases {
 public:
  SectorBraidPhases(const SectorBraidJob& job, const Cycles& cycles, const SectorQuarters& quarters)
      : SectorPhases(job, cycles, quarters),
        everyStrand_((1u << cycles.particles) - 1),
        traces_(job) {}

  void addSamples(Timeline& timeline, int first, double*) {
    Words halfTurns = {};
    Single traces[kMaxSpins] = {};
    for (int lane = 0; lane < kLanes; lane++) {
      traces_.select(timeline.wordOf(first + lane), everyStrand_);
      halfTurns[lane] = traces_.halfTurns;
      Number sums[kMaxSpins];
      traces_.bySpin(sums);
      const Number phase = traces_.sharedPhase(traces_.halfTurns);
      for (size_t side = 0; side < sides_; side++) setLane(traces[side], lane, sums[side] * phase);
    }
    for (size_t k = 0; k < alphas_.size(); k++) {
      const Single phase = phaseOf(alphas_[k], halfTurns);
      for (size_t side = 0; side < sides_; side++) valueAt(side, k) = widen(traces[side] * phase);
    }
    addValues(first);
  }

 private:
  const uint32_t everyStrand_;
  Traces traces_;
};

}  // namespace anyon::ANYON_NAME
