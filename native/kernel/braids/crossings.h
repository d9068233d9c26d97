// Finds what the strands do in each slice without a conflict: see
// src/engine/ts/braids/crossings.ts.
//
// Formula: the pairs whose order along x changes, and the whole turns that each pair draws.
// Units:   times in 2⁻³² β.
// Lanes:   a slice that waits, of any sample and level.
#pragma once

#include "../bisection.h"

namespace anyon::ANYON_NAME {

ANYON_INLINE int tripleIndex(int i, int j, int k) {
  return k * (k - 1) * (k - 2) / 6 + pairIndex(i, j);
}

class Crossings : public Bisection<Crossings> {
 public:
  // The fields of `log`. A key is the start of the slice, plus the pair that turns or else
  // kCrossed. The detail of a turn has a bit for each triple that lies counterclockwise. That of
  // the crossings has a bit for each pair that crosses, and 16 places higher one if it is
  // clockwise.
  enum Field { kSample, kKey, kDetail, kTurns, kFields };
  static constexpr uint32_t kCrossed = 15;

  // All that happens in a chunk, in no order.
  LaneStack log{kFields};

  Crossings(const WindingJob& job, const Cycles& cycles, const ChunkRandom& random)
      : Bisection(job, cycles, random, 5) {}

  // Starts the samples in the `live` lanes, from the ends of their quarters.
  ANYON_INLINE void resolveQuarters(const Positions* at, Words sample, Words live) {
    for (int half = 0; half < 2; half++, at += 2) {
      const Words slice = splatWord(2 + half);
      Words words[kMaxSliceWords];
      random_.fill(sample, slice, wordCount(), words);
      resolveHalves(at[0], at[1], at[2], sample, slice, live, words);
    }
  }

  // Every pair stays open until its slice has no conflict, so `open` only marks the live lanes.
  void resolveHalves(const Point* start, const Point* middle, const Point* end, Words sample,
                     Words slice, Words open, const Words* words) {
    const Point* const at[] = {start, middle, end};
    words += midpointWords();
    switch (cycles_.particles) {
      case 2:
        return resolveBoth<2>(at, sample, slice, open, words);
      case 3:
        return resolveBoth<3>(at, sample, slice, open, words);
      case 4:
        return resolveBoth<4>(at, sample, slice, open, words);
      case 5:
        return resolveBoth<5>(at, sample, slice, open, words);
      default:
        return resolveBoth<kMaxStrands>(at, sample, slice, open, words);
    }
  }

  void addEvents() {
    LaneStack::Pop top = events_.pop();
    const Words tag = top.words(), slice = top.words(), slot = slotOf(tag);
    const Floats dot = top.floats(), cross = top.floats();
    const Ints turns = turnsOf(tag, slice, Chord(dot, cross));
    LaneStack::Push entry = log.push(laneBits(top.live() & (turns != 0)));
    entry.put(slot % kChunkSamples), entry.put(startOf(slice) + slot / kChunkSamples);
    entry.put(top.words()), entry.put((Words)turns);
  }

 private:
  // The shift drops the slice's leading bit. A stale lane may hold any number.
  static ANYON_INLINE Words startOf(Words slice) {
    return slice << ((127 + 32 - ((Words)rateOf(slice) >> 23)) & 31);
  }

  template <int kStrands>
  struct Measurement {
    static constexpr int kPairs = kStrands * (kStrands - 1) / 2;
    Floats dots[kPairs], crosses[kPairs], clearances[kPairs];
    // As the details of the log.
    Words crossings, orientations;
    // The least d₁ + d₂.
    Floats leastSum;
  };

  // With a constant number of strands the loops unroll.
  template <int kStrands>
  ANYON_STAGE void resolveBoth(const Point* const* at, Words sample, Words slice, Words open,
                               const Words* words) {
    const Floats rate = rateOf(2 * slice), limit = limitOf(2 * slice);
    for (int half = 0; half < 2; half++) {
      Measurement<kStrands> measured;
      measure(at[half], at[half + 1], rate, measured);
      const Words stillOpen = measured.leastSum < limit ? open : Words{};
      postpone(kStrands, at[half], at[half + 1], sample, 2 * slice + half, stillOpen);
      finish(measured, laneBits(open != stillOpen), sample, 2 * slice + half, words, half);
    }
  }

  template <int kStrands>
  static ANYON_INLINE Words orientationsOf(const Point* at) {
    Words orientations = {};
    ANYON_UNROLL
    for (int k = 2; k < kStrands; k++) {
      ANYON_UNROLL
      for (int j = 1; j < k; j++) {
        ANYON_UNROLL
        for (int i = 0; i < j; i++) {
          const Point a = at[j] - at[i], b = at[k] - at[i];
          const Mask isCounterclockwise = a.x * b.y > a.y * b.x;
          orientations =
              isCounterclockwise ? orientations | 1u << tripleIndex(i, j, k) : orientations;
        }
      }
    }
    return orientations;
  }

  template <int kStrands>
  static ANYON_INLINE void measure(const Point* start, const Point* end, Floats rate,
                                   Measurement<kStrands>& slice) {
    Nearest nearest[kStrands];
    Words crossings = {};
    for (Nearest& two : nearest) two.clear();
    ANYON_UNROLL
    for (int j = 1; j < kStrands; j++) {
      ANYON_UNROLL
      for (int i = 0; i < j; i++) {
        const int pair = pairIndex(i, j);
        const Chord chord(start[j] - start[i], end[j] - end[i], rate);
        slice.dots[pair] = chord.dot, slice.crosses[pair] = chord.cross;
        slice.clearances[pair] = chord.clearance();
        nearest[i].add(chord.clearance()), nearest[j].add(chord.clearance());
        crossings = start[j].x < start[i].x ? crossings ^ 1u << pair : crossings;
        crossings = end[j].x < end[i].x ? crossings ^ 1u << pair : crossings;
        crossings = chord.clockwise() ? crossings | 1u << (16 + pair) : crossings;
      }
    }
    slice.crossings = crossings, slice.orientations = orientationsOf<kStrands>(start);
    slice.leastSum = splat(kNever);
    for (const Nearest& two : nearest) slice.leastSum = min(slice.leastSum, two.first + two.second);
  }

  template <int kStrands>
  ANYON_INLINE void finish(const Measurement<kStrands>& measured, uint32_t lanes, Words sample,
                           Words slice, const Words* words, int half) {
    LaneStack::Push entry = log.push(lanes & laneBits(measured.crossings << 16 != 0));
    entry.put(sample), entry.put(startOf(slice) + kCrossed), entry.put(measured.crossings);
    uint32_t turning[Measurement<kStrands>::kPairs];
    int entries = 0;
    ANYON_UNROLL
    for (int pair = 0; pair < measured.kPairs; pair++) {
      const Words leading = leadingBits(words[pair], half);
      turning[pair] = lanes & laneBits(mayTurn(leading, measured.clearances[pair]));
      entries += countLanes(turning[pair]);
    }
    LaneStack::Pushes pushes = events_.pushMany(measured.kPairs, entries);
    ANYON_UNROLL
    for (int pair = 0; pair < measured.kPairs; pair++) {
      LaneStack::Push event = pushes.next(turning[pair]);
      event.put(tagOf(leadingBits(words[pair], half), sample, pair)), event.put(slice);
      event.put(measured.dots[pair]), event.put(measured.crosses[pair]),
          event.put(measured.orientations);
    }
  }
};

}  // namespace anyon::ANYON_NAME
