// A regular matrix. Which pixel is where is worked out, and never stored.
#pragma once

#include <cstdint>
#include <span>

#include "placement.h"

namespace ws28xx {

/// The way that a chain runs through a grid: of pixels in a panel, or of panels in a matrix.
struct Wiring {
  bool from_right{false};
  bool from_bottom{false};
  bool columns{false};
  bool serpentine{false};
};

struct Matrix {
  /// Of all panels together.
  uint16_t width{0};
  uint16_t height{0};
  uint8_t panels_across{1};
  uint8_t panels_down{1};
  Wiring wiring;
  Wiring panel_wiring;
  /// Whether the panels in every other line of their chain are upside down.
  bool turned{false};

  Placement all() const { return {0, this->width, 0, this->height}; }
  Placement panel(uint32_t across, uint32_t down) const;

  /// For cells of one row from `x` on: how many of the pixels `within` a rectangle come before each on the wire.
  /// Within all(), that is the pixel's number.
  void count_along(const Placement &within, uint32_t x, uint32_t y, std::span<uint16_t> out) const;
  uint32_t count_at(const Placement &within, uint32_t x, uint32_t y) const {
    uint16_t count = 0;
    this->count_along(within, x, y, {&count, 1});
    return count;
  }
};

}  // namespace ws28xx
