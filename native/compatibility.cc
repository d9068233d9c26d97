// Lets a prebuild load in more hosts than the one that it was linked for.
#include <new>

#if defined(__linux__) && defined(__GLIBCXX__) && _GLIBCXX_RELEASE >= 11

// std::vector calls this, and libstdc++ has it only from GLIBCXX_3.4.29 on. Node 20 needs no more
// than the libstdc++ of GCC 8.
namespace std {
void __throw_bad_array_new_length() { throw bad_array_new_length(); }
}  // namespace std

// std::shared_ptr reads this, which glibc has only from 2.32 on. With 0 it always counts
// atomically.
extern "C" {
__attribute__((visibility("hidden"))) char __libc_single_threaded = 0;
}

#elif defined(__MINGW32__)

// clang-format off
#include <windows.h>
#include <delayimp.h>
// clang-format on

// N-API comes from the running program, whatever its name. node-gyp adds such a hook of its own.
static FARPROC WINAPI findHost(unsigned event, PDelayLoadInfo) {
  if (event != dliNotePreLoadLibrary) return nullptr;
  return reinterpret_cast<FARPROC>(GetModuleHandleW(nullptr));
}

PfnDliHook __pfnDliNotifyHook2 = findHost;

#endif
