// The points of a shifted lattice: see src/engine/ts/lattice.ts.
//
// Formula: word = reversed(point) × generator + shift, modulo 2³².
// Units:   2⁻³² of the unit interval.
// Lanes:   consecutive points.
#pragma once

#include "random.h"

namespace anyon::ANYON_NAME {

template <typename Word>
ANYON_INLINE Word reverseBits(Word x) {
  x = (x & 0x55555555u) << 1 | (x >> 1 & 0x55555555u);
  x = (x & 0x33333333u) << 2 | (x >> 2 & 0x33333333u);
  x = (x & 0x0f0f0f0fu) << 4 | (x >> 4 & 0x0f0f0f0fu);
  x = (x & 0x00ff00ffu) << 8 | (x >> 8 & 0x00ff00ffu);
  return x << 16 | x >> 16;
}

// Up from 0 to 1 and down again, which makes any function of it periodic.
ANYON_INLINE Words tent(Words word) { return word << 1 ^ (Words)((Ints)word >> 31); }

// Takes t to t − sin(2πt)/2π, and returns the slope.
ANYON_INLINE Floats ease(Words& word) {
  const Point turn = direction(word);
  word -= (Words)truncate(turn.y * (0x1p31f / kPi));
  return 1 - turn.x;
}

class Lattice {
 public:
  // For the samples from number `first` on, of one bin and one term.
  ANYON_INLINE void fill(const Threefry& cipher, uint32_t bin, uint32_t term, uint64_t first,
                         const uint32_t* generator, int count, Words* out) {
    const uint64_t place = (first >> 32) * kBinCount * kMaxSlices + bin * kMaxSlices + term;
    if (place != place_) drawShifts(cipher, bin, term, first >> 32, count);
    place_ = place;
    const Words fraction = reverseBits(laneIndex()) + reverseBits(uint32_t(first));
    for (int d = 0; d < count; d++) out[d] = fraction * generator[d] + shifts_[d % 4][d / 4];
  }

  // A uniform word for each chunk. Those of one bin are spread evenly.
  static ANYON_INLINE uint32_t toss(const Threefry& cipher, uint64_t chunk) {
    Words words[4];
    cipher.encrypt(splatWord(chunk % kBinCount), Words{}, splatWord(kMaxSlices),
                   splatWord(ChunkRandom::kShiftBlocks), words);
    return words[0][0] + reverseBits(uint32_t(chunk / kBinCount));
  }

 private:
  void drawShifts(const Threefry& cipher, uint32_t bin, uint32_t term, uint32_t pass, int count) {
    for (int block = 0; 4 * block < count; block += kLanes) {
      Words words[4];
      cipher.encrypt(splatWord(bin), splatWord(pass), splatWord(term),
                     ChunkRandom::kShiftBlocks + block + laneIndex(), words);
      for (int k = 0; k < 4; k++) storeWords(shifts_[k] + block, words[k]);
    }
  }

  uint64_t place_ = ~uint64_t{0};
  uint32_t shifts_[4][kMaxWords / 4 + kLanes];
};

}  // namespace anyon::ANYON_NAME
