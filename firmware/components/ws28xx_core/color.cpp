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

// One entry for each 256 perceptual values, and a spare so that the top one can be interpolated too.
consteval std::array<uint16_t, 258> gamma_table() {
  std::array<uint16_t, 258> table{};
  for (size_t i = 1; i < table.size(); i++) {
    const double x = std::min(1.0, static_cast<double>(i) / 256);
    table[i] = static_cast<uint16_t>(((2 * FULL * x * x * fifth_root(x)) + 1) / 2);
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

}  // namespace

uint16_t to_linear(uint16_t perceptual) {
  const uint32_t position = perceptual + (perceptual >> 15);
  const uint16_t *entry = &GAMMA[position >> 8];
  return static_cast<uint16_t>(entry[0] + (((entry[1] - entry[0]) * (position & 0xFF)) >> 8));
}

Drive drive_for(Rgb16 color, uint16_t brightness) {
  const uint32_t peak = std::max({color.r, color.g, color.b});
  if (peak == 0 || brightness == 0)
    return {};
  // A dark colour is a full one at a lower brightness; taking them apart keeps the hue's precision.
  const auto share = [peak](uint32_t channel) { return to_linear(static_cast<uint16_t>(channel * FULL / peak)); };
  Drive drive{share(color.r), share(color.g), share(color.b)};
  const uint32_t level = to_linear(static_cast<uint16_t>(peak * brightness / FULL));
  const uint32_t least = least_drive(drive);
  const uint32_t strongest = least + ((FULL_DRIVE - least) * level / FULL);
  for (uint16_t &channel : drive)
    channel = static_cast<uint16_t>(channel * strongest / FULL);
  return drive;
}

}  // namespace ws28xx
