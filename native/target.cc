#include "target.h"

namespace anyon {

#if defined(__x86_64__)

extern const Target kAvx512Target, kAvx2Target, kSse2Target;

std::vector<const Target*> supportedTargets() {
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
                      __builtin_cpu_supports("avx512vl");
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
