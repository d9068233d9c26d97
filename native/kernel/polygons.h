// Draws the slices' durations and the free paths at their ends: see src/engine/ts/polygons.ts.
//
// Formula: the measure dτ₀ … dτ_(n−1) and the mean ⟨…⟩ of (4) in docs/reference/method.md.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "clouds.h"
#include "durations.h"
#include "meetings.h"
#include "modes.h"

namespace anyon::ANYON_NAME {

class Polygons {
 public:
  Paths paths;
  Floats durations[kMaxSlices];
  // The weight of a sample is scale × weight.
  double scale = 1;
  Floats weight = {};

  Polygons(const SmoothJob& job, const Cycles& cycles, const ChunkRandom& random)
      : paths(job, cycles, random), job_(job), cycles_(cycles), random_(random) {}

  // The words are those of `Paths`; for each insertion a duration and a bridge; and one to choose
  // the longest slice's place in a box, or else a meeting.
  int wordCount(int insertions) const { return (insertions + 1) * paths.wordCount() + 1; }

  // A box fixes the positions at time 0, so no exchange may move them.
  int firstExchangeTime() const { return job_.hasBox() ? 1 : 0; }

  void draw(int insertions, Words* words) {
    const SeriesTerm& term = job_.terms[insertions];
    const int stride = paths.wordCount();
    foldWords(insertions, stride, words);
    const Floats exponent = drawDurations(job_, random_, insertions, stride, words, durations);
    const bool isRadial = cycles_.particles == 2 && (!job_.hasBox() || cycles_.count == 1);
    const Floats easing = isRadial ? ease(words[1]) : splat(1);

    WideGaussians shapes(random_, term.shapeSpread), bridges(random_, term.bridgeSpread);
    const Floats placed = job_.byClouds ? drawClouds(insertions, shapes, bridges, words)
                                        : drawStrands(insertions, shapes, bridges, words);
    weight =
        placed * easing * exp(max(exponent + shapes.exponent() + bridges.exponent(), splat(-80)));
    const float widthSquared = job_.byClouds ? 1 : job_.placements[insertions].stepWidthSquared;
    scale = paths.scale(widthSquared) * shapes.scale() * bridges.scale() *
            durationScale(term, insertions);
  }

 private:
  // Each of the two ways returns the weight of its placement.
  ANYON_INLINE Floats drawClouds(int insertions, WideGaussians& shapes, WideGaussians& bridges,
                                 const Words* words) {
    const Words* fastWords = insertions > 0 ? words + insertions * paths.wordCount() + 1 : nullptr;
    paths.slices = insertions + 1;
    modes_.draw(timeBetween(0, insertions), durations[insertions], shapes, bridges,
                words + 2 * cycles_.count - 1, fastWords, paths.at[0], paths.at[insertions]);
    bridgeUpTo(insertions, bridges, words);
    return clouds_.place(job_.placements[insertions].stepWidthSquared, words);
  }

  ANYON_INLINE Floats drawStrands(int insertions, WideGaussians& shapes, WideGaussians& bridges,
                                  Words* words) {
    const TermPlacement& term = job_.placements[insertions];
    if (job_.hasBox()) adaptToBox(insertions, words);
    const bool hasMeetings = term.meetingShare > 0;
    if (hasMeetings) meetings_.begin(term, insertions + 1, words[wordCount(insertions) - 1]);
    paths.drawShapes(insertions + 1, shapes, words);
    if (hasMeetings) meetings_.shrinkShapes(term, words[kMeetingCyclesWord]);
    bridgeUpTo(insertions + 1, bridges, words);
    return hasMeetings ? meetings_.place(term, words) : placeByMeans(term, words);
  }

  // Draws the positions at the times between 0 and `last`.
  ANYON_INLINE void bridgeUpTo(int last, WideGaussians& bridges, const Words* words) {
    Positions* at = paths.at;
    for (int time = 1; time < last; time++) {
      bridge(cycles_.masses, at[time - 1], at[last], durations[time - 1], timeBetween(time, last),
             bridges, words + time * paths.wordCount() + 1, at[time]);
    }
  }

  ANYON_INLINE Floats timeBetween(int from, int to) const {
    Floats sum = {};
    for (int s = from; s < to; s++) sum += durations[s];
    return sum;
  }

  ANYON_INLINE Floats placeByMeans(const TermPlacement& term, const Words* words) {
    Positions means[1];
    paths.findMeans(means[0]);
    return paths.place<1>(means, term.stepWidthSquared, words);
  }

  // A box has a y where a step has its angle. It also marks time 0, so the longest slice must be as
  // likely in any place.
  ANYON_INLINE void adaptToBox(int insertions, Words* words) {
    for (int c = 1; c < cycles_.count; c++) words[2 * c] = tent(words[2 * c]);
    const Ints place =
        (Ints)((words[wordCount(insertions) - 1] >> 4) * uint32_t(insertions + 1) >> 28);
    for (int s = 0; s < insertions; s++) {
      const Floats other = durations[s];
      durations[s] = place == s ? durations[insertions] : other;
      durations[insertions] = place == s ? other : durations[insertions];
    }
  }

  const SmoothJob& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  Modes modes_{job_, cycles_};
  Clouds clouds_{job_, cycles_, paths};
  Meetings meetings_{cycles_, random_, paths, durations};
};

}  // namespace anyon::ANYON_NAME
