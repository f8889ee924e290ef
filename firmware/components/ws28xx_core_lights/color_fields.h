// Colours as the records hold them.
#pragma once

#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/record.h"

namespace ws28xx {

inline uint64_t pack(Rgb16 color) { return (uint64_t{color.r} << 32) | (uint64_t{color.g} << 16) | color.b; }

inline Rgb16 unpack(uint64_t packed) {
  return {static_cast<uint16_t>(packed >> 32), static_cast<uint16_t>(packed >> 16), static_cast<uint16_t>(packed)};
}

inline Rgb16 read_color(RecordReader &reader) {
  uint64_t packed = 0;
  reader.read(packed, pack({FULL, FULL, FULL}));
  return unpack(packed);
}

inline std::optional<Rgb16> read_extra_color(RecordReader &reader) {
  constexpr uint64_t OWN_COLOR = uint64_t{1} << 48;
  uint64_t packed = 0;
  reader.read(packed, OWN_COLOR);
  return packed == OWN_COLOR ? std::nullopt : std::optional(unpack(packed));
}

inline Whites read_whites(RecordReader &reader) {
  uint32_t packed = 0;
  reader.read(packed);
  return {static_cast<uint16_t>(packed >> 16), static_cast<uint16_t>(packed)};
}

}  // namespace ws28xx
