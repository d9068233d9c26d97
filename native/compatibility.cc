// Keeps a binary from a new GCC loadable with the libstdc++ of GCC 8, which is all that Node 20
// needs.
#include <new>

#if defined(__GLIBCXX__) && _GLIBCXX_RELEASE >= 11

// std::vector calls this, and libstdc++ has it only from GLIBCXX_3.4.29 on.
namespace std {
void __throw_bad_array_new_length() { throw bad_array_new_length(); }
}  // namespace std

#endif
