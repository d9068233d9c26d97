// Counts the half turns of every pair in every sample of a chunk: see src/engine/ts/windings.ts.
//
// Formula: Q = Σ_slices (crossing + 2m), bisecting while d₁ + d₂ < D.
// Units:   half turns.
// Lanes:   a slice that waits, of any sample and level.
#pragma once

#include "bisection.h"

namespace anyon::ANYON_NAME {

// cos παQ − 1 = −2 sin²(παQ/2), which keeps its precision at small α.
ANYON_INLINE Floats cosineLessOne(double alpha, Words halfTurns) {
  // α/4 in units of 2⁻³²: times Q, half the phase as a fraction of a turn.
  const Floats sine = direction(halfTurns * uint32_t(alpha * 0x1p30 + .5)).y;
  return -2 * sine * sine;
}

// α/2 in units of 2⁻³²: times Q, the phase as a fraction of a turn.
ANYON_INLINE uint32_t angleOf(double alpha) { return uint32_t(alpha * 0x1p31 + .5); }

// e^(−iπαQ), from that product.
ANYON_INLINE Single phaseAt(Words turn) {
  const Point phase = direction(turn);
  return {phase.x, -phase.y};
}

ANYON_INLINE Single phaseOf(double alpha, Words halfTurns) {
  return phaseAt(halfTurns * angleOf(alpha));
}

class Windings : public Bisection<Windings> {
 public:
  // Whole numbers modulo 2³², as [pair][sample].
  alignas(64) uint32_t halfTurns[kMaxPairs * kChunkSamples];

  Windings(const WindingJob& job, const Cycles& cycles, const ChunkRandom& random)
      : Bisection(job, cycles, random, 4) {}

  void clear() { memset(halfTurns, 0, 4 * cycles_.pairs * kChunkSamples); }

  // The Q of all pairs, for the samples from number `first` on.
  ANYON_INLINE Words total(int first) const {
    Words sum = {};
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      sum += loadWords(halfTurns + pair * kChunkSamples + first);
    }
    return sum;
  }

  // Finishes the `open` pairs in both halves of a slice, but for those in conflict, which wait.
  void resolveHalves(const Point* start, const Point* middle, const Point* end, Words sample,
                     Words slice, Words open, const Words* words) {
    words += midpointWords();
    resolve<0>(start, middle, sample, 2 * slice, open, words);
    resolve<1>(middle, end, sample, 2 * slice + 1, open, words);
  }

  void addEvents() {
    LaneStack::Pop top = events_.pop();
    const Words tag = top.words(), slice = top.words(), slot = slotOf(tag);
    const Floats dot = top.floats(), cross = top.floats();
    const Chord chord(dot, cross);
    const Ints added = crossing((Ints)(tag << 16) < 0, chord) + 2 * turnsOf(tag, slice, chord);
    for (int lane = 0; lane < top.count; lane++) halfTurns[slot[lane]] += added[lane];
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

    const Floats limit = limitOf(slice);
    Words stillOpen = {};
    for (int j = 1, pair = 0; j < particles; j++) {
      for (int i = 0; i < j; i++, pair++) {
        const Floats clearance = clearances[pair];
        const Floats neighbour =
            min(nearest[i].otherThan(clearance), nearest[j].otherThan(clearance));
        const Mask inConflict = clearance + neighbour < limit;
        stillOpen |= (Words)inConflict & 1u << pair;

        const Words leading = leadingBits(words[pair], kHalf);
        const Mask crossed = crossesAxis(start[j] - start[i], end[j] - end[i]);
        LaneStack::Push event = events_.push(
            laneBits((clearance < kNever) & ~inConflict & (mayTurn(leading, clearance) | crossed)));
        event.put(tagOf(leading, sample, pair) | ((Words)crossed & 1u << 15));
        event.put(slice), event.put(dots[pair]), event.put(crosses[pair]);
      }
    }
    postpone(particles, start, end, sample, slice, stillOpen);
  }
};

}  // namespace anyon::ANYON_NAME
