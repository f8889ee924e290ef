// A light's place among others, on any nodes, that show one effect as if they were one strip.
#pragma once

#include <algorithm>
#include <cstdint>

#include "../ws28xx_core_base/record.h"
#include "format.h"

namespace ws28xx {

/// The pixels of a strip effect that something shows.
struct Stretch {
  uint32_t first{0};
  uint32_t pixels{0};
  /// The effect's whole length.
  uint32_t length{0};
  bool reversed{false};

  /// Counted as it is shown.
  Stretch part(uint32_t from, uint32_t count) const {
    return {this->first + (this->reversed ? this->pixels - from - count : from), count, this->length, this->reversed};
  }
};

/// It fits the four bytes that a Playback has to spare.
struct LongStrip {
  uint16_t first;
  /// With 0, the light has its effect to itself.
  uint16_t length : 15;
  bool backwards : 1;

  LongStrip() : LongStrip(0, 0, false) {}
  LongStrip(uint16_t before, uint16_t in_all, bool is_backwards)
      : first(before), length(in_all), backwards(is_backwards) {}

  bool operator==(const LongStrip &) const = default;
  explicit operator bool() const { return this->length != 0; }

  /// From a stretch of the light alone to the same pixels of the long strip.
  Stretch place(const Stretch &own) const {
    if (!*this)
      return own;
    // The light may have grown since, and an effect relies on its pixels being within its length.
    const uint32_t start = std::min<uint32_t>(this->first, format::MAX_LENGTH - own.length);
    return {start + (this->backwards ? own.length - own.first - own.pixels : own.first), own.pixels,
            std::max<uint32_t>(this->length, start + own.length), own.reversed != this->backwards};
  }
};

LongStrip read_long_strip(RecordReader &outer, uint16_t &id);
Bytes write_long_strip(const LongStrip &long_strip, uint16_t id);

}  // namespace ws28xx
