#if defined(__aarch64__)
#define ANYON_NAME neon
#define ANYON_SYMBOL kNeonTarget
#define ANYON_LANES 4

#include "../kernel/kernel.h"
#endif
