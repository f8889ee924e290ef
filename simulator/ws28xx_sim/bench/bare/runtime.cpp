// What compiled C++ calls, for a program that runs in the emulator with no C or C++ library.
#include <cstddef>
#include <cstdint>

extern "C" {

void *memcpy(void *to, const void *from, size_t size) {
  using Word [[gnu::may_alias]] = uint32_t;
  size_t done = 0;
  if (((reinterpret_cast<uintptr_t>(to) | reinterpret_cast<uintptr_t>(from)) % sizeof(Word)) == 0) {
    for (; done + sizeof(Word) <= size; done += sizeof(Word))
      static_cast<Word *>(to)[done / sizeof(Word)] = static_cast<const Word *>(from)[done / sizeof(Word)];
  }
  for (; done < size; done++)
    static_cast<char *>(to)[done] = static_cast<const char *>(from)[done];
  return to;
}

void *memmove(void *to, const void *from, size_t size) {
  if (to <= from)
    return memcpy(to, from, size);
  while (size-- != 0)
    static_cast<char *>(to)[size] = static_cast<const char *>(from)[size];
  return to;
}

void *memset(void *to, int value, size_t size) {
  while (size-- != 0)
    static_cast<char *>(to)[size] = static_cast<char>(value);
  return to;
}

int memcmp(const void *a, const void *b, size_t size) {
  for (size_t k = 0; k < size; k++) {
    if (const int difference = static_cast<const uint8_t *>(a)[k] - static_cast<const uint8_t *>(b)[k])
      return difference;
  }
  return 0;
}

void *memchr(const void *bytes, int value, size_t size) {
  for (auto *byte = static_cast<const char *>(bytes); size-- != 0; byte++) {
    if (*byte == static_cast<char>(value))
      return const_cast<char *>(byte);
  }
  return nullptr;
}

size_t strlen(const char *text) {
  size_t size = 0;
  while (text[size] != 0)
    size++;
  return size;
}

void abort() { __builtin_trap(); }
void __cxa_pure_virtual() { abort(); }

char __libc_single_threaded = 1;

// The program never exits, so destructors need not be remembered.
void *__dso_handle;
int __cxa_atexit(void (*)(void *), void *, void *) { return 0; }

constexpr size_t ALIGNMENT = 16;
static size_t live_bytes;
static size_t peak_bytes;

// Nor does it run for long, so memory is never reused. A block's size is kept before it, to count what is in use.
void *malloc(size_t size) {
  alignas(ALIGNMENT) static char heap[4 << 20];
  static size_t used;
  if (size > sizeof(heap) || used + ALIGNMENT + size > sizeof(heap))
    abort();
  used += ALIGNMENT;
  auto *block = reinterpret_cast<size_t *>(heap + used);
  block[-1] = size;
  live_bytes += size;
  peak_bytes = live_bytes > peak_bytes ? live_bytes : peak_bytes;
  used += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  return block;
}
void free(void *block) {
  if (block != nullptr)
    live_bytes -= static_cast<size_t *>(block)[-1];
}
size_t peak_heap_bytes() { return peak_bytes; }

using Constructor = void (*)();
extern Constructor __init_array_start[], __init_array_end[];

void _start() {
  for (Constructor *constructor = __init_array_start; constructor != __init_array_end; constructor++)
    (*constructor)();
}
}

void *operator new(size_t size) { return malloc(size); }
void *operator new[](size_t size) { return malloc(size); }
void operator delete(void *block) noexcept { free(block); }
void operator delete(void *block, size_t) noexcept { free(block); }
void operator delete[](void *block) noexcept { free(block); }
void operator delete[](void *block, size_t) noexcept { free(block); }

// What std::shared_ptr calls. There is one thread.
namespace __gnu_cxx {
int __exchange_and_add(volatile int *count, int more) {
  const int before = *count;
  *count = before + more;
  return before;
}
void __atomic_add(volatile int *count, int more) { __exchange_and_add(count, more); }
}  // namespace __gnu_cxx

namespace std {
class type_info;
struct _Sp_make_shared_tag {
  static bool _S_eq(const type_info &) noexcept;
};
bool _Sp_make_shared_tag::_S_eq(const type_info &) noexcept { return false; }

void __throw_bad_alloc() { abort(); }
void __throw_bad_array_new_length() { abort(); }
void __throw_bad_function_call() { abort(); }
void __throw_length_error(const char *) { abort(); }
void __throw_logic_error(const char *) { abort(); }
void __throw_out_of_range_fmt(const char *, ...) { abort(); }
}  // namespace std
