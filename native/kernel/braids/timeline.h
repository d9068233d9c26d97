// Puts the crossings and turns of each sample in the order of their times. The TypeScript engine
// needs no such stage, as it bisects one sample at a time and from the start on.
//
// Formula: a counting sort by sample, and then a sort by key.
// Units:   those of the keys.
// Lanes:   the keys of one sample.
#pragma once

#include "word.h"

namespace anyon::ANYON_NAME {

class Timeline {
 public:
  // Each sample gets a word for each of so many equal `pieces` of its time: 1 or kQuarters.
  Timeline(const Cycles& cycles, const LaneStack& log, int pieces = 1)
      : cycles_(cycles), log_(log), pieces_(pieces) {}

  // Notes the order along x in which each piece starts, for the samples from number `first` on.
  ANYON_INLINE void setStarts(int first, const Positions* at) {
    for (int piece = 0; piece < pieces_; piece++) {
      Words orders[2] = {};
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++) {
          const Words isReversed = (Words)(at[piece][j].x < at[piece][i].x);
          orders[i / 4] |= isReversed & 1u << (8 * (i % 4) + j);
          orders[j / 4] |= ~isReversed & 1u << (8 * (j % 4) + i);
        }
      }
      for (int part = 0; part < 2; part++) {
        storeWords(orders_[part] + groupOf(first, piece), orders[part]);
      }
    }
  }

  // Call this once the log of the chunk is complete.
  ANYON_STAGE void groupBySample() {
    const uint32_t *samples = log_.field(Crossings::kSample), *keys = log_.field(Crossings::kKey);
    const size_t size = log_.size();
    const int groups = pieces_ * kChunkSamples;
    if (keys_.size() < size + kLanes) keys_.resize(size + kLanes), entries_.resize(size);
    memset(starts_, 0, (groups + 1) * sizeof starts_[0]);
    for (size_t entry = 0; entry < size; entry++) {
      starts_[groupOf(samples[entry], pieceOf(keys[entry]))]++;
    }
    for (int group = 0; group < groups; group++) starts_[group + 1] += starts_[group];
    for (size_t entry = 0; entry < size; entry++) {
      const uint32_t place = --starts_[groupOf(samples[entry], pieceOf(keys[entry]))];
      keys_[place] = keys[entry], entries_[place] = entry;
    }
  }

  // The word is valid until the next call. The last piece also closes the braid.
  ANYON_STAGE BraidWord wordOf(int sample, int piece = 0) {
    const int group = groupOf(sample, piece);
    const uint32_t count = starts_[group + 1] - starts_[group];
    sort(keys_.data() + starts_[group], entries_.data() + starts_[group], count);
    const uint32_t *details = log_.field(Crossings::kDetail),
                   *turns = log_.field(Crossings::kTurns);
    if (letters_.size() < BraidWord::roomFor(count)) letters_.resize(2 * BraidWord::roomFor(count));
    BraidWord word(orderOf(group), letters_.data());
    for (uint32_t k = 0; k < count; k++) {
      const uint32_t entry = sorted_[k], kind = sorted_[k] >> 32 & Crossings::kCrossed;
      if (kind == Crossings::kCrossed) {
        word.cross(details[entry] & 0xffff, details[entry] >> 16);
      } else {
        word.turn(kind, int32_t(turns[entry]), details[entry]);
      }
    }
    if (piece + 1 == pieces_) word.close(orderOf(groupOf(sample, 0)), cycles_);
    return word;
  }

 private:
  // Up to so many keys, it is faster to count the smaller ones for each than to sort them.
  static constexpr uint32_t kMostRanked = 24 * kLanes;

  static ANYON_INLINE int groupOf(int sample, int piece) { return piece * kChunkSamples + sample; }
  ANYON_INLINE int pieceOf(uint32_t key) const { return uint64_t{key} * pieces_ >> 32; }
  ANYON_INLINE Order orderOf(int group) const {
    return Order{orders_[1][group]} << 32 | orders_[0][group];
  }

  // No two keys of a sample are equal.
  ANYON_INLINE void sort(const uint32_t* keys, const uint32_t* entries, uint32_t count) {
    if (sorted_.size() < count) sorted_.resize(2 * count);
    if (count > kMostRanked) {
      for (uint32_t k = 0; k < count; k++) sorted_[k] = uint64_t{keys[k]} << 32 | entries[k];
      return std::sort(sorted_.begin(), sorted_.begin() + count);
    }
    uint32_t ranks[kMostRanked];
    for (uint32_t first = 0; first < count; first += kLanes) {
      const Words ranked = loadWords(keys + first);
      Words smaller = {};
      for (uint32_t k = 0; k < count; k++) smaller = keys[k] < ranked ? smaller + 1 : smaller;
      storeWords(ranks + first, smaller);
    }
    for (uint32_t k = 0; k < count; k++) sorted_[ranks[k]] = uint64_t{keys[k]} << 32 | entries[k];
  }

  const Cycles& cycles_;
  const LaneStack& log_;
  const int pieces_;
  std::vector<Letter> letters_;
  // The two halves of each group's order. A group is one piece of one sample.
  uint32_t orders_[2][kQuarters * kChunkSamples];
  // Where each group begins in `keys_` and `entries_`.
  uint32_t starts_[kQuarters * kChunkSamples + 1];
  std::vector<uint32_t> keys_, entries_;
  // Each key above its entry of the log.
  std::vector<uint64_t> sorted_;
};

}  // namespace anyon::ANYON_NAME
