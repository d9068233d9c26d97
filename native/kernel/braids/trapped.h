// What a chunk of braids adds up in a trap: see src/engine/ts/braids/trapped.ts.
//
// Formula: the trace of the whole braid times e^(−iπαQ), in place of the abelian phase.
// Units:   Q in half turns.
// Lanes:   a sample.
#pragma once

#include "../trap/phases.h"
#include "timeline.h"
#include "traces.h"

namespace anyon::ANYON_NAME {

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
      const Number trace = traces_.weighted() * traces_.sharedPhase(traces_.halfTurns) * scale_;
      traces.re[lane] = trace.re, traces.im[lane] = trace.im;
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

}  // namespace anyon::ANYON_NAME
