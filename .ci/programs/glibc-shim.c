// What Debian's libstdc++ and libgcc want from glibc and musl lacks. Bun needs them to start. Our musl
// prebuild has a C++ runtime of its own, but takes the unwinder of a host that has one.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>

char __libc_single_threaded;
unsigned __cpu_model[4];
void __cpu_indicator_init(void) {}
int __cxa_thread_atexit_impl(void) { return 0; }
void arc4random(void) { __builtin_trap(); }
void __strftime_l(void) { __builtin_trap(); }

struct Search {
  char* address;
  struct dl_find_object* found;
};

static int holdsAddress(struct dl_phdr_info* object, size_t size, void* data) {
  struct Search* search = data;
  int holds = 0;
  search->found->dlfo_eh_frame = 0;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr)* segment = &object->dlpi_phdr[i];
    char* start = (char*)(object->dlpi_addr + segment->p_vaddr);
    const int isInside = search->address >= start && search->address < start + segment->p_memsz;
    if (segment->p_type == PT_LOAD && isInside) holds = 1;
    if (segment->p_type == PT_GNU_EH_FRAME) search->found->dlfo_eh_frame = start;
  }
  return holds;
}

// The unwinder asks this for the tables of the code at an address.
int _dl_find_object(void* address, struct dl_find_object* found) {
  struct Search search = {address, found};
  return dl_iterate_phdr(holdsAddress, &search) ? 0 : -1;
}
