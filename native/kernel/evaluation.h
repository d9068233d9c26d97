// The algebra of `smooth`: walks one sample's tree of slices, with a group of α in the lanes.
#pragma once

#include "refinement.h"

namespace anyon::ANYON_NAME {

class Evaluation {
 public:
  Evaluation(const Job& job, Refinement& refinement)
      : job_(job), refinement_(refinement), pairs_(job.pairs()), registers_(job.registers()) {}

  // An unbiased estimate of each register's mean, given the ends of the whole time.
  ANYON_INLINE const Factor* registersOf(const Factor* table, const TablePlace* places, int lane,
                                         uint32_t root) {
    table_ = table;
    Factor* whole = frame(0);
    for (size_t pair = 0; pair < pairs_; pair++) whole[pair] = lookUp(table, places[pair], lane);
    const uint32_t* operands = job_.products.data();
    for (size_t r = pairs_, end = registers_; r < end; r++, operands += 2) {
      whole[r] = product(whole[operands[0]], whole[operands[1]]);
    }
    if (root != Refinement::kLeaf) refine(root, 1, whole);
    return whole;
  }

 private:
  // Two sets of registers. Level 0 has the whole time's, and the changes for every level.
  ANYON_INLINE Factor* frame(int level) {
    if (level == levels_) frames_[levels_++].resize(2 * registers_ * kParts);
    return reinterpret_cast<Factor*>(frames_[level].floats());
  }

  // Adds to a slice's registers what its bisection changes, less the part that is linear in the
  // pairs' changes: that has mean 0 and is only noise.
  void refine(uint32_t node, int level, Factor* whole) {
    const size_t pairs = pairs_, registers = registers_;
    const Factor* table = table_;
    Factor* first = frame(level);
    Factor* second = first + registers;
    const TablePlace* places = refinement_.places(node);
    const int lane = node % kLanes;
    for (size_t pair = 0; pair < pairs; pair++) {
      first[pair] = lookUp(table, places[pair], lane);
      second[pair] = lookUp(table, places[pairs + pair], lane);
    }
    const uint32_t* operands = job_.products.data();
    for (size_t r = pairs; r < registers; r++, operands += 2) {
      const size_t a = operands[0], b = operands[1];
      first[r] = product(first[a], first[b]);
      second[r] = product(second[a], second[b]);
    }

    for (int half = 0; half < 2; half++) {
      const uint32_t child = refinement_.child(node, half);
      if (child != Refinement::kLeaf) refine(child, level + 1, half ? second : first);
    }

    Factor* linear = frame(0) + registers;
    for (size_t pair = 0; pair < pairs; pair++) {
      linear[pair] = product(first[pair], second[pair]) - whole[pair];
    }
    operands = job_.products.data();
    for (size_t r = pairs; r < registers; r++, operands += 2) {
      const size_t a = operands[0], b = operands[1];
      linear[r] = productChange(whole[a], linear[a], whole[b], linear[b]);
    }
    const float boost = refinement_.boost(node);
    for (const size_t r : job_.tracked) {
      whole[r] = whole[r] + (product(first[r], second[r]) - whole[r] - linear[r]) * boost;
    }
  }

  const Job& job_;
  Refinement& refinement_;
  const size_t pairs_, registers_;
  const Factor* table_ = nullptr;
  VectorBuffer frames_[kMaxLevel + 2];
  int levels_ = 0;
};

}  // namespace anyon::ANYON_NAME
