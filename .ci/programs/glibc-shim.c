// What Debian's libstdc++ wants from glibc and musl lacks. It only lets Bun start: our musl
// prebuild has a C++ runtime of its own.
char __libc_single_threaded;
unsigned __cpu_model[4];
void __cpu_indicator_init(void) {}
int __cxa_thread_atexit_impl(void) { return 0; }
void arc4random(void) { __builtin_trap(); }
void __strftime_l(void) { __builtin_trap(); }
void _dl_find_object(void) { __builtin_trap(); }
