// Draws the slices' durations and the paths in the trap: see src/engine/ts/trap/polygons.ts.
//
// Formula: the measure and the mean ⟨…⟩ of (4) in docs/reference/method.md.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "../durations.h"
#include "bridges.h"

namespace anyon::ANYON_NAME {

template <typename OwnJob, typename OwnPaths>
class TrapPolygons {
 public:
  OwnPaths paths;
  // The durations of the free slices that have the same windings.
  Floats durations[kMaxSlices];
  // The weight of a sample is scale × weight.
  double scale = 1;
  Floats weight = {};

  TrapPolygons(const OwnJob& job, const Cycles& cycles, const ChunkRandom& random)
      : paths(job, cycles, random), job_(job), random_(random) {}

  int wordCount(int insertions) const { return (insertions + 1) * paths.wordCount(); }

  int firstExchangeTime() const { return 0; }

  void draw(int insertions, Words* words) {
    const SeriesTerm& term = job_.terms[insertions];
    const int stride = paths.wordCount();
    foldWords(insertions, stride, words);
    const Floats exponent = drawDurations(job_, random_, insertions, stride, words, durations);

    WideGaussians starts(random_, term.shapeSpread), bridges(random_, term.bridgeSpread);
    paths.drawStart(insertions + 1, starts, words);
    for (int time = 1; time <= insertions; time++) {
      Floats after = {};
      for (int s = time; s <= insertions; s++) after += durations[s];
      paths.bridge(time - 1, time, insertions + 1, durations[time - 1], after, bridges,
                   words + time * stride + 1);
    }
    paths.placeCentre(words);
    for (int s = 0; s <= insertions; s++) durations[s] = paths.stretched(durations[s]);

    weight = exp(max(exponent + starts.exponent() + bridges.exponent(), splat(-80)));
    scale = starts.scale() * bridges.scale() * durationScale(term, insertions);
  }

 private:
  const SeriesJob& job_;
  const ChunkRandom& random_;
};

}  // namespace anyon::ANYON_NAME
