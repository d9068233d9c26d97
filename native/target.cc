#include "target.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace anyon {

#if defined(__x86_64__)

extern const Target kAvx512Target, kAvx2Target, kSse2Target;

namespace {

bool hasAll(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

// The registers that the operating system saves, from XCR0.
constexpr uint32_t kYmmState = 0x06, kZmmState = 0xe6;
uint32_t savedState() {
  uint32_t low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}

}  // namespace

// __builtin_cpu_supports would need a runtime library that clang-cl does not link.
std::vector<const Target*> supportedTargets() {
  uint32_t eax, ebx, ecx, edx;
  const bool avx2 = __get_cpuid(1, &eax, &ebx, &ecx, &edx) &&
                    hasAll(ecx, bit_OSXSAVE | bit_AVX | bit_FMA | bit_POPCNT) &&
                    hasAll(savedState(), kYmmState) &&
                    __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && hasAll(ebx, bit_AVX2);
  const bool avx512 = avx2 && hasAll(savedState(), kZmmState) &&
                      hasAll(ebx, bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL);
  if (avx512) return {&kAvx512Target, &kAvx2Target, &kSse2Target};
  if (avx2) return {&kAvx2Target, &kSse2Target};
  return {&kSse2Target};
}

#elif defined(__aarch64__)

extern const Target kNeonTarget;

std::vector<const Target*> supportedTargets() { return {&kNeonTarget}; }

#else
#error "The kernel needs x86-64 or arm64."
#endif

}  // namespace anyon
