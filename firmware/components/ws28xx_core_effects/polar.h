// From a place in a plane to its distance and its direction. Both come from one division and a table.
#pragma once

#include <cstdint>

#include "fixed.h"
#include "waves.h"

namespace ws28xx::op {

/// `small` / `large`, up to just under 1, with at least 12 bits that are right. `large` is not 0, nor the smaller.
WS28XX_INLINE uint32_t slope_of(uint32_t small, uint32_t large) {
  uint32_t slope = 0;
  if (large < (1U << 16)) {
    slope = (small << 16) / large;
  } else if (large < (1U << 20)) {
    slope = (small << 12) / (large >> 4);
  } else if (large < (1U << 24)) {
    slope = ((small >> 4) << 12) / (large >> 8);
  } else if (large < (1U << 28)) {
    slope = ((small >> 8) << 12) / (large >> 12);
  } else {
    slope = ((small >> 12) << 12) / (large >> 16);
  }
  return slope < FRACTION_MASK ? slope : FRACTION_MASK;
}

/// At most LARGEST, and never less than either side.
WS28XX_INLINE Fixed hypotenuse(Fixed a, Fixed b) {
  const uint32_t large = magnitude(a) > magnitude(b) ? magnitude(a) : magnitude(b);
  const uint32_t small = magnitude(a) ^ magnitude(b) ^ large;
  if (large == 0)
    return 0;
  const uint32_t more = bits(SECANT_CURVE.at(slope_of(small, large))) << 16;
  const uint32_t length = large + static_cast<uint32_t>((uint64_t{large} * more) >> 32);
  return length > LARGEST ? LARGEST : wrap(length);
}

/// atan2(a, b) in turns, from -1/2 to 1/2.
WS28XX_INLINE Fixed direction(Fixed a, Fixed b) {
  const bool is_steep = magnitude(a) > magnitude(b);
  const uint32_t large = is_steep ? magnitude(a) : magnitude(b);
  const uint32_t small = is_steep ? magnitude(b) : magnitude(a);
  if (large == 0)
    return 0;
  Fixed turns = (ARCTANGENT_CURVE.at(slope_of(small, large)) + 4) >> 3;
  if (is_steep)
    turns = (ONE / 4) - turns;
  if (b < 0)
    turns = (ONE / 2) - turns;
  return a < 0 ? -turns : turns;
}

}  // namespace ws28xx::op
