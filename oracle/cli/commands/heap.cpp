#include "commands/heap.hpp"

#include <cstdint>
#include <cstdlib>
#include <initializer_list>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace qrefine::oracle {

void prepare_heap() {
#ifdef __GLIBC__
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) {
      return;  // Unused addresses would count against the limit.
    }
  }
  // Long temporaries reuse the heap's pages, and are not mapped afresh each time.
  constexpr int mebibyte = 1 << 20;
  constexpr int reserved = 256 * mebibyte;
  if (mallopt(M_MMAP_THRESHOLD, 32 * mebibyte) != 1) {
    return;  // Another allocator has taken glibc's place.
  }
  mallopt(M_TRIM_THRESHOLD, 2 * reserved);

  // The heap grows once, by addresses alone, and asks for huge pages beyond a small problem's
  // needs.
  mallopt(M_TOP_PAD, reserved);
  char* const volatile block = static_cast<char*>(std::malloc(mebibyte));
  mallopt(M_TOP_PAD, mebibyte);
  if (block != nullptr) {
    constexpr std::uintptr_t step = 4 << 20;
    const std::uintptr_t skipped = 2 * step - reinterpret_cast<std::uintptr_t>(block) % step;
    madvise(block + skipped, reserved - 2 * step, MADV_HUGEPAGE);
  }
  std::free(block);
#endif
}

}  // namespace qrefine::oracle
