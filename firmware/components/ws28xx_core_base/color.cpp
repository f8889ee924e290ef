#include "optimize_for_speed.h"

#include "color.h"

#include <algorithm>
#include <cstddef>

namespace ws28xx {
namespace {

consteval double fifth_root(double x) {
  double root = 1;
  for (int i = 0; i < 32; i++)
    root = ((4 * root) + (x / (root * root * root * root))) / 5;
  return root;
}

/// A straight piece of the gamma curve, for 256 perceptual values: `(offset + slope * value) / 256`.
struct GammaPiece {
  uint32_t offset;
  uint32_t slope;
};

consteval uint32_t gamma_point(uint32_t index) {
  const double x = static_cast<double>(index) / 256;
  return index == 0 ? 0 : static_cast<uint32_t>(((2 * FULL * x * x * fifth_root(x)) + 1) / 2);
}

consteval std::array<GammaPiece, 256> gamma_table() {
  std::array<GammaPiece, 256> table{};
  for (uint32_t i = 0; i < table.size(); i++) {
    const uint32_t slope = gamma_point(i + 1) - gamma_point(i);
    // The upper half starts one value early, so that FULL reaches the last point.
    const uint32_t start = (i * 256) - (i / 128);
    table[i] = {(gamma_point(i) * 256) - (slope * start), slope};
  }
  return table;
}

constexpr auto GAMMA = gamma_table();

/// The least drive of the strongest channel at which no channel that matters to the hue rounds to nothing.
/// Without it, dim orange and dim warm white would both be red.
uint32_t least_drive(const Drive &hue) {
  constexpr uint32_t MATTERS = FULL / 6;
  uint32_t least = ONE_STEP;
  for (const uint32_t share : hue) {
    if (share >= MATTERS)
      least = std::max<uint32_t>(least, ONE_STEP * 3 / 4 * FULL / share);
  }
  return least;
}

[[gnu::always_inline]] inline uint32_t gamma(uint32_t perceptual) {
  const GammaPiece &piece = GAMMA[perceptual >> 8];
  return (piece.offset + (piece.slope * perceptual)) >> 8;
}

Drive scaled(Drive shares, uint32_t times, uint32_t over) {
  for (uint16_t &share : shares)
    share = static_cast<uint16_t>(share * times / over);
  return shares;
}

}  // namespace

uint16_t to_linear(uint16_t perceptual) { return static_cast<uint16_t>(gamma(perceptual)); }

Drive drive_for(Rgb16 color, uint16_t brightness, const Balance &balance) {
  const uint32_t peak = std::max({color.r, color.g, color.b});
  if (peak == 0 || brightness == 0)
    return {};
  // A dark colour is a full one at a lower brightness; taking them apart keeps the hue's precision.
  const auto share = [peak](uint32_t channel, uint32_t allowed) {
    return static_cast<uint16_t>(gamma(channel * FULL / peak) * allowed / FULL);
  };
  const Drive balanced{share(color.r, balance[0]), share(color.g, balance[1]), share(color.b, balance[2])};
  const uint32_t top = std::max({balanced[0], balanced[1], balanced[2], uint16_t{1}});
  const Drive hue = scaled(balanced, FULL, top);
  const uint32_t level = gamma(peak * brightness / FULL);
  const uint32_t least = least_drive(hue);
  const uint32_t most = std::max(least, FULL_DRIVE * top / FULL);
  return scaled(hue, least + ((most - least) * level / FULL), FULL);
}

Drive least_of_hue(const Drive &drive) {
  const Drive hue = scaled(drive, FULL, strongest(drive));
  return scaled(hue, least_drive(hue), FULL);
}

Drive white_of_picture(uint16_t brightness, const Balance &balance) {
  constexpr uint32_t LEAST = 4 * ONE_STEP;
  if (brightness == 0)
    return {};
  return scaled(balance, LEAST + ((FULL_DRIVE - LEAST) * gamma(brightness) / FULL), FULL);
}

void light_picture(std::span<const Rgb16> picture, const Drive &white, Drive *out) {
  // With one more, the shift gives exactly `white` for a full level.
  const uint32_t red = white[0] + 1U;
  const uint32_t green = white[1] + 1U;
  const uint32_t blue = white[2] + 1U;
  const Rgb16 *end = picture.data() + picture.size();
  for (const Rgb16 *pixel = picture.data(); pixel != end; pixel++, out++) {
    (*out)[0] = static_cast<uint16_t>((gamma(pixel->r) * red) >> 16);
    (*out)[1] = static_cast<uint16_t>((gamma(pixel->g) * green) >> 16);
    (*out)[2] = static_cast<uint16_t>((gamma(pixel->b) * blue) >> 16);
  }
}

void keep_lit(std::span<const Rgb16> picture, Drive *lit) {
  constexpr uint16_t CLEARLY_LIT = FULL / 8;
  for (const Rgb16 &pixel : picture) {
    Drive &drive = *lit++;
    if ((pixel.r >= CLEARLY_LIT || pixel.g >= CLEARLY_LIT || pixel.b >= CLEARLY_LIT) &&
        (drive[0] | drive[1] | drive[2]) < ONE_STEP)
      *std::max_element(drive.begin(), drive.end()) = ONE_STEP;
  }
}

}  // namespace ws28xx
