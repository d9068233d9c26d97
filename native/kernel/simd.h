// A thin layer over the GCC and Clang vector extensions. Only this file knows the instruction sets.
#pragma once

#define ANYON_INLINE inline __attribute__((always_inline))

namespace anyon::ANYON_NAME {

constexpr int kLanes = ANYON_LANES;

typedef float Floats __attribute__((vector_size(4 * kLanes), may_alias));
typedef int32_t Ints __attribute__((vector_size(4 * kLanes), may_alias));
typedef uint32_t Words __attribute__((vector_size(4 * kLanes), may_alias));

// All ones in the lanes where a comparison holds.
using Mask = Ints;

// Aligned memory for vectors. A container of them would be compiled for the baseline CPU.
class VectorBuffer {
 public:
  void resize(size_t vectors) { rows_.resize(vectors * sizeof(Floats) / sizeof(AlphaRow) + 1); }
  Floats* floats() { return reinterpret_cast<Floats*>(rows_.data()); }
  Words* words() { return reinterpret_cast<Words*>(rows_.data()); }

 private:
  std::vector<AlphaRow> rows_;
};

ANYON_INLINE Floats splat(float value) { return value - Floats{}; }
ANYON_INLINE Words splatWord(uint32_t value) { return value + Words{}; }

ANYON_INLINE Words laneIndex() {
  Words index = {};
  for (int lane = 0; lane < kLanes; lane++) index[lane] = lane;
  return index;
}

ANYON_INLINE Words loadWords(const void* from) {
  Words words;
  __builtin_memcpy(&words, from, sizeof words);
  return words;
}

ANYON_INLINE void storeWords(void* to, Words words) { __builtin_memcpy(to, &words, sizeof words); }

ANYON_INLINE Floats toFloats(Ints x) { return __builtin_convertvector(x, Floats); }
ANYON_INLINE Ints truncate(Floats x) { return __builtin_convertvector(x, Ints); }
ANYON_INLINE Floats abs(Floats x) { return (Floats)((Words)x & 0x7fffffffu); }
ANYON_INLINE Words rotateLeft(Words x, int bits) { return x << bits | x >> (32 - bits); }

// Negates the lanes where the top bit of `sign` is set.
ANYON_INLINE Floats flipSign(Floats x, Words sign) {
  return (Floats)((Words)x ^ (sign & 0x80000000u));
}

#if ANYON_LANES == 16

// The masked forms keep GCC 12 from warning about its own undefined operands.
ANYON_INLINE Floats sqrt(Floats x) { return _mm512_maskz_sqrt_ps(0xffff, x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm512_maskz_min_ps(0xffff, a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm512_maskz_max_ps(0xffff, a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm512_movepi32_mask((__m512i)mask); }

#elif ANYON_LANES == 8

ANYON_INLINE Floats sqrt(Floats x) { return _mm256_sqrt_ps(x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm256_min_ps(a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm256_max_ps(a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm256_movemask_ps((__m256)mask); }

#elif defined(__x86_64__)

ANYON_INLINE Floats sqrt(Floats x) { return _mm_sqrt_ps(x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm_min_ps(a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm_max_ps(a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm_movemask_ps((__m128)mask); }

#else

ANYON_INLINE Floats sqrt(Floats x) { return (Floats)vsqrtq_f32((float32x4_t)x); }
ANYON_INLINE Floats min(Floats a, Floats b) {
  return (Floats)vminnmq_f32((float32x4_t)a, (float32x4_t)b);
}
ANYON_INLINE Floats max(Floats a, Floats b) {
  return (Floats)vmaxnmq_f32((float32x4_t)a, (float32x4_t)b);
}
ANYON_INLINE uint32_t laneBits(Mask mask) {
  return vaddvq_u32((uint32x4_t)((Words)mask & Words{1, 2, 4, 8}));
}

#endif

#if ANYON_LANES < 16
// For each set of lanes, their indices in order, four bits each.
struct PackingOrders {
  uint32_t of[1 << kLanes] = {};
  constexpr PackingOrders() {
    for (int bits = 0; bits < 1 << kLanes; bits++) {
      for (int lane = kLanes - 1; lane >= 0; lane--) {
        if (bits >> lane & 1) of[bits] = of[bits] << 4 | lane;
      }
    }
  }
};
constexpr PackingOrders kPackingOrders;
#endif

// Moves the lanes in `bits` to the front, in order. The rest hold copies of some of the lanes.
ANYON_INLINE Words pack(Words x, uint32_t bits) {
#if ANYON_LANES == 16
  return (Words)_mm512_mask_compress_epi32((__m512i)x, bits, (__m512i)x);
#elif ANYON_LANES == 8
  const Words order = splatWord(kPackingOrders.of[bits]) >> (4 * laneIndex());
  return (Words)_mm256_permutevar8x32_epi32((__m256i)x, (__m256i)order);
#else
  const uint32_t order = kPackingOrders.of[bits];
  return Words{x[order & 3], x[order >> 4 & 3], x[order >> 8 & 3], x[order >> 12 & 3]};
#endif
}

ANYON_INLINE int countLanes(uint32_t bits) {
#if ANYON_LANES == 4
  return 0x4332322132212110u >> (4 * bits) & 7;
#else
  return __builtin_popcount(bits);
#endif
}

// Denormal numbers change no result here, and cost some CPUs a hundred cycles each.
inline void flushDenormals() {
#if defined(__x86_64__)
  _mm_setcsr(_mm_getcsr() | 0x8000);
#endif
}

}  // namespace anyon::ANYON_NAME
