// Halves the slices that are in conflict: see src/engine/ts/bisection.ts.
//
// Formula: a slice is bisected while d₁ + d₂ < D for two pairs that share a particle.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a slice that waits, of any sample and level.
#pragma once

#include "cycles.h"
#include "draw.h"

namespace anyon::ANYON_NAME {

// A sample of `count` starts with so many slices.
constexpr int kQuarters = 4;

constexpr int kMaxSliceWords = 2 * kMaxParticles + kMaxPairs;

// The random words of a sample as a whole, and of its slices 1, 2 and 3.
struct QuarterWords {
  Words start[2 * kMaxParticles], slices[3][kMaxSliceWords];

  ANYON_INLINE QuarterWords(const ChunkRandom& random, Words sample, int startCount,
                            int sliceCount) {
    random.fill(sample, Words{}, startCount, start);
    for (int s = 0; s < 3; s++) random.fill(sample, splatWord(s + 1), sliceCount, slices[s]);
  }
};

// `Own` finishes a slice or postpones it in `resolveHalves`, and empties `events_` in `addEvents`.
template <typename Own>
class Bisection {
 public:
  // A bisection reads the midpoints' words, then one for each pair.
  int midpointWords() const { return 2 * cycles_.particles - 2; }
  int wordCount() const { return midpointWords() + cycles_.pairs; }

  // Works until fewer than `least` entries wait: kLanes keeps the vectors full, and 1 finishes.
  void drain(int least) {
    while (conflicts_.size() >= least) {
      bisectConflicts();
      while (events_.size() >= kLanes) own().addEvents();
    }
    while (events_.size() >= least) own().addEvents();
  }

 protected:
  Bisection(const WindingJob& job, const Cycles& cycles, const ChunkRandom& random, int eventFields)
      : job_(job),
        cycles_(cycles),
        random_(random),
        events_(eventFields),
        conflicts_(4 * cycles.particles + 3) {}

  // D, or at the deepest level a limit that nothing falls below.
  ANYON_INLINE Floats limitOf(Words slice) const {
    return slice >> job_.deepestLevel == 0 ? splat(job_.conflictLimit) : splat(-1);
  }

  ANYON_INLINE void postpone(int particles, const Point* start, const Point* end, Words sample,
                             Words slice, Words open) {
    LaneStack::Push conflict = conflicts_.push(laneBits(open != 0));
    conflict.put(sample), conflict.put(slice), conflict.put(open);
    putEnds(conflict, particles, start, end);
  }

  // The leading 16 bits of the draw's uniform number rule out a turn for nearly every pair.
  static ANYON_INLINE Words leadingBits(Words word, int half) {
    return half ? word >> 16 : word & 0xffff;
  }
  static ANYON_INLINE Mask mayTurn(Words leading, Floats clearance) {
    return toFloats((Ints)leading) * 0x1p-16f < decayBound(clearance);
  }

  // Bit 15 is free.
  static ANYON_INLINE Words tagOf(Words leading, Words sample, int pair) {
    return leading << 16 | (sample + pair * kChunkSamples);
  }
  static ANYON_INLINE Words slotOf(Words tag) { return tag & 0x7fff; }

  ANYON_INLINE Ints turnsOf(Words tag, Words slice, const Chord& chord) const {
    const Words slot = slotOf(tag);
    Words words[4];
    random_.block(slot % kChunkSamples, slice, ChunkRandom::kDrawBlocks + slot / kChunkSamples,
                  words);
    const Floats uniform = (toFloats((Ints)(tag >> 16)) + random_.uniform(words[0])) * 0x1p-16f;
    return drawTurns(chord, uniform, words[1]);
  }

  const WindingJob& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  // Finished pairs that wait for their draw.
  LaneStack events_;

 private:
  ANYON_INLINE Own& own() { return static_cast<Own&>(*this); }

  void bisectConflicts() {
    LaneStack::Pop top = conflicts_.pop();
    const Words sample = top.words(), slice = top.words(), open = top.words() & (Words)top.live();
    Positions start, middle, end;
    takeEnds(top, cycles_.particles, start, end);
    Words words[kMaxSliceWords];
    random_.fill(sample, slice, wordCount(), words);
    WideGaussians gaussians(random_, 1);
    const Floats half = .5f / rateOf(slice);
    bridge(cycles_.masses, start, end, half, half, gaussians, words, middle);
    own().resolveHalves(start, middle, end, sample, slice, open, words);
  }

  // Slices that wait for a bisection.
  LaneStack conflicts_;
};

}  // namespace anyon::ANYON_NAME
