#include "../ws28xx_core_base/optimize_for_speed.h"

#include "wire_bytes.h"

#include "../ws28xx_core_base/unrolled.h"

namespace ws28xx {
namespace {

/// If `IsPlain`, the rounding neither scales nor dithers, as in most frames.
template<bool IsPlain>
[[gnu::always_inline]] inline void write(std::span<const Drive> pixels, ByteOrder order, Rounding rounding,
                                         uint8_t *out) {
  const Drive *pixel = pixels.data();
  auto *bytes = reinterpret_cast<uint8_t(*)[COLOR_CHANNELS]>(out);
  const size_t first = order[0];
  const size_t second = order[1];
  const size_t third = order[2];
  const uint32_t scale = rounding.scale;
  // In the top byte, where it wraps by itself.
  uint32_t threshold = uint32_t{rounding.threshold} << 24;
  const uint32_t stride = uint32_t{rounding.stride} << 24;
  const auto to_byte = [&](uint32_t light) __attribute__((always_inline)) {
    return static_cast<uint8_t>(IsPlain ? (light + (threshold >> 24)) >> 8
                                        : ((light * scale) + (threshold >> 8)) >> 24);
  };
  const auto write_pixel = [&](size_t k) __attribute__((always_inline)) {
    bytes[k][0] = to_byte(pixel[k][first]);
    bytes[k][1] = to_byte(pixel[k][second]);
    bytes[k][2] = to_byte(pixel[k][third]);
    threshold += IsPlain ? 0 : stride;
  };
  in_groups<8>(pixels.size(), write_pixel, pixel, bytes);
}

}  // namespace

void write_wire_bytes(std::span<const Drive> pixels, ByteOrder order, Rounding rounding, uint8_t *out) {
  if (rounding.scale == COMPLETE && rounding.stride == 0) {
    write<true>(pixels, order, rounding, out);
  } else {
    write<false>(pixels, order, rounding, out);
  }
}

void raise_to_floor(std::span<const Drive> pixels, ByteOrder order, Floor floor, uint8_t *out) {
  Drive last{};
  Drive least{};
  for (const Drive &pixel : pixels) {
    const uint16_t light = strongest(pixel);
    if (light >= ONE_STEP / 2 && (floor == Floor::HUE || (out[0] | out[1] | out[2]) == 0)) {
      if (floor != Floor::HUE) {
        // All that are nearly the strongest, or white would turn red.
        for (size_t color = 0; color < COLOR_CHANNELS; color++)
          least[color] = 4 * pixel[color] >= 3 * light ? ONE_STEP : 0;
      } else if (pixel != last) {
        least = least_of_hue(last = pixel);
      }
      for (size_t i = 0; i < COLOR_CHANNELS; i++) {
        const uint32_t steps = (std::min(least[order[i]], pixel[order[i]]) + (ONE_STEP / 2)) / ONE_STEP;
        out[i] = std::max(out[i], static_cast<uint8_t>(steps));
      }
    }
    out += COLOR_CHANNELS;
  }
}

}  // namespace ws28xx
