// The algebra of `smooth`: walks one sample's tree of slices, with a group of α in the lanes.
// src/engine/ts/refinement.ts explains it.
#pragma once

#include "factor.h"
#include "refinement.h"

namespace anyon::ANYON_NAME {

// `Number` is Factor or PreciseFactor.
template <typename Number>
class Evaluation {
 public:
  Evaluation(const Job& job, Refinement& refinement)
      : job_(job), refinement_(refinement), pairs_(job.pairs()), registers_(job.registers()) {
    changes_.resize(2 * registers_ * Number::kParts);
  }

  // Writes each observable's value, before the weight, in the real half of a factor.
  void evaluate(const Factor* table, const TablePlace* places, int lane, uint32_t root,
                Factor* values) {
    table_ = table;
    Number* whole = frame(0);
    for (size_t pair = 0; pair < pairs_; pair++)
      assign(whole[pair], lookUp(table, places[pair], lane));
    const uint32_t* operands = job_.products.data();
    for (size_t r = pairs_, end = registers_; r < end; r++, operands += 2) {
      whole[r] = product(whole[operands[0]], whole[operands[1]]);
    }
    if (root != Refinement::kLeaf) refine(root, 1, whole);

    for (size_t observable = 0, term = 0; observable < job_.termEnds.size(); observable++) {
      Number value = {};
      for (const size_t end = job_.termEnds[observable]; term < end; term++) {
        value = value + whole[job_.termRegisters[term]] * job_.termCoefficients[term];
      }
      assign(values[observable], value + job_.constants[observable]);
    }
  }

 private:
  // The registers of the two halves of a slice.
  ANYON_INLINE Number* frame(int level) {
    if (level == levels_) frames_[levels_++].resize(2 * registers_ * Number::kParts);
    return reinterpret_cast<Number*>(frames_[level].floats());
  }

  __attribute__((noinline)) void refine(uint32_t node, int level, Number* whole) {
    const size_t pairs = pairs_, registers = registers_;
    const Factor* table = table_;
    Number *first = frame(level), *second = first + registers;
    const TablePlace* places = refinement_.places(node);
    const int lane = node % kLanes;
    for (size_t pair = 0; pair < pairs; pair++) {
      assign(first[pair], lookUp(table, places[pair], lane));
      assign(second[pair], lookUp(table, places[pairs + pair], lane));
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
    correct(node, first, second, whole);
  }

  ANYON_INLINE void correct(uint32_t node, const Number* first, const Number* second,
                            Number* whole) {
    const size_t pairs = pairs_, registers = registers_;
    Number *matched = reinterpret_cast<Number*>(changes_.floats()), *linear = matched + registers;
    const uint32_t matching = refinement_.matching(node);
    for (size_t pair = 0; pair < pairs; pair++) {
      static constexpr float kFlags[] = {0, 1};
      const Number change = product(first[pair], second[pair]) - whole[pair];
      const Number taken = change * kFlags[matching >> pair & 1];
      matched[pair] = whole[pair] + taken;
      linear[pair] = change - taken;
    }
    const uint32_t* operands = job_.products.data();
    for (size_t r = pairs; r < registers; r++, operands += 2) {
      const size_t a = operands[0], b = operands[1];
      matched[r] = product(matched[a], matched[b]);
      linear[r] = productChange(whole[a], linear[a], whole[b], linear[b]);
    }
    const float boost = refinement_.boost(node);
    for (const size_t r : job_.tracked) {
      whole[r] = whole[r] + (product(first[r], second[r]) - matched[r] - linear[r]) * boost;
    }
  }

  const Job& job_;
  Refinement& refinement_;
  const size_t pairs_, registers_;
  const Factor* table_ = nullptr;
  VectorBuffer changes_, frames_[kMaxLevel + 2];
  int levels_ = 0;
};

}  // namespace anyon::ANYON_NAME
