// Draws the cycles' shapes and places them: see src/engine/ts/paths.ts.
//
// Formula: weight = 1 / Σ_trees Π_edges (m/w) (1 + r²/ws)^−(m+1), with s the pair's variance, or
//          the box's area^(ν−1).
// Units:   lengths in λ/√π, weights in λ^(2ν−2).
// Lanes:   a sample.
#pragma once

#include "cycles.h"

namespace anyon::ANYON_NAME {

// The edges of a tree in each lane, four bits for each end.
struct Edges {
  Words parents, children;

  struct Ends {
    Ints parent, child;
  };
  ANYON_INLINE Ends next() {
    const Ends ends = {(Ints)parents & 15, (Ints)children & 15};
    parents >>= 4, children >>= 4;
    return ends;
  }
};

// The plane has no preferred direction, so the first step needs none.
ANYON_INLINE Point headingOf(int edge, const Words* words) {
  return edge == 1 ? Point{splat(1), Floats{}} : direction(words[2 * edge]);
}

class Paths : public Strands {
 public:
  Paths(const Placing& job, const Cycles& cycles, const ChunkRandom& random)
      : Strands(cycles), job_(job), random_(random) {}

  // How many words `drawShapes` and `place` read: one for the tree, then two for each particle but
  // the first. With several anchors `place` reads one more.
  int wordCount() const { return 2 * cycles_.particles - 1; }

  // Sets the first and last positions, with every cycle starting at one point.
  ANYON_INLINE void drawShapes(int sliceCount, WideGaussians& gaussians, const Words* words) {
    slices = sliceCount;
    words += 2 * cycles_.count - 1;
    for (int c = 0; c < cycles_.count; c++) {
      Point point = {};
      at[0][cycles_.first[c]] = point;
      for (int i = cycles_.first[c] + 1; i < cycles_.first[c + 1]; i++, words += 2) {
        const float left = cycles_.first[c + 1] - i, kept = left / (left + 1);
        at[0][i] = point =
            point * kept +
            gaussians.draw(words, splat(kVariance * kept * cycles_.masses.inverse[i]));
      }
    }
    close();
  }

  // Moves the cycles apart, and their anchors with them. Returns the weight, but for `scale`.
  template <int kAnchors>
  ANYON_INLINE Floats place(Positions* anchors, float widthSquared, const Words* words) {
    if (job_.hasBox()) {
      placeInBox(words + 1);
      return splat(1);
    }
    Floats steps[kMaxParticles];
    drawSteps(widthSquared, words, steps);
    placeOnTree<kAnchors>(anchors, steps, words);
    return 1 / max(treeDensity<kAnchors>(anchors, widthSquared), splat(1e-30f));
  }

  // The constant in the weight, and its factor for each step.
  double scale(float widthSquared) const {
    double scale = job_.weightScale;
    for (int edge = 1; edge < cycles_.count && !job_.hasBox(); edge++) {
      scale *= stepScale(widthSquared);
    }
    return scale;
  }
  double stepScale(float widthSquared) const {
    return double(widthSquared) / (1 << job_.stepRoots);
  }

  // Each strand's mean position.
  ANYON_INLINE void findMeans(Point* means) const {
    for (int i = 0; i < cycles_.particles; i++) {
      Point sum = {};
      for (int time = 0; time < slices; time++) sum = sum + at[time][i];
      means[i] = sum * (1.f / slices);
    }
  }

  // For each edge from 1 on, its squared length over its pair's variance.
  ANYON_INLINE void drawSteps(float widthSquared, const Words* words, Floats* steps) const {
    for (int edge = 1; edge < cycles_.count; edge++) {
      // 1/root − 1 is taken as (1 − u) / (root Π (1 + each root)), which keeps short steps precise.
      Floats root = random_.uniform(words[2 * edge - 1]), divisor = splat(1);
      for (uint32_t k = 0; k < job_.stepRoots; k++) divisor *= 1 + (root = sqrt(root));
      steps[edge] = widthSquared * (random_.uniform(~words[2 * edge - 1]) / (root * divisor));
    }
  }

  // The density of a step, from 1/(1 + r²/w).
  ANYON_INLINE Floats tailOf(Floats falloff) const {
    Floats power = falloff;
    for (uint32_t k = 0; k < job_.stepRoots; k++) power *= power;
    return power * falloff;
  }

  ANYON_INLINE Edges chooseTree(Words word) const {
    Edges edges = {};
    for (size_t t = 0; t < job_.trees.size(); t += 3) {
      const Mask reached = word >= job_.trees[t];
      edges.parents = reached ? splatWord(job_.trees[t + 1]) : edges.parents;
      edges.children = reached ? splatWord(job_.trees[t + 2]) : edges.children;
    }
    return edges;
  }

  template <int kAnchors>
  ANYON_INLINE void placeOnTree(Positions* anchors, const Floats* steps, const Words* words) {
    Point offsets[kMaxParticles];
    for (int c = 0; c < cycles_.count; c++) offsets[c] = Point{};
    Edges edges = chooseTree(words[kTreeWord]);
    Words choices = kAnchors > 1 ? words[wordCount()] : Words{};
    for (int edge = 1; edge < cycles_.count; edge++) {
      const auto [parent, child] = edges.next();
      const Ints choice = (Ints)choices & (kAnchors - 1);
      choices >>= 2;

      Floats spread = {};
      for (int i = 0; i < cycles_.particles; i++) {
        const Mask joined = (parent == i) | (child == i);
        spread = joined ? spread + cycles_.masses.inverse[i] : spread;
      }
      Point offset = headingOf(edge, words) * sqrt(spread / 2 * steps[edge]);
      for (int i = 0; i < cycles_.particles; i++) {
        Point chosen = anchors[0][i];
        for (int a = 1; a < kAnchors; a++) chosen = choose(choice == a, anchors[a][i], chosen);
        offset = choose(parent == i, offset + chosen, choose(child == i, offset - chosen, offset));
      }
      for (int c = 0; c < cycles_.count; c++) {
        const Point moved = choose((child >= cycles_.first[c]) & (child < cycles_.first[c + 1]),
                                   offset, Point{Floats{}, Floats{}});
        offsets[c] = offsets[c] + moved;
        for (int i = cycles_.first[c]; i < cycles_.first[c + 1]; i++) {
          for (int a = 0; a < kAnchors; a++) anchors[a][i] = anchors[a][i] + moved;
        }
      }
    }
    move(offsets);
  }

  // The density of this placement summed over every way to reach it, but for a constant.
  template <int kAnchors>
  ANYON_INLINE Floats treeDensity(const Positions* anchors, float widthSquared) const {
    Floats links[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) links[link] = Floats{};
    for (int j = 1; j < cycles_.particles; j++) {
      for (int i = 0; i < cycles_.first[cycles_.of[j]]; i++) {
        const float width = widthSquared * cycles_.masses.spread[pairIndex(i, j)];
        for (int a = 0; a < kAnchors; a++) {
          const Point step = anchors[a][j] - anchors[a][i];
          const Floats falloff = width / (width + step.x * step.x + step.y * step.y);
          links[cycles_.bundleOf[pairIndex(i, j)]] += tailOf(falloff) * (1.f / kAnchors);
        }
      }
    }
    return treeSum(cycles_.count, links);
  }

  // Each cycle by its own offset.
  ANYON_INLINE void move(const Point* offsets) {
    for (int i = 0; i < cycles_.particles; i++) {
      for (int time = 0; time < slices; time++) at[time][i] = at[time][i] + offsets[cycles_.of[i]];
    }
    close();
  }

 private:
  ANYON_INLINE void placeInBox(const Words* words) {
    Point offsets[kMaxParticles];
    offsets[0] = Point{};
    for (int c = 1; c < cycles_.count; c++, words += 2) {
      offsets[c] =
          Point{random_.uniform(words[0]) - .5f, random_.uniform(words[1]) - .5f} * job_.boxSide;
    }
    move(offsets);
  }

  const Placing& job_;
  const ChunkRandom& random_;
};

}  // namespace anyon::ANYON_NAME
