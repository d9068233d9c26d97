// Sobol points under a nested scrambling: see src/engine/ts/sobol.ts.
#pragma once

#include "random.h"

namespace anyon::ANYON_NAME {

ANYON_INLINE Words reverseBits(Words x) {
  x = (x & 0x55555555u) << 1 | (x >> 1 & 0x55555555u);
  x = (x & 0x33333333u) << 2 | (x >> 2 & 0x33333333u);
  x = (x & 0x0f0f0f0fu) << 4 | (x >> 4 & 0x0f0f0f0fu);
  return (rotateLeft(x, 8) & 0x00ff00ffu) | (rotateLeft(x, 24) & 0xff00ff00u);
}

class SobolPoints {
 public:
  SobolPoints(const Job& job, int dimensions)
      : directions_(job.sobolDirections.data()), dimensions_(dimensions) {
    for (int d = 0; d < dimensions_; d++) {
      for (int lane = 0; lane < kLanes; lane++) acrossLanes_[d][lane] = digits(d, lane);
      for (int vector = 0; vector < kChunkSamples / kLanes; vector++) {
        acrossVectors_[d][vector] = digits(d, vector * kLanes);
      }
    }
  }

  void start(uint64_t chunk, const Threefry& cipher) {
    const uint64_t point = chunk / kBinCount * kChunkSamples;
    for (int first = 0; first < dimensions_; first += kLanes) {
      Words keys[4];
      cipher.encrypt(splatWord(chunk % kBinCount), splatWord(point >> kSobolBits), Words{},
                     ChunkRandom::kScramblingBlocks + first + laneIndex(), keys);
      for (int k = 0; k < 4; k++) storeWords(keys_[k] + first, keys[k]);
    }
    for (int d = 0; d < dimensions_; d++) ofChunk_[d] = digits(d, point % (1u << kSobolBits));
  }

  // A word for each dimension, for the samples from `first` on.
  ANYON_INLINE void fill(int first, Words* out) const {
    for (int d = 0; d < dimensions_; d++) {
      Words x = acrossLanes_[d] ^ (ofChunk_[d] ^ acrossVectors_[d][first / kLanes]);
      x += keys_[0][d];
      x ^= x * (keys_[1][d] << 1);
      x *= keys_[2][d] | 1;
      x ^= x * 0x6c50b47cu;
      x += keys_[3][d];
      x ^= x * 0xb82f1e52u;
      out[d] = reverseBits(x);
    }
  }

 private:
  uint32_t digits(int dimension, uint32_t index) const {
    uint32_t sum = 0;
    for (; index != 0; index &= index - 1) {
      sum ^= directions_[dimension * kSobolBits + __builtin_ctz(index)];
    }
    return sum;
  }

  const uint32_t* directions_;
  int dimensions_;
  Words acrossLanes_[kSobolDimensions];
  uint32_t acrossVectors_[kSobolDimensions][kChunkSamples / kLanes];
  uint32_t ofChunk_[kSobolDimensions];
  uint32_t keys_[4][kSobolDimensions];
};

}  // namespace anyon::ANYON_NAME
