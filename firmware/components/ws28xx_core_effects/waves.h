// The machine's waves and curves.
#pragma once

#include <cstddef>
#include <cstdint>

#include "fixed.h"

namespace ws28xx::op {

/// A function on 0..1, as points that are joined by straight lines.
struct Curve {
  static constexpr size_t STEPS = 256;
  int32_t points[STEPS + 1];

  /// Takes the fractional part of `a`.
  WS28XX_INLINE Fixed at(uint32_t a) const {
    const int32_t *point = &this->points[(a >> 8) & 0xFF];
    return point[0] + (((point[1] - point[0]) * wrap(a & 0xFF)) >> 8);
  }
};

extern const Curve WAVE_CURVE;        // (1 - cos(2 pi a)) / 2
extern const Curve EXP2_CURVE;        // 2^a
extern const Curve LOG2_CURVE;        // log2(1 + a)
extern const Curve SECANT_CURVE;      // sqrt(1 + a^2) - 1
extern const Curve ARCTANGENT_CURVE;  // atan(a), in eighths of a turn

WS28XX_INLINE Fixed wave(Fixed a) { return WAVE_CURVE.at(bits(a)); }
WS28XX_INLINE Fixed triangle(Fixed a) { return absolute(wrap(bits(a) << 16) >> 15); }

/// 3a^2 - 2a^3, for `a` from 0 to just under 1.
WS28XX_INLINE Fixed ease_fraction(uint32_t a) {
  return wrap(static_cast<uint32_t>((uint64_t{a * a} * ((3 * ONE) - (2 * a))) >> 32));
}
WS28XX_INLINE Fixed ease(Fixed a) { return bits(a) < ONE ? ease_fraction(bits(a)) : ONE & ~(a >> 31); }

/// A bump that falls from 1 at `center` to 0 at `reach` from it. `steepness` is 1 / `reach`.
WS28XX_INLINE Fixed spot(Fixed a, Fixed center, Fixed reach, Fixed steepness) {
  const uint32_t distance = magnitude(subtract(a, center));
  if (distance >= bits(reach)) [[likely]]
    return 0;
  // The product is under 1, so all 32 of its fractional bits fit.
  return ONE - ease_fraction((distance * bits(steepness)) >> 16);
}

/// 0 for a negative number.
Fixed square_root(Fixed a);
/// At most LARGEST.
Fixed exp2(Fixed a);
/// -16 for 0 or less, as for the smallest positive number.
Fixed log2(Fixed a);
/// A negative base counts as 0.
Fixed power(Fixed base, Fixed exponent);

}  // namespace ws28xx::op
