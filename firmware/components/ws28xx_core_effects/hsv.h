// The machine's colours.
#pragma once

#include <cstdint>

#include "fixed.h"

namespace ws28xx::op {

/// Each channel runs from 0 to ONE.
struct Color {
  Fixed r;
  Fixed g;
  Fixed b;
};

WS28XX_INLINE Fixed brightest(const Color &color) { return maximum(color.r, maximum(color.g, color.b)); }
WS28XX_INLINE Fixed dimmest(const Color &color) { return minimum(color.r, minimum(color.g, color.b)); }

/// The colour of a hue whose channels run from `low` to `high`, both within 0 to 1.
WS28XX_INLINE Color wheel(Fixed turns, Fixed low, Fixed high) {
  const uint32_t sixths = (bits(turns) & FRACTION_MASK) * 6;
  const Fixed rise = wrap((bits(subtract(high, low)) * (sixths & FRACTION_MASK)) >> 16);
  // A switch would become a table of jumps, which takes longer.
  if (sixths < 2 * ONE)
    return sixths < ONE ? Color{high, add(low, rise), low} : Color{subtract(high, rise), high, low};
  if (sixths < 4 * ONE)
    return sixths < 3 * ONE ? Color{low, high, add(low, rise)} : Color{low, subtract(high, rise), high};
  return sixths < 5 * ONE ? Color{add(low, rise), low, high} : Color{high, low, subtract(high, rise)};
}

/// 0 for a grey.
WS28XX_INLINE Fixed hue(Fixed red, Fixed green, Fixed blue) {
  const Color color{unit(red), unit(green), unit(blue)};
  const Fixed high = brightest(color);
  const Fixed range = high - dimmest(color);
  if (range == 0)
    return 0;
  Fixed sixths = (4 * range) + color.r - color.g;
  if (high == color.r) {
    sixths = (6 * range) + color.g - color.b;
  } else if (high == color.g) {
    sixths = (2 * range) + color.b - color.r;
  }
  return wrap((bits(sixths) << 13) / bits(range) * 4 / 3) & FRACTION_MASK;
}

}  // namespace ws28xx::op
