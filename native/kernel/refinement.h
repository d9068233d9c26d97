// The geometry of `smooth`: grows each sample's tree of bisected slices, a vector of them at a
// time.
#pragma once

#include "cycles.h"
#include "table.h"

namespace anyon::ANYON_NAME {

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
  // One over the chance that the node was made, given its parent.
  float boost(uint32_t node) const { return boosts_[node]; }

  // Bisects whole samples with the midpoints from `words`. Returns the node of the first.
  uint32_t addRoots(const Point* start, const Point* end, Words sample, Floats budget, Mask live,
                    const Words* words) {
    Words chances[4];
    random_.fill(sample, splatWord(1), 2, chances);
    const uint32_t first = addBlock(splat(1));
    split(first, start, end, sample, splatWord(1), budget, live, words, chances);
    return first;
  }

  // Works until fewer than `least` slices wait: kLanes keeps the vectors full, and 1 finishes.
  void drain(int least) {
    while (waiting_.size() >= least) {
      LaneStack::Pop top = waiting_.pop();
      const Words sample = top.words(), slice = top.words(), parentSlot = top.words();
      const Floats budget = top.floats();
      const uint32_t first = addBlock(top.floats());
      for (int lane = 0; lane < top.count; lane++) children_[parentSlot[lane]] = first + lane;
      Positions start, end;
      takeEnds(top, cycles_.particles, start, end);
      Words words[2 * kMaxParticles];
      random_.fill(sample, slice, 2 * cycles_.particles, words);
      split(first, start, end, sample, slice, budget, top.live(), words + 2, words);
    }
  }

 private:
  ANYON_INLINE uint32_t addBlock(Floats boost) {
    const uint32_t first = blocks_++ * kLanes;
    if (boosts_.size() < blocks_ * kLanes) {
      const size_t capacity = 2 * blocks_;
      boosts_.resize(capacity * kLanes);
      children_.resize(2 * capacity * kLanes);
      places_.resize(capacity * 2 * cycles_.pairs * sizeof(TablePlace) / sizeof(Floats));
    }
    storeWords(&boosts_[first], (Words)boost);
    memset(&children_[2 * first], 0xff, 2 * sizeof(Words));
    return first;
  }

  void split(uint32_t first, const Point* start, const Point* end, Words sample, Words slice,
             Floats budget, Mask live, const Words* words, const Words* chances) {
    const int particles = cycles_.particles;
    const Floats rate = rateOf(slice);
    Positions middle;
    bisect(particles, start, end, rate, random_, words, middle);
    live &= 2 * slice >> job_.deepestLevel == 0;

    TablePlace* place = const_cast<TablePlace*>(places(first));
    for (int half = 0; half < 2; half++) {
      const Point* from = half ? middle : start;
      const Point* to = half ? end : middle;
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
      const Floats damping = 1 + conflict * job_.urgencyScale;
      const Floats chance = min(budget / ((damping * damping) * (damping * damping)), splat(1));
      const Mask goesOn =
          live & (conflict < job_.conflictLimit) & (random_.uniform(chances[half]) < chance);

      LaneStack::Push push = waiting_.push(laneBits(goesOn));
      push.put(sample), push.put(2 * slice + half), push.put(2 * (first + laneIndex()) + half);
      const Floats boost = 1 / chance;
      push.put(budget * boost * job_.budgetDecay), push.put(boost);
      putEnds(push, particles, from, to);
    }
  }

  const Job& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  const TableGrid grid_;
  LaneStack waiting_;
  size_t blocks_ = 0;
  VectorBuffer places_;
  std::vector<uint32_t> children_;
  std::vector<float> boosts_;
};

}  // namespace anyon::ANYON_NAME
