#if defined(__x86_64__)
#define ANYON_NAME avx2
#define ANYON_SYMBOL kAvx2Target
#define ANYON_LANES 8
#define ANYON_FEATURES "avx2,fma,popcnt"
#include "../kernel/kernel.h"
#endif
