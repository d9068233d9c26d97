// Swaps the two particles that come closest, at that one time: see src/engine/ts/exchange.ts.
//
// Formula: (x + g x′)/(1 + g), with −ln g the change of the free action.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "cycles.h"

namespace anyon::ANYON_NAME {

class Exchange {
 public:
  // The exchanged path's part of the sample.
  Floats part = {};
  // The time, above a bit for each of the two particles.
  Words chosen = {};

  Exchange(const SharedJob& job, const Cycles& cycles, int firstTime)
      : cycles_(cycles), firstTime_(firstTime) {
    for (double mass : job.masses) hasUnlikeMasses_ |= mass != job.masses[0];
  }

  // Returns the lanes where some |a|²(1/τ_before + 1/τ_after) is below the limit.
  template <typename OwnStrands>
  ANYON_INLINE Mask choose(const OwnStrands& strands, const Floats* durations, float limit) {
    const Positions* at = strands.at;
    const Masses& masses = cycles_.masses;
    const int slices = strands.slices;
    Floats closeness = splat(limit);
    Floats action = {};
    chosen = Words{};
    for (int time = firstTime_; time < slices; time++) {
      const int earlier = (time + slices - 1) % slices;
      const Floats rateBefore = 1 / durations[earlier], rateAfter = 1 / durations[time];
      // The free action is linear in a position's product with this pull of its two neighbours.
      Positions pull;
      for (int i = 0; i < cycles_.particles; i++) pull[i] = at[time + 1][i] * rateAfter;
      for (int i = 0; i < cycles_.particles; i++) {
        Point& follower = pull[time == 0 ? cycles_.next[i] : i];
        follower = follower +
                   (time == 0 ? strands.turnedBack(at[earlier][i]) : at[earlier][i]) * rateBefore;
      }
      Positions force;
      if (hasUnlikeMasses_) findForces(at[time], pull, rateBefore + rateAfter, force);
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++) {
          const Point a = at[time][j] - at[time][i], b = pull[j] - pull[i];
          const Floats measure = (a.x * a.x + a.y * a.y) * (rateBefore + rateAfter);
          const Mask closer = measure < closeness;
          closeness = min(closeness, measure);
          Floats change = (a.x * b.x + a.y * b.y) * (masses.of[i] + masses.of[j]);
          if (hasUnlikeMasses_) {
            const Point sum = force[i] + force[j];
            const float excess = masses.of[i] - masses.of[j];
            change += excess * (a.x * sum.x + a.y * sum.y -
                                excess * masses.inverseBefore[masses.particles] * measure);
          }
          action = closer ? change : action;
          chosen = closer ? splatWord(time << 8 | 1 << i | 1 << j) : chosen;
        }
      }
    }
    const Mask close = closeness < limit;
    part = close ? 1 / (1 + exp(max(min(action, splat(80)), splat(-80)))) : Floats{};
    return close;
  }

  template <typename OwnStrands>
  ANYON_INLINE void apply(OwnStrands& strands) const {
    for (int time = 0; time < strands.slices; time++) {
      swapPair(strands.at[time], cycles_.particles,
               chosen >> 8 == uint32_t(time) ? chosen : Words{});
    }
    strands.close();
  }

 private:
  // Half the action's gradient for each unit of mass, seen from the centre of mass.
  ANYON_INLINE void findForces(const Point* at, const Point* pull, Floats rate,
                               Point* force) const {
    const Masses& masses = cycles_.masses;
    Point total = {};
    for (int i = 0; i < masses.particles; i++) {
      force[i] = at[i] * rate - pull[i];
      total = total + force[i] * masses.of[i];
    }
    for (int i = 0; i < masses.particles; i++) {
      force[i] = force[i] - total * masses.inverseBefore[masses.particles];
    }
  }

  const Cycles& cycles_;
  const int firstTime_;
  bool hasUnlikeMasses_ = false;
};

}  // namespace anyon::ANYON_NAME
