#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "hardware.h"

namespace ws28xx {

struct ReleaseBlock {
  Memory *memory{nullptr};
  size_t bytes{0};

  void operator()(uint8_t *block) const { this->memory->release(block, this->bytes); }
};

/// Pixel memory that is held only for a while, and goes back by itself.
using PixelBlock = std::unique_ptr<uint8_t[], ReleaseBlock>;

/// Returns zeroed bytes, or null if they do not fit.
inline PixelBlock allocate_block(Memory &memory, size_t bytes) {
  auto *block = static_cast<uint8_t *>(bytes <= memory.available() ? memory.allocate(bytes) : nullptr);
  if (block != nullptr)
    std::fill_n(block, bytes, 0);
  return {block, ReleaseBlock{&memory, bytes}};
}

}  // namespace ws28xx
