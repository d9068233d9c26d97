// Picks the positions at four times that are worth filling in: see
// src/engine/ts/braids/skeletons.ts.
//
// Formula: a chance ∝ √Π_quarters (1/fillings + Π_pairs (1 − loss)).
// Units:   lengths in λ/√π, times in β.
// Lanes:   a candidate.
#pragma once

#include "../sectors/paths.h"
#include "../trap/quarters.h"

namespace anyon::ANYON_NAME {

ANYON_INLINE void copyLane(const Point* from, int fromLane, Point* to, int toLane, int particles) {
  for (int i = 0; i < particles; i++) {
    to[i].x[toLane] = from[i].x[fromLane], to[i].y[toLane] = from[i].y[fromLane];
  }
}

class Skeletons : TrapQuarters<Twisting, TwistedPaths> {
 public:
  // Skeleton k belongs to the samples from number k × fillings on.
  const int count;
  double chances[kChunkSamples];

  Skeletons(const SectorBraidJob& job, const Cycles& cycles, const ChunkRandom& random)
      : TrapQuarters(job, cycles, random), count(kChunkSamples / job.fillings), tuning_(job) {}

  // Draws a candidate for each sample of the chunk, and picks `count` of them.
  ANYON_STAGE void drawChunk(int midpointWords) {
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      const QuarterWords words(random_, first + laneIndex(), wordCount(), midpointWords);
      const Positions* at = draw(first, words);
      memcpy(ends_[first / kLanes], at, sizeof ends_[0]);
      storeWords(twists_ + first, paths_.twist);
      storeWords(promises_ + first, (Words)promiseOf(at));
    }
    pick();
  }

  ANYON_INLINE uint32_t twistOf(int skeleton) const { return twists_[picks_[skeleton]]; }

  // Copies the ends of the free quarters that have the same windings into one lane.
  ANYON_INLINE void copyEnds(int skeleton, Positions* to, int lane) const {
    const int pick = picks_[skeleton];
    for (int time = 0; time <= kQuarters; time++) {
      copyLane(ends_[pick / kLanes][time], pick % kLanes, to[time], lane, cycles_.particles);
    }
  }

  // Likewise, the true positions.
  ANYON_INLINE void copyPositions(int skeleton, Positions* to, int lane) const {
    const int pick = picks_[skeleton];
    for (int time = 0; time < kQuarters; time++) {
      copyLane(positions[pick / kLanes][time], pick % kLanes, to[time], lane, cycles_.particles);
    }
  }

 private:
  static constexpr float kLossDecay = 1.5f;

  ANYON_INLINE Floats promiseOf(const Positions* at) const {
    Floats square = splat(1);
    for (int quarter = 0; quarter < kQuarters; quarter++) {
      const Point *start = at[quarter], *end = at[quarter + 1];
      Floats kept = splat(1);
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++) {
          const Chord chord(start[j] - start[i], end[j] - end[i], splat(kQuarters));
          kept *= 1 - tuning_.closeLoss * exp(-min(kLossDecay * chord.clearance(), splat(80)));
        }
      }
      square *= kept + 1.f / tuning_.fillings;
    }
    return sqrt(square);
  }

  // Systematic resampling: the picks lie at equal steps along the running sum of the promises.
  ANYON_INLINE void pick() {
    double total = 0;
    for (float promise : promises_) total += promise;
    Words words[4];
    random_.block(Words{}, Words{}, splatWord(ChunkRandom::kDrawBlocks), words);
    const double step = total / count, offset = random_.uniform(words[0])[0];
    double reached = promises_[0];
    for (int skeleton = 0, candidate = 0; skeleton < count; skeleton++) {
      while (reached < (skeleton + offset) * step && candidate + 1 < kChunkSamples) {
        reached += promises_[++candidate];
      }
      picks_[skeleton] = candidate, chances[skeleton] = promises_[candidate] / step;
    }
  }

  const SectorBraidJob& tuning_;
  // For each candidate.
  Positions ends_[kChunkSamples / kLanes][kQuarters + 1];
  uint32_t twists_[kChunkSamples];
  float promises_[kChunkSamples];
  // The candidate of each skeleton.
  int picks_[kChunkSamples];
};

}  // namespace anyon::ANYON_NAME
