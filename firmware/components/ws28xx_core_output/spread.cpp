#include "../ws28xx_core_base/optimize_for_speed.h"

#include "spread.h"

#include <algorithm>
#include <array>

namespace ws28xx {
namespace {

constexpr uint32_t SPREAD_AT_A_TIME = 32;

void darken_holes(const PointMap &map, const Drives &picture) {
  for (uint32_t pixel = 0; pixel < map.pixels; pixel++) {
    if (map.is_hole(pixel))
      picture.set(pixel, {});
  }
}

/// `find` gives the wired pixels of a line's cells from one on. Those in the spaces are left as they are.
void spread_line(const StripLayout &layout, const Drives &groups, uint32_t cells, const Drives &wired, auto find) {
  const uint32_t grouping = layout.grouping;
  const uint32_t period = layout.period();
  uint32_t group = 0;
  uint32_t within = 0;
  for (uint32_t first = 0; first < cells; first += SPREAD_AT_A_TIME) {
    std::array<uint16_t, SPREAD_AT_A_TIME> pixels;
    std::array<uint16_t, SPREAD_AT_A_TIME> sources;
    const uint32_t count = std::min(SPREAD_AT_A_TIME, cells - first);
    find(first, std::span(pixels.data(), count));
    for (uint16_t *source = sources.data(); source != sources.data() + count; source++) {
      *source = static_cast<uint16_t>(within < grouping ? group : groups.size());
      if (++within == period) {
        within = 0;
        group++;
      }
    }
    wired.paint_at({pixels.data(), count}, sources.data(), groups, {});
  }
}

}  // namespace

Drives spread(const StripLayout &layout, const Drives &picture) {
  if (layout.shape && layout.shape->map && layout.shape->map->has_holes)
    darken_holes(*layout.shape->map, picture);
  if (!layout.has_groups())
    return picture;
  const uint32_t pixels = layout.wired_pixels();
  const Drives wired(picture.levels() - (pixels * picture.channels()), pixels, picture.channels());
  if (layout.spacing != 0)
    wired.paint(Drive{}, {});
  if (!layout.is_matrix()) {
    spread_line(layout, picture, pixels, wired, [](uint32_t first, std::span<uint16_t> out) {
      for (uint16_t *pixel = out.data(); pixel != out.data() + out.size(); pixel++)
        *pixel = static_cast<uint16_t>(first++);
    });
    return wired;
  }
  const Matrix &matrix = layout.shape->wired;
  const size_t across = layout.shape->matrix.width;
  for (uint32_t y = 0; y < matrix.height; y++) {
    if (y % layout.period() < layout.grouping) {
      spread_line(layout, picture.part(y / layout.period() * across, across), matrix.width, wired,
                  [&](uint32_t x, std::span<uint16_t> out) { matrix.count_along(matrix.all(), x, y, out); });
    }
  }
  return wired;
}

uint32_t wired_pixel_of(const StripLayout &layout, uint32_t pixel) {
  if (!layout.has_groups() || !layout.is_matrix())
    return pixel * layout.period();
  const Matrix &wired = layout.shape->wired;
  const uint32_t across = layout.shape->matrix.width;
  return wired.count_at(wired.all(), pixel % across * layout.period(), pixel / across * layout.period());
}

}  // namespace ws28xx
