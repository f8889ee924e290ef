// A map: a point for each pixel, read where it lies packed in the layout's record.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "../ws28xx_core_base/record.h"
#include "placement.h"

namespace ws28xx {

/// x, y and z.
constexpr size_t DIMENSIONS = 3;

struct PointMap {
  /// One coordinate of every point.
  struct Field {
    /// One past the greatest. An x of this many is a hole.
    uint16_t steps{1};
    /// A cell has 2 to this power steps.
    uint8_t fineness{0};
    uint8_t first_bit{0};
    uint8_t bits{0};
  };

  /// The cells around a light's pixels.
  struct Box {
    uint16_t first_pixel{0};
    std::array<uint16_t, DIMENSIONS> corner{};
    std::array<uint16_t, DIMENSIONS> sides{1, 1, 1};
    /// How many rings around its middle it takes to reach all of them.
    uint16_t rings{1};
  };

  std::array<Field, DIMENSIONS> fields;
  uint16_t pixels{0};
  uint8_t point_bits{0};
  bool has_holes{false};
  ByteView packed;
  /// What `packed` is in while the layout is only tried, and the node keeps no record of it.
  Bytes own_copy;
  /// The strip's, and then each segment's.
  std::vector<Box> boxes;

  [[gnu::always_inline]] uint32_t step_of(const Field &field, uint32_t pixel) const {
    const uint32_t bit = (pixel * this->point_bits) + field.first_bit;
    const size_t at = bit / 8;
    const uint8_t *bytes = this->packed.data() + at;
    uint32_t window = 0;
    if (at + 2 < this->packed.size()) [[likely]] {
      window = bytes[0] | (bytes[1] << 8) | (bytes[2] << 16);
    } else if (at < this->packed.size()) {
      window = bytes[0] | (this->packed.back() << 8);
    }
    return (window >> (bit % 8)) & ((1U << field.bits) - 1);
  }
  [[gnu::always_inline]] bool is_hole(uint32_t pixel) const {
    return this->step_of(this->fields[0], pixel) == this->fields[0].steps;
  }
};

}  // namespace ws28xx
