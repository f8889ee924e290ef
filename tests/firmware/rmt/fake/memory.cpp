#include "fake/memory.h"

#include <esp_heap_caps.h>

#include <cstdlib>
#include <functional>
#include <vector>

#include "fake/chip.h"

// The linker defines these.
extern "C" const char __start_fake_iram[], __stop_fake_iram[], __data_start[], _end[];

namespace fake {
namespace {

struct Block {
  char *start;
  size_t bytes;
};

std::vector<Block> internal_blocks;

bool lies_in(const void *address, const void *start, const void *end) {
  return std::less_equal()(start, address) && std::less()(address, end);
}

}  // namespace

volatile bool in_callback = false;

bool is_in_iram(const void *code) { return lies_in(code, __start_fake_iram, __stop_fake_iram); }

bool is_in_internal_ram(const void *data) {
  for (const Block &block : internal_blocks) {
    if (lies_in(data, block.start, block.start + block.bytes))
      return true;
  }
  return lies_in(data, __data_start, _end);
}

}  // namespace fake

using namespace fake;

#ifdef __clang__
#define UNTRACED __attribute__((no_sanitize("coverage")))
#else
#define UNTRACED __attribute__((no_sanitize_coverage))
#endif

extern "C" UNTRACED void __sanitizer_cov_trace_pc() {
  if (!in_callback)
    return;
  in_callback = false;
  require(is_in_iram(__builtin_return_address(0)), "the interrupt runs code outside IRAM");
  in_callback = true;
}

void *heap_caps_malloc(size_t bytes, uint32_t capabilities) {
  require((capabilities & MALLOC_CAP_8BIT) != 0, "the memory may take whole words only");
  if ((capabilities & MALLOC_CAP_INTERNAL) == 0)
    return std::malloc(bytes);
  if (bytes == 0 || bytes > conditions.free_heap)
    return nullptr;
  conditions.free_heap -= bytes;
  return internal_blocks.emplace_back(Block{static_cast<char *>(std::malloc(bytes)), bytes}).start;
}

void heap_caps_free(void *start) {
  for (const Block &block : internal_blocks)
    conditions.free_heap += block.start == start ? block.bytes : 0;
  std::erase_if(internal_blocks, [start](const Block &block) { return block.start == start; });
  std::free(start);
}

size_t heap_caps_get_free_size(uint32_t capabilities) {
  constexpr size_t PSRAM = 4 << 20;
  return conditions.free_heap + ((capabilities & MALLOC_CAP_INTERNAL) != 0 ? 0 : PSRAM);
}
