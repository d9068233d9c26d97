// The braid of one sample, as a word: see src/engine/ts/braids/word.ts.
//
// Formula: a product of powers of the exchanges of neighbouring strands.
// Units:   half turns, counterclockwise.
// Lanes:   none.
#pragma once

#include "crossings.h"

namespace anyon::ANYON_NAME {

// An order of the strands has 8 bits for each particle: the set of those to its left.
using Order = uint64_t;

ANYON_INLINE uint32_t leftIn(Order order, int particle) { return order >> 8 * particle & 0xff; }

// By the index of a pair: its two particles, and the bits of an order that change when they cross.
struct StrandPairs {
  int lower[kMaxPairs] = {}, upper[kMaxPairs] = {};
  Order flips[kMaxPairs] = {};

  constexpr StrandPairs() {
    for (int j = 1, pair = 0; j < kMaxStrands; j++) {
      for (int i = 0; i < j; i++, pair++) {
        lower[pair] = i, upper[pair] = j;
        flips[pair] = Order{1} << (8 * i + j) | Order{1} << (8 * j + i);
      }
    }
  }
};
constexpr StrandPairs kStrandPairs;

struct Letter {
  int64_t pair, power;
  Order after;

  // Sets of particles: the two of the letter, and those to their left.
  ANYON_INLINE uint32_t strands() const { return 1u << lower() | 1u << upper(); }
  ANYON_INLINE uint32_t left() const { return leftIn(after, lower()) & leftIn(after, upper()); }
  ANYON_INLINE int lower() const { return kStrandPairs.lower[pair]; }
  ANYON_INLINE int upper() const { return kStrandPairs.upper[pair]; }
};

// It is small, so that it can stay in registers. Its letters lie in memory that it borrows.
class BraidWord {
 public:
  // The letters that so many calls of `cross` and `turn`, and then `close`, may need.
  static ANYON_INLINE size_t roomFor(size_t steps) { return (steps + 1) * kMaxPairs + 2; }

  ANYON_INLINE BraidWord(Order start, Letter* room) : first_(room), last_(room), order_(start) {
    // This one has no pair, so that every letter has one before it.
    *room = {-1, 0, 0};
  }

  ANYON_INLINE const Letter* begin() const { return first_ + 1; }
  ANYON_INLINE const Letter* end() const { return last_ + 1; }

  // Each of the `pairs` crosses once.
  ANYON_INLINE void cross(uint32_t pairs, uint32_t clockwise) {
    while (pairs != 0) {
      uint32_t untried = pairs;
      // A last pair is always one of neighbours.
      while ((untried & (untried - 1)) != 0 && !areNeighbours(__builtin_ctz(untried))) {
        untried &= untried - 1;
      }
      const int pair = __builtin_ctz(untried);
      exchange(pair, 1 - 2 * int(clockwise >> pair & 1));
      pairs ^= 1u << pair;
    }
  }

  // Carries the pair's first strand to its second along their segment, turns them, and goes back.
  ANYON_INLINE void turn(int pair, int64_t turns, uint32_t orientations) {
    const int i = kStrandPairs.lower[pair], j = kStrandPairs.upper[pair];
    int passed[kMaxStrands], senses[kMaxStrands], count = 0;
    for (; between(i, j) != 0; count++) {
      uint32_t rest = between(i, j);
      while (between(i, __builtin_ctz(rest)) != 0) rest &= rest - 1;
      const int k = __builtin_ctz(rest);
      passed[count] = pairIndex(std::min(i, k), std::max(i, k));
      senses[count] = sideOf(i, j, k, orientations);
      exchange(passed[count], senses[count]);
    }
    add(pair, 2 * turns);
    while (count-- > 0) exchange(passed[count], -senses[count]);
  }

  // Turns the ends back onto the starts, clockwise. Only twisted paths have anything left to do.
  ANYON_INLINE void close(Order start, const Cycles& cycles) {
    uint32_t pairs = 0;
    for (int pair = 0; pair < cycles.pairs; pair++) {
      const int i = kStrandPairs.lower[pair], j = kStrandPairs.upper[pair];
      const uint32_t atStart = leftIn(start, cycles.next[j]) >> cycles.next[i];
      pairs |= ((atStart ^ leftIn(order_, j) >> i) & 1) << pair;
    }
    cross(pairs, ~0u);
  }

  // False if some cycles pass above all the others, and so can be lifted off them.
  ANYON_INLINE bool mayBeTangled(const Cycles& cycles) const {
    if (cycles.count == 1) return true;
    // Bit 8c + d says that cycle d passes below cycle c.
    uint64_t below = 0;
    for (const Letter& letter : *this) {
      const int c = cycles.of[letter.lower()], d = cycles.of[letter.upper()];
      const bool lowerEndsLeft = leftIn(letter.after, letter.upper()) >> letter.lower() & 1;
      const int64_t power = lowerEndsLeft ? letter.power : -letter.power;
      below |= uint64_t{power != -1} << (8 * c + d) | uint64_t{power != 1} << (8 * d + c);
    }
    constexpr uint64_t kFirstBits = 0x010101010101;
    for (int via = 0; via < cycles.count; via++) {
      below |= (below >> via & kFirstBits) * (below >> 8 * via & 0xff);
    }
    const uint64_t all =
        (kFirstBits >> 8 * (kMaxStrands - cycles.count)) * ((1u << cycles.count) - 1);
    return below == all;
  }

 private:
  ANYON_INLINE uint32_t between(int i, int j) const {
    return (leftIn(order_, i) ^ leftIn(order_, j)) & ~(1u << i | 1u << j);
  }
  ANYON_INLINE bool areNeighbours(int pair) const {
    return between(kStrandPairs.lower[pair], kStrandPairs.upper[pair]) == 0;
  }

  // +1 if k lies to the left of the line from i to j, where i < j.
  static ANYON_INLINE int sideOf(int i, int j, int k, uint32_t orientations) {
    const int triple = k > j   ? tripleIndex(i, j, k)
                       : k > i ? tripleIndex(i, k, j)
                               : tripleIndex(k, i, j);
    const bool isReordered = k > i && k < j;
    return (orientations >> triple & 1) != isReordered ? 1 : -1;
  }

  ANYON_INLINE void exchange(int pair, int sense) {
    order_ ^= kStrandPairs.flips[pair];
    add(pair, sense);
  }

  // A letter of the same two strands as the last one joins it.
  ANYON_INLINE void add(int pair, int64_t power) {
    const int64_t joins = last_->pair == pair;
    power += last_->power & -joins;
    last_ += 1 - joins;
    last_->pair = pair, last_->power = power, last_->after = order_;
    last_ -= power == 0;
  }

  Letter *first_, *last_;
  Order order_;
};

}  // namespace anyon::ANYON_NAME
