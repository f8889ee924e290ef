#include "../ws28xx_core_base/optimize_for_speed.h"

#include "matrix.h"

#include <algorithm>

namespace ws28xx {
namespace {

/// Of the row or column that a cell is in, counted from the corner where the chain starts.
[[gnu::always_inline]] inline bool is_odd_line(const Wiring &wiring, const Placement &grid, uint32_t x, uint32_t y) {
  if (wiring.columns)
    return ((wiring.from_right ? grid.end() - 1 - x : x - grid.first) & 1) != 0;
  return ((wiring.from_bottom ? grid.bottom() - 1 - y : y - grid.top) & 1) != 0;
}

/// How many cells of a `part` of a grid its chain passes before this one.
[[gnu::always_inline]] inline uint32_t count_in(const Wiring &wiring, const Placement &grid, const Placement &part,
                                                uint32_t x, uint32_t y) {
  const bool runs_back = wiring.serpentine && is_odd_line(wiring, grid, x, y);
  const uint32_t across = wiring.from_right != (runs_back && !wiring.columns) ? part.end() - 1 - x : x - part.first;
  const uint32_t down = wiring.from_bottom != (runs_back && wiring.columns) ? part.bottom() - 1 - y : y - part.top;
  return wiring.columns ? (across * part.rows) + down : (down * part.pixels) + across;
}

/// How many pixels `within` a rectangle are on the first so many panels of the chain.
uint32_t count_on_panels(const Matrix &matrix, const Placement &within, uint32_t panels) {
  const Placement grid(0, matrix.panels_across, 0, matrix.panels_down);
  uint32_t count = 0;
  for (uint32_t down = 0; down < grid.rows; down++) {
    for (uint32_t across = 0; across < grid.pixels; across++) {
      if (count_in(matrix.panel_wiring, grid, grid, across, down) < panels)
        count += overlap_of(matrix.panel(across, down), within).count();
    }
  }
  return count;
}

}  // namespace

Placement Matrix::panel(uint32_t across, uint32_t down) const {
  const uint32_t wide = this->width / this->panels_across;
  const uint32_t high = this->height / this->panels_down;
  return {across * wide, wide, down * high, high};
}

void Matrix::count_along(const Placement &within, uint32_t x, uint32_t y, std::span<uint16_t> out) const {
  const Placement grid(0, this->panels_across, 0, this->panels_down);
  const bool is_all = within.pixels == this->width && within.rows == this->height;
  const uint32_t down = y * grid.rows / this->height;
  uint16_t *to = out.data();
  const uint16_t *end = to + out.size();
  for (uint32_t across = x * grid.pixels / this->width; to != end; across++) {
    const Placement panel = this->panel(across, down);
    const Placement part = is_all ? panel : overlap_of(panel, within);
    Wiring own = this->wiring;
    uint32_t before = 0;
    if (grid.count() != 1) {
      const uint32_t number = count_in(this->panel_wiring, grid, grid, across, down);
      before = is_all ? number * panel.count() : count_on_panels(*this, within, number);
      const bool is_turned = this->turned && is_odd_line(this->panel_wiring, grid, across, down);
      own.from_right = own.from_right != is_turned;
      own.from_bottom = own.from_bottom != is_turned;
    }
    // Every second cell of a row is the same way further along the wire, even across serpentine columns.
    uint32_t even = before + count_in(own, panel, part, x, y);
    uint32_t odd = before + count_in(own, panel, part, x + 1, y);
    const uint32_t stride = 2 * (!own.columns ? odd - even : own.from_right ? 0U - part.rows : part.rows);
    const uint32_t cells = std::min(static_cast<uint32_t>(end - to), panel.end() - x);
    for (const uint16_t *pairs_end = to + (cells & ~1U); to != pairs_end; to += 2, even += stride, odd += stride) {
      to[0] = static_cast<uint16_t>(even);
      to[1] = static_cast<uint16_t>(odd);
    }
    if (cells % 2 != 0)
      *to++ = static_cast<uint16_t>(even);
    x += cells;
  }
}

}  // namespace ws28xx
