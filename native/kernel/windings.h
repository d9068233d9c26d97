// Counts the half turns of every pair in every sample of a chunk: see src/engine/ts/windings.ts.
//
// Formula: Q = Σ_slices (crossing + 2m), bisecting while d₁ + d₂ < D.
// Units:   half turns.
// Lanes:   a slice that waits, of any sample and level.
#pragma once

#include "cycles.h"
#include "draw.h"

namespace anyon::ANYON_NAME {

// cos παQ − 1 = −2 sin²(παQ/2), which keeps its precision at small α.
ANYON_INLINE Floats cosineLessOne(double alpha, Words halfTurns) {
  // α/4 in units of 2⁻³²: times Q, half the phase as a fraction of a turn.
  const Floats sine = direction(halfTurns * uint32_t(alpha * 0x1p30 + .5)).y;
  return -2 * sine * sine;
}

class Windings {
 public:
  // Whole numbers modulo 2³², as [pair][sample].
  alignas(64) uint32_t halfTurns[kMaxPairs * kChunkSamples];

  Windings(const WindingJob& job, const Cycles& cycles, const ChunkRandom& random)
      : job_(job), cycles_(cycles), random_(random), conflicts_(4 * cycles.particles + 3) {}

  void clear() { memset(halfTurns, 0, 4 * cycles_.pairs * kChunkSamples); }

  // A bisection reads the midpoints' words, then one for each pair.
  int wordCount() const { return 2 * cycles_.particles - 2 + cycles_.pairs; }
  static constexpr int kMaxSliceWords = 2 * kMaxParticles + kMaxPairs;

  // Finishes the `open` pairs in both halves of a slice, but for those in conflict, which wait.
  void resolveHalves(const Point* start, const Point* middle, const Point* end, Words sample,
                     Words slice, Words open, const Words* words) {
    words += 2 * cycles_.particles - 2;
    resolve<0>(start, middle, sample, 2 * slice, open, words);
    resolve<1>(middle, end, sample, 2 * slice + 1, open, words);
  }

  // Works until fewer than `least` entries wait: kLanes keeps the vectors full, and 1 finishes.
  void drain(int least) {
    while (conflicts_.size() >= least) {
      bisectConflicts();
      while (events_.size() >= kLanes) addEvents();
    }
    while (events_.size() >= least) addEvents();
  }

 private:
  template <int kHalf>
  ANYON_INLINE void resolve(const Point* start, const Point* end, Words sample, Words slice,
                            Words open, const Words* words) {
    const int particles = cycles_.particles;
    const Floats rate = rateOf(slice);
    Floats dots[kMaxPairs], crosses[kMaxPairs], clearances[kMaxPairs];
    Nearest nearest[kMaxParticles];
    for (int i = 0; i < particles; i++) nearest[i].clear();
    for (int j = 1, pair = 0; j < particles; j++) {
      for (int i = 0; i < j; i++, pair++) {
        const Chord chord(start[j] - start[i], end[j] - end[i],
                          rate * cycles_.masses.stiffness[pair]);
        dots[pair] = chord.dot, crosses[pair] = chord.cross;
        clearances[pair] = (open & 1u << pair) != 0 ? chord.clearance() : splat(kNever);
        nearest[i].add(clearances[pair]), nearest[j].add(clearances[pair]);
      }
    }

    const Floats limit = slice >> job_.deepestLevel == 0 ? splat(job_.conflictLimit) : splat(-1);
    Words stillOpen = {};
    for (int j = 1, pair = 0; j < particles; j++) {
      for (int i = 0; i < j; i++, pair++) {
        const Floats clearance = clearances[pair];
        const Floats neighbour =
            min(nearest[i].otherThan(clearance), nearest[j].otherThan(clearance));
        const Mask inConflict = clearance + neighbour < limit;
        stillOpen |= (Words)inConflict & 1u << pair;

        // The leading 16 bits of the draw's uniform number rule out a turn for nearly every pair.
        const Words leading = kHalf ? words[pair] >> 16 : words[pair] & 0xffff;
        const Mask mayTurn = toFloats((Ints)leading) * 0x1p-16f < decayBound(clearance);
        const Mask crossed = crossesAxis(start[j] - start[i], end[j] - end[i]);
        LaneStack::Push event =
            events_.push(laneBits((clearance < kNever) & ~inConflict & (mayTurn | crossed)));
        event.put(leading << 16 | ((Words)crossed & 1u << 15) | (sample + pair * kChunkSamples));
        event.put(slice), event.put(dots[pair]), event.put(crosses[pair]);
      }
    }

    LaneStack::Push conflict = conflicts_.push(laneBits(stillOpen != 0));
    conflict.put(sample), conflict.put(slice), conflict.put(stillOpen);
    putEnds(conflict, particles, start, end);
  }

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
    resolveHalves(start, middle, end, sample, slice, open, words);
  }

  void addEvents() {
    LaneStack::Pop top = events_.pop();
    const Words tag = top.words(), slice = top.words(), slot = tag & 0x7fff;
    const Floats dot = top.floats(), cross = top.floats();
    const Chord chord(dot, cross);
    Words words[4];
    random_.block(slot % kChunkSamples, slice, ChunkRandom::kDrawBlocks + slot / kChunkSamples,
                  words);
    const Floats uniform = (toFloats((Ints)(tag >> 16)) + random_.uniform(words[0])) * 0x1p-16f;
    const Ints added =
        crossing((Ints)(tag << 16) < 0, chord) + 2 * drawTurns(chord, uniform, words[1]);
    for (int lane = 0; lane < top.count; lane++) halfTurns[slot[lane]] += added[lane];
  }

  const WindingJob& job_;
  const Cycles& cycles_;
  const ChunkRandom& random_;
  // Slices that wait for a bisection.
  LaneStack conflicts_;
  // Finished pairs that cross the axis or may turn.
  LaneStack events_{4};
};

// A sample of `count` starts with so many slices.
constexpr int kQuarters = 4;

// The random words of a sample as a whole, and of its slices 1, 2 and 3.
struct QuarterWords {
  Words start[2 * kMaxParticles], slices[3][Windings::kMaxSliceWords];
};

}  // namespace anyon::ANYON_NAME
