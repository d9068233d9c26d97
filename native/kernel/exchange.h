// Swaps the two particles that come closest, at that one time: see src/engine/ts/exchange.ts.
//
// Formula: (x + g x′)/(1 + g), with ln g = −2 a·(a_before/τ_before + a_after/τ_after).
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "polygons.h"

namespace anyon::ANYON_NAME {

class Exchange {
 public:
  // The exchanged path's part of the sample.
  Floats part = {};
  // The time, above a bit for each of the two particles.
  Words chosen = {};

  Exchange(const Job& job, const Cycles& cycles) : job_(job), cycles_(cycles) {}

  // Returns the lanes where some |a|²(1/τ_before + 1/τ_after) is below the limit.
  ANYON_INLINE Mask choose(const Polygons& polygons, float limit) {
    const Positions* at = polygons.paths.at;
    const Floats* durations = polygons.durations;
    // A box fixes the positions at time 0.
    const int slices = polygons.paths.slices, firstTime = limit == 0 ? slices : !job_.inPlane();
    Floats closeness = splat(limit);
    Floats action = {};
    for (int time = firstTime; time < slices; time++) {
      const int earlier = (time + slices - 1) % slices;
      const Floats rateBefore = 1 / durations[earlier], rateAfter = 1 / durations[time];
      // The free action is linear in a position's product with this pull of its two neighbours.
      Positions pull;
      for (int i = 0; i < cycles_.particles; i++) pull[i] = at[time + 1][i] * rateAfter;
      for (int i = 0; i < cycles_.particles; i++) {
        Point& follower = pull[time == 0 ? cycles_.next[i] : i];
        follower = follower + at[earlier][i] * rateBefore;
      }
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++) {
          const Point a = at[time][j] - at[time][i], b = pull[j] - pull[i];
          const Floats measure = (a.x * a.x + a.y * a.y) * (rateBefore + rateAfter);
          const Mask closer = measure < closeness;
          closeness = min(closeness, measure);
          action = closer ? a.x * b.x + a.y * b.y : action;
          chosen = closer ? splatWord(time << 8 | 1 << i | 1 << j) : chosen;
        }
      }
    }
    const Mask close = closeness < limit;
    part = close ? 1 / (1 + exp(max(min(2 * action, splat(80)), splat(-80)))) : Floats{};
    return close;
  }

  ANYON_INLINE void apply(Paths& paths) const {
    Positions* at = paths.at;
    for (int time = 0; time < paths.slices; time++) {
      const Words pair = chosen >> 8 == uint32_t(time) ? chosen : Words{};
      // The exclusive or of the two positions turns either into the other.
      Words x = {}, y = {};
      for (int i = 0; i < cycles_.particles; i++) {
        const Mask swapped = (pair & 1u << i) != 0;
        x = swapped ? x ^ (Words)at[time][i].x : x, y = swapped ? y ^ (Words)at[time][i].y : y;
      }
      for (int i = 0; i < cycles_.particles; i++) {
        const Point own = at[time][i];
        const Mask swapped = (pair & 1u << i) != 0;
        at[time][i] = {swapped ? (Floats)((Words)own.x ^ x) : own.x,
                       swapped ? (Floats)((Words)own.y ^ y) : own.y};
      }
    }
    paths.close();
  }

 private:
  const Job& job_;
  const Cycles& cycles_;
};

}  // namespace anyon::ANYON_NAME
