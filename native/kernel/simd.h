// A thin layer over the GCC and Clang vector extensions. Only this file knows the instruction sets.
#pragma once

#define ANYON_INLINE inline __attribute__((always_inline))
#define ANYON_UNROLL _Pragma("GCC unroll 16")
// For a stage, so that a profile names it.
#define ANYON_STAGE __attribute__((noinline))

namespace anyon::ANYON_NAME {

constexpr int kLanes = ANYON_LANES;
#if ANYON_LANES == 16 || defined(__aarch64__)
constexpr int kVectorRegisters = 32;
#else
constexpr int kVectorRegisters = 16;
#endif

typedef float Floats __attribute__((vector_size(4 * kLanes)));
typedef int32_t Ints __attribute__((vector_size(4 * kLanes)));
typedef uint32_t Words __attribute__((vector_size(4 * kLanes)));

// Half of the lanes, in float64.
typedef double Doubles __attribute__((vector_size(4 * kLanes)));

// All the lanes, in float64.
struct __attribute__((may_alias)) Wide {
  Doubles low, high;
};

ANYON_INLINE Wide operator+(Wide a, Wide b) { return {a.low + b.low, a.high + b.high}; }
ANYON_INLINE Wide operator-(Wide a, Wide b) { return {a.low - b.low, a.high - b.high}; }
ANYON_INLINE Wide operator*(Wide a, Wide b) { return {a.low * b.low, a.high * b.high}; }
ANYON_INLINE Wide operator+(Wide a, double b) { return {a.low + b, a.high + b}; }
ANYON_INLINE Wide operator*(Wide a, double b) { return {a.low * b, a.high * b}; }

// All ones in the lanes where a comparison holds.
using Mask = Ints;

// Zeroed, aligned memory for vectors. A container of them would be compiled for the baseline CPU.
template <typename Element>
class Buffer {
 public:
  explicit Buffer(size_t count) : lines_(count * sizeof(Element) / sizeof(CacheLine) + 1) {}
  ANYON_INLINE Element* data() { return reinterpret_cast<Element*>(lines_.data()); }
  ANYON_INLINE Element& operator[](size_t index) { return data()[index]; }

 private:
  std::vector<CacheLine> lines_;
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
ANYON_INLINE Doubles sqrt(Doubles x) { return _mm512_maskz_sqrt_pd(0xff, x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm512_maskz_min_ps(0xffff, a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm512_maskz_max_ps(0xffff, a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm512_movepi32_mask((__m512i)mask); }
ANYON_INLINE Wide widen(Floats x) {
  return {_mm512_maskz_cvtps_pd(0xff, _mm512_maskz_extractf32x8_ps(0xff, x, 0)),
          _mm512_maskz_cvtps_pd(0xff, _mm512_maskz_extractf32x8_ps(0xff, x, 1))};
}
ANYON_INLINE Floats zipLow(Floats a, Floats b) { return _mm512_maskz_unpacklo_ps(0xffff, a, b); }
ANYON_INLINE Floats zipHigh(Floats a, Floats b) { return _mm512_maskz_unpackhi_ps(0xffff, a, b); }
ANYON_INLINE Floats evenQuads(Floats a, Floats b) {
  return _mm512_maskz_shuffle_f32x4(0xffff, a, b, 0x88);
}
ANYON_INLINE Floats oddQuads(Floats a, Floats b) {
  return _mm512_maskz_shuffle_f32x4(0xffff, a, b, 0xdd);
}

#elif ANYON_LANES == 8

ANYON_INLINE Floats sqrt(Floats x) { return _mm256_sqrt_ps(x); }
ANYON_INLINE Doubles sqrt(Doubles x) { return _mm256_sqrt_pd(x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm256_min_ps(a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm256_max_ps(a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm256_movemask_ps((__m256)mask); }
ANYON_INLINE Wide widen(Floats x) {
  return {_mm256_cvtps_pd(_mm256_castps256_ps128(x)), _mm256_cvtps_pd(_mm256_extractf128_ps(x, 1))};
}
ANYON_INLINE Floats zipLow(Floats a, Floats b) { return _mm256_unpacklo_ps(a, b); }
ANYON_INLINE Floats zipHigh(Floats a, Floats b) { return _mm256_unpackhi_ps(a, b); }
ANYON_INLINE Floats evenQuads(Floats a, Floats b) { return _mm256_permute2f128_ps(a, b, 0x20); }
ANYON_INLINE Floats oddQuads(Floats a, Floats b) { return _mm256_permute2f128_ps(a, b, 0x31); }

#elif defined(__x86_64__)

ANYON_INLINE Floats sqrt(Floats x) { return _mm_sqrt_ps(x); }
ANYON_INLINE Doubles sqrt(Doubles x) { return _mm_sqrt_pd(x); }
ANYON_INLINE Floats min(Floats a, Floats b) { return _mm_min_ps(a, b); }
ANYON_INLINE Floats max(Floats a, Floats b) { return _mm_max_ps(a, b); }
ANYON_INLINE uint32_t laneBits(Mask mask) { return _mm_movemask_ps((__m128)mask); }
ANYON_INLINE Wide widen(Floats x) { return {_mm_cvtps_pd(x), _mm_cvtps_pd(_mm_movehl_ps(x, x))}; }
ANYON_INLINE Floats zipLow(Floats a, Floats b) { return _mm_unpacklo_ps(a, b); }
ANYON_INLINE Floats zipHigh(Floats a, Floats b) { return _mm_unpackhi_ps(a, b); }

#else

ANYON_INLINE Floats sqrt(Floats x) { return (Floats)vsqrtq_f32((float32x4_t)x); }
ANYON_INLINE Doubles sqrt(Doubles x) { return (Doubles)vsqrtq_f64((float64x2_t)x); }
ANYON_INLINE Floats min(Floats a, Floats b) {
  return (Floats)vminnmq_f32((float32x4_t)a, (float32x4_t)b);
}
ANYON_INLINE Floats max(Floats a, Floats b) {
  return (Floats)vmaxnmq_f32((float32x4_t)a, (float32x4_t)b);
}
ANYON_INLINE uint32_t laneBits(Mask mask) {
  return vaddvq_u32((uint32x4_t)((Words)mask & Words{1, 2, 4, 8}));
}
ANYON_INLINE Wide widen(Floats x) {
  return {(Doubles)vcvt_f64_f32(vget_low_f32((float32x4_t)x)),
          (Doubles)vcvt_high_f64_f32((float32x4_t)x)};
}
ANYON_INLINE Floats zipLow(Floats a, Floats b) {
  return (Floats)vzip1q_f32((float32x4_t)a, (float32x4_t)b);
}
ANYON_INLINE Floats zipHigh(Floats a, Floats b) {
  return (Floats)vzip2q_f32((float32x4_t)a, (float32x4_t)b);
}

#endif

// Lane j of rows[i] becomes lane i of rows[j]. The zips work within each quad of four lanes.
ANYON_INLINE void transpose(Floats* rows) {
  ANYON_UNROLL
  for (Floats* r = rows; r < rows + kLanes; r += 4) {
    const Floats a = zipLow(r[0], r[2]), b = zipLow(r[1], r[3]);
    const Floats c = zipHigh(r[0], r[2]), d = zipHigh(r[1], r[3]);
    r[0] = zipLow(a, b), r[1] = zipHigh(a, b), r[2] = zipLow(c, d), r[3] = zipHigh(c, d);
  }
#if ANYON_LANES > 4
  ANYON_UNROLL
  for (int distance = 4; distance < kLanes; distance *= 2) {
    ANYON_UNROLL
    for (int pair = 0; pair < kLanes / 2; pair++) {
      const int i = pair / distance * 2 * distance + pair % distance;
      const Floats a = rows[i], b = rows[i + distance];
      rows[i] = evenQuads(a, b), rows[i + distance] = oddQuads(a, b);
    }
  }
#endif
}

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
