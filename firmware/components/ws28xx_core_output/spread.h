// From a picture with a pixel for each group to one with all the pixels that are wired, of which holes are dark.
#pragma once

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_layout/layout.h"

namespace ws28xx {

/// How many pixels the canvas needs: with groups, the wired ones and after them the picture's.
inline size_t canvas_pixels(const StripLayout &layout) {
  return layout.pixels() + (layout.has_groups() ? layout.wired_pixels() : 0);
}

/// Returns the wired pixels, in the strip's order. The `picture` is at the canvas's end, and can be spread again.
Drives spread(const StripLayout &layout, const Drives &picture);

/// Returns the first of the wired pixels that show one of the picture's.
uint32_t wired_pixel_of(const StripLayout &layout, uint32_t pixel);

}  // namespace ws28xx
