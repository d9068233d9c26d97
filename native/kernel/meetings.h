// Draws some polygons around a time at which the particles meet: see src/engine/ts/meetings.ts.
//
// Formula: weight = 1 / ((1 − share) × the usual density + share × Σ_times chance × a meeting's).
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample.
#pragma once

#include "paths.h"

namespace anyon::ANYON_NAME {

class Meetings {
 public:
  Meetings(const Cycles& cycles, const ChunkRandom& random, Paths& paths, Floats* durations)
      : cycles_(cycles), random_(random), paths_(paths), durations_(durations) {}

  // Picks the lanes that meet and their times, and starts their loops at that time.
  ANYON_INLINE void begin(const TermPlacement& term, int slices, Words word) {
    Floats total = {};
    for (int time = 0; time < slices; time++) {
      total += chances_[time] = 1 / durations_[(time + slices - 1) % slices] + 1 / durations_[time];
    }
    const Floats uniform = random_.uniform(word);
    meets_ = uniform < term.meetingShare;
    time_ = Ints{};
    Floats before = {};
    for (int time = 0; time < slices; time++) {
      time_ = (meets_ & (uniform >= before)) ? Ints{} + time : time_;
      before += chances_[time] *= term.meetingShare / total;
    }
    for (int turn = 1; turn < slices; turn++) {
      const Floats first = durations_[0];
      for (int s = 0; s < slices; s++) {
        const Floats next = s + 1 < slices ? durations_[s + 1] : first;
        durations_[s] = time_ >= turn ? next : durations_[s];
      }
    }
  }

  // A bit of the word for each cycle says whether it takes the shape of a heavier one.
  ANYON_INLINE void shrinkShapes(const TermPlacement& term, Words word) {
    for (int i = 0; i < cycles_.particles; i++) {
      const Mask shrinks = meets_ & ((Ints)(word << cycles_.of[i]) < 0);
      const Floats factor = sqrt(splat(cycles_.masses.of[i] / term.meetingMass));
      paths_.at[0][i] = paths_.at[0][i] * (shrinks ? factor : splat(1));
    }
    paths_.close();
  }

  // Undoes the turn of `begin`, and moves the cycles apart. Returns the weight, as `Paths::place`.
  ANYON_INLINE Floats place(const TermPlacement& term, const Words* words) {
    for (int turn = 1; turn < paths_.slices; turn++) turnBack(time_ >= turn);

    const float width = term.meetingWidthSquared;
    const Floats range = log(splat(1 + kReachSquared / width));
    Floats steps[kMaxParticles];
    paths_.drawSteps(term.stepWidthSquared, words, steps);
    for (int edge = 1; edge < cycles_.count; edge++) {
      const Floats exponent = range * random_.uniform(~words[2 * edge - 1]);
      // The bound keeps a step from rounding to 0.
      steps[edge] = meets_ ? width * max(exp(exponent) - 1, exponent) : steps[edge];
    }
    Positions anchors[1];
    paths_.findMeans(anchors[0]);
    for (int time = 0; time < paths_.slices; time++) {
      for (int i = 0; i < cycles_.particles; i++) {
        anchors[0][i] = choose(meets_ & (time_ == time), paths_.at[time][i], anchors[0][i]);
      }
    }
    paths_.placeOnTree<1>(anchors, steps, words);

    paths_.findMeans(anchors[0]);
    Floats density =
        (1 - term.meetingShare) * paths_.treeDensity<1>(anchors, term.stepWidthSquared);
    const Floats scale = float(paths_.stepScale(term.stepWidthSquared)) / range;
    for (int time = 0; time < paths_.slices; time++) {
      const Point* at = paths_.at[time];
      density +=
          chances_[time] * shapeDensity(at, term.meetingMass) * stepDensity(at, width, scale);
    }
    return 1 / max(density, splat(1e-30f));
  }

 private:
  static constexpr float kReachSquared = 4;

  // The last slice becomes the first.
  ANYON_INLINE void turnBack(Mask lanes) {
    Positions* at = paths_.at;
    const int slices = paths_.slices;
    const Floats last = durations_[slices - 1];
    for (int time = slices; time > 0; time--) {
      const Floats earlier = time > 1 ? durations_[time - 2] : last;
      durations_[time - 1] = lanes ? earlier : durations_[time - 1];
      for (int i = 0; i < cycles_.particles; i++) {
        at[time][i] = choose(lanes, at[time - 1][i], at[time][i]);
      }
    }
    for (int i = 0; i < cycles_.particles; i++) at[0][cycles_.next[i]] = at[slices][i];
  }

  // Over that of the free shapes.
  ANYON_INLINE Floats shapeDensity(const Point* at, float heavy) const {
    Floats density = splat(1);
    for (int c = 0; c < cycles_.count; c++) {
      const int first = cycles_.first[c], end = cycles_.first[c + 1];
      if (end - first == 1) continue;
      const float mass = cycles_.masses.of[first];
      Floats squares = {};
      float peak = 1;
      for (int i = first; i < end; i++) {
        const Point side = at[cycles_.next[i]] - at[i];
        squares += side.x * side.x + side.y * side.y;
        if (i > first) peak *= heavy / mass;
      }
      density *= .5f + .5f * peak * exp(max((mass - heavy) * squares, splat(-80)));
    }
    return density;
  }

  ANYON_INLINE Floats stepDensity(const Point* at, float width, Floats scale) const {
    Floats links[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) links[link] = Floats{};
    for (int j = 1; j < cycles_.particles; j++) {
      for (int i = 0; i < cycles_.first[cycles_.of[j]]; i++) {
        const Point a = at[j] - at[i];
        const Floats step = (a.x * a.x + a.y * a.y) * cycles_.masses.stiffness[pairIndex(i, j)];
        links[cycles_.bundleOf[pairIndex(i, j)]] +=
            step < kReachSquared ? scale / (width + step) : Floats{};
      }
    }
    return treeSum(cycles_.count, links);
  }

  const Cycles& cycles_;
  const ChunkRandom& random_;
  Paths& paths_;
  Floats* const durations_;
  // The chance of a meeting at each time.
  Floats chances_[kMaxSlices];
  Mask meets_ = {};
  // 0 in a lane that does not meet.
  Ints time_ = {};
};

}  // namespace anyon::ANYON_NAME
