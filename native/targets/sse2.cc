#if defined(__x86_64__)
#define ANYON_NAME sse2
#define ANYON_SYMBOL kSse2Target
#define ANYON_LANES 4

#include "../kernel/kernel.h"
#endif
