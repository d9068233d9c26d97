// The geometry of `smooth`: grows each sample's tree of bisected slices, a vector of them at a
// time.
#pragma once

#include "cycles.h"
#include "matching.h"
#include "table.h"

namespace anyon::ANYON_NAME {

// (1 + x)⁻⁴.
ANYON_INLINE Floats falloff(Floats x) {
  const Floats squared = (1 + x) * (1 + x);
  return 1 / (squared * squared);
}

// A bisected slice is a node. Node n is lane n % kLanes of block n / kLanes.
class Refinement {
 public:
  static constexpr uint32_t kLeaf = ~0u;

  Refinement(const Job& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job),
        cycles_(cycles),
        random_(random),
        grid_(job),
        waiting_(4 * cycles.particles + 5) {}

  void clear() { blocks_ = 0; }

  // The places of the pairs in the first half, then in the second.
  const TablePlace* places(uint32_t node) {
    return reinterpret_cast<TablePlace*>(places_.floats()) + node / kLanes * 2 * cycles_.pairs;
  }
  uint32_t child(uint32_t node, int half) const { return children_[2 * node + half]; }
  // The weight of the node's midpoints, over the chance that it was made.
  float boost(uint32_t node) const { return boosts_[node]; }
  uint32_t matching(uint32_t node) const { return matchings_[node]; }

  // Bisects whole samples with the midpoints from `words`. Returns the node of the first.
  uint32_t addRoots(const Point* start, const Point* end, Words sample, Floats budget, Mask live,
                    const Words* words) {
    Words chances[4];
    random_.fill(sample, splatWord(1), 2, chances);
    return split({start, end, sample, splatWord(1), budget, splat(1), live}, job_.firstSpread,
                 words, chances);
  }

  // Works until fewer than `least` slices wait: kLanes keeps the vectors full, and 1 finishes.
  void drain(int least) {
    while (waiting_.size() >= least) {
      LaneStack::Pop top = waiting_.pop();
      const Words sample = top.words(), slice = top.words(), parentSlot = top.words();
      const Floats budget = top.floats(), boost = top.floats();
      Positions start, end;
      takeEnds(top, cycles_.particles, start, end);
      Words words[2 * kMaxParticles];
      random_.fill(sample, slice, 2 * cycles_.particles, words);
      const uint32_t first = split({start, end, sample, slice, budget, boost, top.live()},
                                   job_.laterSpread, words + 2, words);
      for (int lane = 0; lane < top.count; lane++) children_[parentSlot[lane]] = first + lane;
    }
  }

 private:
  struct Slices {
    const Point *start, *end;
    Words sample, number;
    Floats budget, boost;
    Mask live;
  };

  ANYON_INLINE uint32_t addBlock(Floats boost, Words matching) {
    const uint32_t first = blocks_++ * kLanes;
    if (boosts_.size() < blocks_ * kLanes) {
      const size_t capacity = 2 * blocks_;
      boosts_.resize(capacity * kLanes);
      matchings_.resize(capacity * kLanes);
      children_.resize(2 * capacity * kLanes);
      places_.resize(capacity * 2 * cycles_.pairs * sizeof(TablePlace) / sizeof(Floats));
    }
    storeWords(&boosts_[first], (Words)boost);
    storeWords(&matchings_[first], matching);
    memset(&children_[2 * first], 0xff, 2 * sizeof(Words));
    return first;
  }

  // Makes a node of each slice, and lets the halves wait that are to be bisected in turn.
  uint32_t split(const Slices& slices, float spread, const Words* words, const Words* chances) {
    const int particles = cycles_.particles;
    const Floats rate = rateOf(slices.number);
    Positions middle;
    WideGaussians gaussians(random_, spread);
    bisect(particles, slices.start, slices.end, rate, gaussians, words, middle);
    const Floats weight = gaussians.weight(), budget = slices.budget * weight;
    const uint32_t first =
        addBlock(slices.boost * weight, closestPairs(particles, slices.start, slices.end, rate));
    const Mask live = slices.live & (2 * slices.number >> job_.deepestLevel == 0);

    TablePlace* place = const_cast<TablePlace*>(places(first));
    for (int half = 0; half < 2; half++) {
      const Point* from = half ? middle : slices.start;
      const Point* to = half ? slices.end : middle;
      Nearest nearest[kMaxParticles];
      for (int i = 0; i < particles; i++) nearest[i].clear();
      for (int j = 1; j < particles; j++) {
        for (int i = 0; i < j; i++) {
          const Point a = from[j] - from[i], b = to[j] - to[i];
          const Chord chord(a, b, 2 * rate);
          *place++ = grid_.locate(chord, crossesAxis(a, b));
          nearest[i].add(chord.clearance()), nearest[j].add(chord.clearance());
        }
      }

      Floats conflict = splat(kNever);
      for (int i = 0; i < particles; i++)
        conflict = min(conflict, nearest[i].first + nearest[i].second);
      const Floats chance = min(budget * falloff(conflict * job_.urgencyScale), splat(1));
      const Mask goesOn =
          live & (conflict < job_.conflictLimit) & (random_.uniform(chances[half]) < chance);

      LaneStack::Push push = waiting_.push(laneBits(goesOn));
      push.put(slices.sample), push.put(2 * slices.number + half),
          push.put(2 * (first + laneIndex()) + half);
      const Floats boost = 1 / chance;
      push.put(budget * boost * job_.budgetDecay), push.put(boost);
      putEnds(push, particles, from, to);
    }
    return first;
  }

  const Job& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  const TableGrid grid_;
  LaneStack waiting_;
  size_t blocks_ = 0;
  VectorBuffer places_;
  std::vector<uint32_t> children_, matchings_;
  std::vector<float> boosts_;
};

}  // namespace anyon::ANYON_NAME
