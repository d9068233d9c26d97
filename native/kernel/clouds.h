// Places the cycles' centres on a tree: see src/engine/ts/clouds.ts.
//
// Formula: weight = 1 / Σ_trees Π_edges L L′ s m det M^−½ (1 + r·M⁻¹r)^−(m+1), where M = ws + m ×
//          the covariance of the separations.
// Units:   lengths in λ/√π, weights in λ^(2ν−2).
// Lanes:   a sample.
#pragma once

#include "paths.h"

namespace anyon::ANYON_NAME {

// A symmetric 2 × 2 matrix.
struct Ellipse {
  Floats xx, xy, yy;

  ANYON_INLINE void add(Point a) { xx += a.x * a.x, xy += a.x * a.y, yy += a.y * a.y; }
};

ANYON_INLINE Ellipse operator+(const Ellipse& a, const Ellipse& b) {
  return {a.xx + b.xx, a.xy + b.xy, a.yy + b.yy};
}
ANYON_INLINE Ellipse operator*(const Ellipse& a, float scale) {
  return {a.xx * scale, a.xy * scale, a.yy * scale};
}

class Clouds {
 public:
  Clouds(const Placing& job, const Cycles& cycles, Paths& paths)
      : job_(job), cycles_(cycles), paths_(paths) {}

  // Moves the cycles apart. Returns the weight, but for the scale of `Paths` at a width of 1.
  ANYON_INLINE Floats place(float widthSquared, const Words* words) {
    Point means[kMaxParticles], places[kMaxParticles];
    measure(widthSquared, means);
    placeOnTree(words, places);
    Point offsets[kMaxParticles];
    for (int c = 0; c < cycles_.count; c++) offsets[c] = places[c] - means[c];
    paths_.move(offsets);
    return 1 / max(treeDensity(places), splat(1e-30f));
  }

 private:
  ANYON_INLINE int lengthOf(int cycle) const {
    return cycles_.first[cycle + 1] - cycles_.first[cycle];
  }
  ANYON_INLINE float spreadOf(int c, int d) const {
    return cycles_.masses.spread[pairIndex(cycles_.first[c], cycles_.first[d])];
  }

  // Finds each cycle's mean position, and each link's M.
  ANYON_INLINE void measure(float widthSquared, Point* means) {
    const int slices = paths_.slices;
    Point centres[kMaxParticles][kMaxSlices];
    Ellipse own[kMaxParticles];
    for (int c = 0; c < cycles_.count; c++) {
      const int first = cycles_.first[c], length = lengthOf(c);
      Point mean = {};
      Ellipse sum = {};
      for (int time = 0; time < slices; time++) {
        const Point* at = paths_.at[time] + first;
        const Point centre = centres[c][time] = centreOf(at, length);
        for (int i = 0; i < length && length > 1; i++) sum.add(at[i] - centre);
        mean = mean + centre;
      }
      means[c] = mean * (1.f / slices), own[c] = sum * (1.f / length);
      for (int time = 0; time < slices; time++) centres[c][time] = centres[c][time] - means[c];
    }
    for (int d = 1, link = 0; d < cycles_.count; d++) {
      for (int c = 0; c < d; c++, link++) {
        Ellipse sum = own[c] + own[d];
        for (int time = 0; time < slices; time++) sum.add(centres[d][time] - centres[c][time]);
        const Floats width = splat(widthSquared * spreadOf(c, d));
        const Ellipse m = sum * (float(1 << job_.stepRoots) / slices) + Ellipse{width, {}, width};
        clouds_[link] = m, areas_[link] = sqrt(m.xx * m.yy - m.xy * m.xy);
      }
    }
  }

  ANYON_INLINE void placeOnTree(const Words* words, Point* places) const {
    Floats steps[kMaxParticles];
    paths_.drawSteps(1, words, steps);
    Edges edges = paths_.chooseTree(words[kTreeWord]);
    for (int c = 0; c < cycles_.count; c++) places[c] = Point{};
    for (int edge = 1; edge < cycles_.count; edge++) {
      const auto [parent, child] = edges.next();
      const Ints joined = 1 << parent | 1 << child;
      Ellipse m = clouds_[0];
      Floats area = areas_[0];
      for (int d = 2, link = 1; d < cycles_.count; d++) {
        for (int c = 0; c < d; c++, link++) {
          const Mask is = joined == (1 << c | 1 << d);
          const Ellipse& other = clouds_[link];
          m = {is ? other.xx : m.xx, is ? other.xy : m.xy, is ? other.yy : m.yy};
          area = is ? areas_[link] : area;
        }
      }
      // √M = (M + √det M) / √(tr M + 2 √det M).
      const Point round = headingOf(edge, words) * sqrt(steps[edge] / (m.xx + m.yy + 2 * area));
      Point place = {(m.xx + area) * round.x + m.xy * round.y,
                     m.xy * round.x + (m.yy + area) * round.y};
      for (int c = 0; c < cycles_.count; c++) place = choose(parent == c, place + places[c], place);
      for (int c = 0; c < cycles_.count; c++) places[c] = choose(child == c, place, places[c]);
    }
  }

  ANYON_INLINE Floats treeDensity(const Point* places) const {
    Floats links[kMaxPairs];
    for (int d = 1, link = 0; d < cycles_.count; d++) {
      for (int c = 0; c < d; c++, link++) {
        const Ellipse& m = clouds_[link];
        const Point r = places[d] - places[c];
        // M is often the same in every sample, so a rounded 1/area would be a bias.
        const Floats area = areas_[link], determinant = area * area;
        const Floats form = m.yy * r.x * r.x - 2 * m.xy * r.x * r.y + m.xx * r.y * r.y;
        const float strands = lengthOf(c) * lengthOf(d) * spreadOf(c, d);
        links[link] = paths_.tailOf(determinant / (determinant + form)) * strands / area;
      }
    }
    return treeSum(cycles_.count, links);
  }

  const Placing& job_;
  const Cycles& cycles_;
  Paths& paths_;
  // By link: M, and the root of its determinant.
  Ellipse clouds_[kMaxPairs] = {};
  Floats areas_[kMaxPairs] = {};
};

}  // namespace anyon::ANYON_NAME
