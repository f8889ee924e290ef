#include "hot.h"

#include "wire_bytes.h"

namespace ws28xx {

void write_wire_bytes(std::span<const Drive> pixels, ByteOrder order, Rounding rounding, uint8_t *out) {
  const size_t first = order[0];
  const size_t second = order[1];
  const size_t third = order[2];
  const uint32_t scale = rounding.scale;
  // In the top byte, where it wraps by itself.
  uint32_t threshold = uint32_t{rounding.threshold} << 24;
  const uint32_t stride = uint32_t{rounding.stride} << 24;
  const Drive *end = pixels.data() + pixels.size();
  for (const Drive *pixel = pixels.data(); pixel != end; pixel++, out += COLOR_CHANNELS, threshold += stride) {
    const uint32_t raise = threshold >> 8;
    out[0] = static_cast<uint8_t>((((*pixel)[first] * scale) + raise) >> 24);
    out[1] = static_cast<uint8_t>((((*pixel)[second] * scale) + raise) >> 24);
    out[2] = static_cast<uint8_t>((((*pixel)[third] * scale) + raise) >> 24);
  }
}

}  // namespace ws28xx
