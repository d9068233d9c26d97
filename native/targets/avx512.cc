#if defined(__x86_64__)
#define ANYON_NAME avx512
#define ANYON_SYMBOL kAvx512Target
#define ANYON_LANES 16
#define ANYON_FEATURES "avx512f,avx512dq,avx512bw,avx512vl,avx2,fma,popcnt"
#include "../kernel/kernel.h"
#endif
