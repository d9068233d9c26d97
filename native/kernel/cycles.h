// The cycles of a partition, and spanning trees over them.
//
// Formula: Σ over trees of Π links, and the least Σ links of a tree.
// Units:   those of the links.
// Lanes:   a sample.
#pragma once

#include "slice.h"
#include "stack.h"

namespace anyon::ANYON_NAME {

struct Cycles {
  int count, particles = 0, pairs;
  // Cycle c holds the particles first[c] … first[c + 1] − 1.
  int first[kMaxParticles + 1] = {};
  int of[kMaxParticles] = {};
  // The particle whose start is this one's end.
  int next[kMaxParticles] = {};
  Masses masses;
  // A bundle is pairs of one coupling. First come those that join each pair of cycles, the links.
  // The others hold the pairs inside the cycles.
  int bundles, bundleOf[kMaxPairs] = {}, couplingOf[kMaxPairs + 1] = {};
  // The reverse: bundle b holds the pairs members[firstMember[b] … firstMember[b + 1] − 1].
  int members[kMaxPairs] = {}, firstMember[kMaxPairs + 2] = {};

  explicit Cycles(const SharedJob& job) : Cycles(job, job.cycles) {}

  Cycles(const SharedJob& job, const std::vector<uint32_t>& lengths)
      : count(lengths.size()), pairs(job.pairs()), masses(job), bundles(links()) {
    for (int c = 0; c < count; c++) {
      first[c + 1] = first[c] + lengths[c];
      for (; particles < first[c + 1]; particles++) {
        of[particles] = c;
        next[particles] = particles + 1 < first[c + 1] ? particles + 1 : first[c];
      }
    }
    for (int j = 1; j < particles; j++) {
      for (int i = 0; i < j; i++) {
        const int coupling = job.pairCouplings[pairIndex(i, j)];
        int bundle = of[i] == of[j] ? links() : pairIndex(of[i], of[j]);
        while (of[i] == of[j] && bundle < bundles && couplingOf[bundle] != coupling) bundle++;
        if (bundle == bundles) bundles++;
        bundleOf[pairIndex(i, j)] = bundle, couplingOf[bundle] = coupling;
      }
    }
    for (int bundle = 0, member = 0; bundle < bundles; bundle++) {
      for (int pair = 0; pair < pairs; pair++) {
        if (bundleOf[pair] == bundle) members[member++] = pair;
      }
      firstMember[bundle + 1] = member;
    }
  }

  int links() const { return count * (count - 1) / 2; }
};

// Each particle's position at the ends of the slices.
struct Strands {
  Positions at[kMaxSlices + 1];
  int slices = 1;

  explicit Strands(const Cycles& cycles) : cycles_(cycles) {}

  // Each strand ends where the next of its cycle starts.
  ANYON_INLINE void close() {
    for (int i = 0; i < cycles_.particles; i++) at[slices][i] = at[0][cycles_.next[i]];
  }

  // Twisted strands hide these four and `close`: see sectors/paths.h.
  ANYON_INLINE Point turnedBack(Point point) const { return point; }
  static constexpr int kOwnFields = 0;
  ANYON_INLINE void putOwn(LaneStack::Push&) const {}
  ANYON_INLINE void takeOwn(LaneStack::Pop&) {}

 protected:
  const Cycles& cycles_;
};

// Σ over spanning trees of Π links, by star-mesh elimination, which never subtracts. Uses up
// `links`.
ANYON_INLINE Floats treeSum(int cycles, Floats* links) {
  Floats sum = splat(1);
  for (int k = cycles - 1; k > 0; k--) {
    const Floats* star = links + pairIndex(0, k);
    Floats degree = splat(1e-30f);
    for (int i = 0; i < k; i++) degree += star[i];
    sum *= degree;
    for (int j = 1; j < k; j++) {
      const Floats share = star[j] / degree;
      for (int i = 0; i < j; i++) links[pairIndex(i, j)] += star[i] * share;
    }
  }
  return sum;
}

// The length of the shortest spanning tree. Uses up `links`.
ANYON_INLINE Floats shortestTree(int cycles, Floats* links) {
  Floats length = {};
  for (int k = cycles - 1; k > 0; k--) {
    const Floats* star = links + pairIndex(0, k);
    Floats shortest = star[0];
    for (int j = 1; j < k; j++) {
      shortest = min(shortest, star[j]);
      for (int i = 0; i < j; i++) {
        links[pairIndex(i, j)] = min(links[pairIndex(i, j)], max(star[i], star[j]));
      }
    }
    length += shortest;
  }
  return length;
}

}  // namespace anyon::ANYON_NAME
