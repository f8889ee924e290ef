#include "../ws28xx_core_base/optimize_for_speed.h"

#include "noise.h"

namespace ws28xx::op {

Fixed drift_out_of_line(Fixed cell, Fixed along) { return drift(cell, along); }

void move_square(SquareCache &cache, Fixed column, Fixed row, Fixed along) {
  // Rows lie the golden section of all cells apart, so no two nearby places share one.
  constexpr uint32_t row_step = 40503;
  const uint32_t cell = bits(column) + (bits(row) * row_step);
  const auto corner = [&](uint32_t right, uint32_t down) __attribute__((always_inline)) {
    return drift_out_of_line(wrap(cell + ((right + (down * row_step)) << 16)), along);
  };
  const Fixed across = along == cache.along ? subtract(column, cache.column) : NoiseCache::NO_CELL;
  const Fixed down = subtract(row, cache.row);
  const Fixed *old = cache.corners;
  if (down == 0 && across == ONE) {
    cache = {column, row, along, {old[1], corner(1, 0), old[3], corner(1, 1)}};
  } else if (down == 0 && across == -ONE) {
    cache = {column, row, along, {corner(0, 0), old[0], corner(0, 1), old[2]}};
  } else if (across == 0 && down == ONE) {
    cache = {column, row, along, {old[2], old[3], corner(0, 1), corner(1, 1)}};
  } else if (across == 0 && down == -ONE) {
    cache = {column, row, along, {corner(0, 0), corner(1, 0), old[0], old[1]}};
  } else {
    cache = {column, row, along, {corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)}};
  }
}

}  // namespace ws28xx::op
