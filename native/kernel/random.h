// Random numbers as a function of where they are used: see src/engine/ts/random.ts.
//
// Formula: words = Threefry(key, counter), and a Gaussian radius √(−2 variance ln u).
// Units:   2⁻³² of the unit interval, or of a turn.
// Lanes:   a counter.
#pragma once

#include "maths.h"

namespace anyon::ANYON_NAME {

// Threefry-4x32 with 13 rounds (Salmon, Moraes, Dror and Shaw, 2011).
class Threefry {
 public:
  Threefry(uint32_t a, uint32_t b, uint32_t c, uint32_t d)
      : key_{a, b, c, d, 0x1bd11bdau ^ a ^ b ^ c ^ d} {}

  ANYON_INLINE void encrypt(Words a, Words b, Words c, Words d, Words* out) const {
    constexpr int kRotations[8][2] = {{10, 26}, {11, 21}, {13, 27}, {23, 5},
                                      {6, 20},  {17, 11}, {25, 10}, {18, 20}};
#pragma GCC unroll 13
    for (int round = 0; round < 13; round++) {
      if (round % 4 == 0) {
        const uint32_t n = round / 4;
        a += key_[n];
        b += key_[n + 1];
        c += key_[(n + 2) % 5];
        d += key_[(n + 3) % 5] + n;
      }
      Words& first = round % 2 ? d : b;
      Words& second = round % 2 ? b : d;
      a += first;
      first = rotateLeft(first, kRotations[round % 8][0]) ^ a;
      c += second;
      second = rotateLeft(second, kRotations[round % 8][1]) ^ c;
    }
    out[0] = a, out[1] = b, out[2] = c, out[3] = d;
  }

 private:
  uint32_t key_[5];
};

// Slices are numbered as in a heap: 1 is the whole time, and s has the halves 2s and 2s + 1.
// Number 0 stands for the sample as a whole.
class ChunkRandom {
 public:
  static constexpr uint32_t kDrawBlocks = 1 << 8;
  static constexpr uint32_t kShiftBlocks = 1 << 10;

  ChunkRandom(const SharedJob& job, Stream stream)
      : cipher_(stream.seed, stream.seed >> 32, stream.index, job.integralKey),
        mask_(job.uniformMask) {}

  void start(uint64_t chunk) { firstSample_ = chunk * kChunkSamples; }

  // Four words. `sample` counts from the start of the chunk.
  ANYON_INLINE void block(Words sample, Words slice, Words index, Words* out) const {
    cipher_.encrypt(sample + uint32_t(firstSample_), splatWord(firstSample_ >> 32), slice, index,
                    out);
  }

  // At least `count` words, in whole blocks.
  ANYON_INLINE void fill(Words sample, Words slice, int count, Words* out) const {
    for (int i = 0; i < count; i += 4) block(sample, slice, splatWord(i / 4), out + i);
  }

  const Threefry& cipher() const { return cipher_; }

  // Uniform in [2⁻³², 1 − 2⁻²⁴].
  ANYON_INLINE Floats uniform(Words word) const {
    const Floats centre = splat(float(~mask_ >> 1) * .5f + .5f);
    return min((toFloats((Ints)((word & mask_) >> 1)) + centre) * 0x1p-31f, splat(1 - 0x1p-24f));
  }

 private:
  Threefry cipher_;
  uint32_t mask_;
  uint64_t firstSample_ = 0;
};

// Normal vectors in the plane, drawn with `spread` times their true variance. Long excursions are
// rare but add most of the noise, so it pays to visit them more often, at a lower weight.
class WideGaussians {
 public:
  ANYON_INLINE WideGaussians(const ChunkRandom& random, float spread)
      : random_(random), spread_(spread) {}

  // From two words.
  ANYON_INLINE Point draw(const Words* words, Floats variance) {
    const Floats logarithm = log(random_.uniform(words[0]));
    logarithms_ += logarithm;
    scale_ *= spread_;
    return direction(words[1]) * sqrt(-2 * spread_ * variance * logarithm);
  }

  // The true density of the draws so far over the one that they came from is scale × e^exponent.
  ANYON_INLINE double scale() const { return scale_; }
  ANYON_INLINE Floats exponent() const { return (spread_ - 1) * logarithms_; }

 private:
  const ChunkRandom& random_;
  float spread_;
  double scale_ = 1;
  Floats logarithms_ = {};
};

}  // namespace anyon::ANYON_NAME
