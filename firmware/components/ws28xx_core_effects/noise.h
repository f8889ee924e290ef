// The machine's randomness. It reads only a number's low register, so it repeats every 65536, without a seam.
#pragma once

#include <cstdint>

#include "fixed.h"
#include "waves.h"

namespace ws28xx::op {

WS28XX_INLINE uint32_t scramble(uint32_t a) {
  a = (a ^ (a >> 15)) * 0x9E3779B1U;
  return (a ^ (a >> 15)) * 0xB504F333U;
}

WS28XX_INLINE Fixed hash(Fixed a, Fixed b) {
  const uint32_t first = (bits(a) ^ (bits(a) >> 16)) * 0x6A09E667U;
  const uint32_t second = ((bits(b) ^ (bits(b) >> 16)) + 0x3C6EF372U) * 0xDDB3D743U;
  return wrap(scramble(first + second) >> 16);
}

/// For ends from 0 to just under 1.
WS28XX_INLINE Fixed ease_between(Fixed from, Fixed to, uint32_t a) {
  return from + (((to - from) * (ease_fraction(a & FRACTION_MASK) >> 1)) >> 15);
}

/// The noise at a whole `cell`: it eases from one random level to the next as `along` goes up by 1.
/// Each cell turns at a moment of its own, or the whole strip would be seen to pause together.
WS28XX_INLINE Fixed drift(Fixed cell, Fixed along) {
  const uint32_t key = scramble(((bits(cell) >> 16) + 0x510E527FU) * 0x6A09E667U);
  const uint32_t place = bits(along) + (key >> 16);
  const auto level = [key](uint32_t at) __attribute__((always_inline)) {
    return wrap(scramble(key + ((at >> 16) * 0xDDB3D743U)) >> 16);
  };
  return ease_between(level(place), level(place + ONE), place);
}

/// The two cells that the last pixel lay between, since the next one usually lies there too.
struct NoiseCache {
  static constexpr Fixed NO_CELL = 1;
  Fixed cell{NO_CELL};
  Fixed along{0};
  Fixed left{0};
  Fixed right{0};
};

/// drift() as a call, which keeps the loops that rarely need it small.
Fixed drift_out_of_line(Fixed cell, Fixed along);

WS28XX_INLINE Fixed noise(NoiseCache &cache, Fixed across, Fixed along) {
  const Fixed cell = across & ~FRACTION_MASK;
  if (cell != cache.cell || along != cache.along) [[unlikely]] {
    const Fixed moved = along == cache.along ? subtract(cell, cache.cell) : 0;
    const Fixed left = moved == ONE ? cache.right : drift_out_of_line(cell, along);
    const Fixed right = moved == -ONE ? cache.left : drift_out_of_line(add(cell, ONE), along);
    cache = {cell, along, left, right};
  }
  return ease_between(cache.left, cache.right, bits(across));
}

/// The four cells that the last pixel lay between. The next one usually lies there too, whichever way the wire runs.
struct SquareCache {
  Fixed column{NoiseCache::NO_CELL};
  Fixed row{0};
  Fixed along{0};
  /// Top left, top right, bottom left, bottom right.
  Fixed corners[4]{};
};

/// Moves the cache to another square, and keeps the corners that the two share.
void move_square(SquareCache &cache, Fixed column, Fixed row, Fixed along);

WS28XX_INLINE Fixed noise_3d(SquareCache &cache, Fixed across, Fixed down, Fixed along) {
  const Fixed column = across & ~FRACTION_MASK;
  const Fixed row = down & ~FRACTION_MASK;
  if (column != cache.column || row != cache.row || along != cache.along) [[unlikely]]
    move_square(cache, column, row, along);
  const Fixed top = ease_between(cache.corners[0], cache.corners[1], bits(across));
  const Fixed bottom = ease_between(cache.corners[2], cache.corners[3], bits(across));
  return ease_between(top, bottom, bits(down));
}

}  // namespace ws28xx::op
