// Draws the quarters in the plane, and drops most of those whose cycles are unlikely to tangle: see
// src/engine/ts/braids/roulette.ts.
//
// Formula: a sample is kept with the chance weight × e^(−κ gap) / keptWeight, and divided by that.
// Units:   weights in λ^(2ν−2).
// Lanes:   a sample.
#pragma once

#include "../quarters.h"

namespace anyon::ANYON_NAME {

class Roulette {
 public:
  // For each sample of the chunk. A dropped one has 0.
  Floats weights[kChunkSamples / kLanes];

  Roulette(const BraidJob& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job), cycles_(cycles), random_(random), quarters_(job, cycles, random) {}

  int wordCount() const { return quarters_.wordCount(); }

  ANYON_STAGE const Positions* draw(int first, const QuarterWords& words) {
    WideGaussians shapes(random_, job_.shapeSpread), bridges(random_, job_.bridgeSpread);
    const Positions* at = quarters_.draw(first, words, shapes, bridges);
    const Floats weight = quarters_.weights[first / kLanes] *
                          exp(max(shapes.exponent() + bridges.exponent(), splat(-80))) *
                          float(quarters_.scale() * shapes.scale() * bridges.scale());
    const Floats importance = weight * exp(max(-job_.gapDecay * gapOf(at), splat(-80)));
    const Floats chance = min(max(importance / job_.keptWeight, splat(job_.leastChance)), splat(1));
    // The placement reads only the lowest ten bits of this word.
    const Floats toss = (toFloats((Ints)(words.start[wordCount() - 1] >> 10)) + .5f) * 0x1p-22f;
    weights[first / kLanes] = toss < chance ? weight / chance : Floats{};
    return at;
  }

 private:
  // The least sum of clearances that the paths must overcome to wind all the cycles together.
  ANYON_INLINE Floats gapOf(const Positions* at) const {
    Floats gaps[kMaxPairs];
    Ints halfTurns[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) {
      gaps[link] = splat(kNever), halfTurns[link] = Ints{};
    }
    for (int j = 1; j < cycles_.particles; j++) {
      for (int i = 0; i < cycles_.first[cycles_.of[j]]; i++) {
        const int link = cycles_.bundleOf[pairIndex(i, j)];
        for (int s = 0; s < kQuarters; s++) {
          const Point a = at[s][j] - at[s][i], b = at[s + 1][j] - at[s + 1][i];
          const Chord chord(a, b, splat(kQuarters));
          gaps[link] = min(gaps[link], chord.clearance());
          halfTurns[link] += crossing(crossesAxis(a, b), chord);
        }
      }
    }
    for (int link = 0; link < cycles_.links(); link++) {
      gaps[link] = halfTurns[link] == 0 ? gaps[link] : Floats{};
    }
    return shortestTree(cycles_.count, gaps);
  }

  const BraidJob& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  Quarters quarters_;
};

}  // namespace anyon::ANYON_NAME
