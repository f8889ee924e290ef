#include "../ws28xx_core_base/optimize_for_speed.h"

#include "wire_bytes.h"

#include <utility>

#include "../ws28xx_core_base/unrolled.h"

namespace ws28xx {
namespace {

/// The threshold is in the top byte, where it wraps by itself.
[[gnu::always_inline]] inline uint8_t to_byte(uint32_t light, uint32_t scale, uint32_t threshold) {
  return static_cast<uint8_t>(((light * scale) + (threshold >> 8)) >> 24);
}

/// From a drive to 0 to 65535.
[[gnu::always_inline]] inline uint32_t to_16_bits(uint32_t light, uint32_t scale) {
  const uint32_t scaled = (light * scale) >> 16;
  return scaled + (scaled >> 8);
}

[[gnu::always_inline]] inline void put_16_bits(uint8_t *out, uint32_t level) {
  out[0] = static_cast<uint8_t>(level >> 8);
  out[1] = static_cast<uint8_t>(level);
}

/// The commonest strip has a loop of its own. If `IsPlain`, the rounding neither scales nor dithers, as in most frames.
template<bool IsPlain>
[[gnu::always_inline]] inline void write_three_bytes(const Drives &pixels, const ChannelOrder &order, Rounding rounding,
                                                     uint8_t *out) {
  const auto *pixel = reinterpret_cast<const uint16_t(*)[COLOR_CHANNELS]>(pixels.levels());
  auto *bytes = reinterpret_cast<uint8_t(*)[COLOR_CHANNELS]>(out);
  const size_t first = order[0];
  const size_t second = order[1];
  const size_t third = order[2];
  const uint32_t scale = rounding.scale;
  uint32_t threshold = uint32_t{rounding.threshold} << 24;
  const uint32_t stride = uint32_t{rounding.stride} << 24;
  const auto round = [&](uint32_t light) __attribute__((always_inline)) {
    return IsPlain ? static_cast<uint8_t>((light + (threshold >> 24)) >> 8) : to_byte(light, scale, threshold);
  };
  const auto write_pixel = [&](size_t k) __attribute__((always_inline)) {
    bytes[k][0] = round(pixel[k][first]);
    bytes[k][1] = round(pixel[k][second]);
    bytes[k][2] = round(pixel[k][third]);
    threshold += IsPlain ? 0 : stride;
  };
  in_groups<8>(pixels.size(), write_pixel, pixel, bytes);
}

/// Goes along the strip once for each channel, so that one short loop serves every number and order of them.
[[gnu::always_inline]] inline void write_levels(const Drives &pixels, const OutputLayout &output, Rounding rounding,
                                                // NOLINTNEXTLINE(readability-non-const-parameter): it is written.
                                                uint8_t *out, auto write_level) {
  const size_t channels = pixels.channels();
  const size_t pixel_bytes = output.pixel_bytes();
  const size_t frame_bytes = pixels.size() * pixel_bytes;
  const uint32_t stride = uint32_t{rounding.stride} << 24;
  for (size_t place = 0; place < channels; place++) {
    // As numbers, since the last step takes them past the ends of their arrays.
    auto light = reinterpret_cast<uintptr_t>(pixels.levels() + output.order[place]);
    auto at = reinterpret_cast<uintptr_t>(out + (place * output.framing.level_bytes));
    uint32_t threshold = uint32_t{rounding.threshold} << 24;
    for (const uintptr_t end = at + frame_bytes; at != end; at += pixel_bytes, light += channels * sizeof(uint16_t)) {
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      write_level(reinterpret_cast<uint8_t *>(at), *reinterpret_cast<const uint16_t *>(light), threshold);
      threshold += stride;
    }
  }
}

/// Of the channels that are nearly the strongest, or white would turn red.
Drive one_step_of(const Drive &pixel, uint32_t light) {
  Drive least{};
  for (size_t channel = 0; channel < pixel.size(); channel++)
    least[channel] = 4U * pixel[channel] >= 3 * light ? ONE_STEP : 0;
  return least;
}

}  // namespace

void write_wire_bytes(const Drives &pixels, const OutputLayout &output, Rounding rounding, uint8_t *out) {
  const Framing &framing = output.framing;
  const uint32_t scale = rounding.scale;
  if (framing.own_gamma) {
    const bool is_wide = framing.level_bytes > 1;
    write_levels(pixels, output, rounding, out, [=](uint8_t *at, uint32_t light, uint32_t /*threshold*/) {
      const uint32_t level = to_perceptual(to_16_bits(light, scale));
      if (is_wide) {
        put_16_bits(at, level);
      } else {
        *at = static_cast<uint8_t>(((level * 255) + (COMPLETE / 2)) >> 16);
      }
    });
  } else if (framing.level_bytes > 1) {
    write_levels(
        pixels, output, rounding,
        out, [scale](uint8_t * at, uint32_t light, uint32_t /*threshold*/) __attribute__((always_inline)) {
          put_16_bits(at, to_16_bits(light, scale));
        });
  } else if (output.pixel_bytes() != COLOR_CHANNELS) {
    write_levels(
        pixels, output, rounding,
        out, [scale](uint8_t * at, uint32_t light, uint32_t threshold) __attribute__((always_inline)) {
          *at = to_byte(light, scale, threshold);
        });
  } else if (scale == COMPLETE && rounding.stride == 0) {
    write_three_bytes<true>(pixels, output.order, rounding, out);
  } else {
    write_three_bytes<false>(pixels, output.order, rounding, out);
  }
}

Drive read_wire_bytes(const uint8_t *pixel, const OutputLayout &output) {
  const size_t bytes = output.framing.level_bytes;
  Drive drive{};
  for (size_t place = 0; place < output.channels; place++, pixel += bytes) {
    const uint32_t sent = (uint32_t{pixel[0]} << 8) | pixel[bytes - 1];
    const uint32_t level = output.framing.own_gamma ? to_linear(sent) : sent;
    drive[output.order[place]] = static_cast<uint16_t>(level - (level >> 8));
  }
  return drive;
}

void raise_to_floor(const Drives &pixels, const OutputLayout &output, Floor floor, uint8_t *out) {
  const ChannelOrder order = output.order;
  const size_t pixel_bytes = output.pixel_bytes();
  pixels.visit([&]<size_t Channels>(std::span<std::array<uint16_t, Channels>> drives) {
    Drive last{};
    Drive least{};
    for (const auto &levels : drives) {
      uint8_t *bytes = std::exchange(out, out + pixel_bytes);
      uint32_t written = 0;
#pragma GCC unroll 5
      for (size_t place = 0; place < Channels; place++)
        written |= bytes[place];
      if (floor != Floor::HUE && written != 0)
        continue;
      const uint16_t light = strongest(levels);
      if (light < ONE_STEP / 2)
        continue;
      Drive pixel{};
      std::copy(levels.begin(), levels.end(), pixel.begin());
      if (floor != Floor::HUE) {
        least = one_step_of(pixel, light);
      } else if (pixel != last) {
        least = least_of_hue(last = pixel);
      }
      for (size_t place = 0; place < Channels; place++) {
        const uint32_t steps = (std::min(least[order[place]], pixel[order[place]]) + (ONE_STEP / 2)) / ONE_STEP;
        bytes[place] = std::max(bytes[place], static_cast<uint8_t>(steps));
      }
    }
  });
}

}  // namespace ws28xx
