// Draws the cycles' shapes and places them: see src/engine/ts/paths.ts.
#pragma once

#include "cycles.h"

namespace anyon::ANYON_NAME {

// The positions at the ends of kSlices equal slices, and the weight of the sample.
template <int kSlices>
class Paths {
 public:
  Positions at[kSlices + 1];
  Floats weight;

  Paths(const Job& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job), cycles_(cycles), random_(random) {}

  // How many words `drawShapes` and `place` read: one for the tree, then two for each particle but
  // the first, then one for the slices.
  int wordCount() const { return 2 * cycles_.particles - 1 + (kSlices > 1); }

  // Sets the first and last positions, with every cycle starting at one point.
  ANYON_INLINE void drawShapes(const Words* words) {
    words += 2 * cycles_.count - 1;
    WideGaussians gaussians(random_, job_.shapeSpread);
    for (int c = 0; c < cycles_.count; c++) {
      Point point = {};
      at[0][cycles_.first[c]] = point;
      for (int i = cycles_.first[c] + 1; i < cycles_.first[c + 1]; i++, words += 2) {
        const float left = cycles_.first[c + 1] - i, kept = left / (left + 1);
        at[0][i] = point = point * kept + gaussians.draw(words, splat(kVariance * kept));
      }
    }
    close();
    weight = job_.weightScale * gaussians.weight();
  }

  ANYON_INLINE void place(const Words* words) {
    if (job_.boxSide > 0) {
      placeInBox(words + 1);
    } else if (cycles_.count > 1) {
      placeOnTree(words);
      weight /= max(treeDensity(), splat(1e-30f));
    }
    // No two particles start at the same y, so a separation that a swap reverses changes its side
    // of the x axis, and Q keeps its parity.
    for (int i = 0; i < cycles_.particles; i++) {
      at[0][i].y = (Floats)(((Words)(at[0][i].y + 0x1p-40f) & ~7u) | uint32_t(i));
    }
    close();
  }

 private:
  ANYON_INLINE void close() {
    for (int i = 0; i < cycles_.particles; i++) at[kSlices][i] = at[0][cycles_.next[i]];
  }

  ANYON_INLINE void move(int cycle, Point offset) {
    for (int i = cycles_.first[cycle]; i < cycles_.first[cycle + 1]; i++) {
      for (Positions& positions : at) positions[i] = positions[i] + offset;
    }
  }

  ANYON_INLINE Point centre(int slice, int i) const {
    return (at[slice][i] + at[slice + 1][i]) * .5f;
  }

  ANYON_INLINE void placeInBox(const Words* words) {
    for (int c = 1; c < cycles_.count; c++, words += 2) {
      move(c,
           Point{random_.uniform(words[0]) - .5f, random_.uniform(words[1]) - .5f} * job_.boxSide);
    }
  }

  ANYON_INLINE void placeOnTree(const Words* words) {
    Words parents = {}, children = {};
    for (size_t t = 0; t < job_.trees.size(); t += 3) {
      const Mask reached = words[0] >= job_.trees[t];
      parents = reached ? splatWord(job_.trees[t + 1]) : parents;
      children = reached ? splatWord(job_.trees[t + 2]) : children;
    }
    Words slices = kSlices > 1 ? words[wordCount() - 1] : Words{};
    for (int edge = 1; edge < cycles_.count; edge++) {
      const Ints parent = (Ints)parents & 15, child = (Ints)children & 15;
      const Ints slice = (Ints)slices & (kSlices - 1);
      parents >>= 4, children >>= 4, slices >>= 2;

      const Floats stretch = 1 / sqrt(sqrt(random_.uniform(words[2 * edge - 1]))) - 1;
      // The plane has no preferred direction, so the first step needs none.
      const Point heading = edge == 1 ? Point{splat(.6f), splat(.8f)} : direction(words[2 * edge]);
      Point offset = heading * sqrt(job_.stepWidthSquared * stretch);
      for (int i = 0; i < cycles_.particles; i++) {
        Point chosen = centre(0, i);
        for (int s = 1; s < kSlices; s++) chosen = choose(slice == s, centre(s, i), chosen);
        offset = choose(parent == i, offset + chosen, choose(child == i, offset - chosen, offset));
      }
      for (int c = 0; c < cycles_.count; c++) {
        move(c, choose((child >= cycles_.first[c]) & (child < cycles_.first[c + 1]), offset,
                       Point{Floats{}, Floats{}}));
      }
    }
  }

  // The density of this placement summed over every way to reach it, but for a constant.
  ANYON_INLINE Floats treeDensity() const {
    const float narrowness = 1 / job_.stepWidthSquared;
    Floats links[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) links[link] = Floats{};
    for (int j = 1; j < cycles_.particles; j++) {
      for (int i = 0; i < cycles_.first[cycles_.of[j]]; i++) {
        for (int s = 0; s < kSlices; s++) {
          const Point step = centre(s, j) - centre(s, i);
          const Floats falloff = 1 / (1 + (step.x * step.x + step.y * step.y) * narrowness);
          const Floats squared = falloff * falloff;
          links[cycles_.linkOf[pairIndex(i, j)]] += squared * squared * falloff * (1.f / kSlices);
        }
      }
    }
    return treeSum(cycles_.count, links);
  }

  const Job& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
};

}  // namespace anyon::ANYON_NAME
