// Loops over pixels whose bodies are so short that counting would be much of their work.
#pragma once

#include <cstddef>

// With a sanitizer's checks in them, unrolled loops take several times as long to compile.
#ifdef __SANITIZE_ADDRESS__
#define WS28XX_UNROLL
#else
#define WS28XX_UNROLL _Pragma("GCC unroll 8")
#endif

namespace ws28xx {

/// Goes through `count` items in groups. `each(k)` does a group's k-th, and the pointers then move past the group.
template<size_t Group> [[gnu::always_inline]] inline void in_groups(size_t count, auto each, auto *&...pointers) {
  for (; count >= Group; count -= Group) {
    WS28XX_UNROLL
    for (size_t k = 0; k < Group; k++)
      each(k);
    ((pointers += Group), ...);
  }
  for (; count != 0; count--) {
    each(0);
    (pointers++, ...);
  }
}

}  // namespace ws28xx
