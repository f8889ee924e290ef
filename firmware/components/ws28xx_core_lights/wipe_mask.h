// How much of a wiping light each of its pixels shows in one frame.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "../ws28xx_core_layout/area.h"
#include "wiper.h"

namespace ws28xx {

/// What a strip's own wipe runs along.
struct Course {
  Placement all;
  /// Where each segment begins, in any order. Rectangles are left out, since they follow no one line.
  std::span<const uint16_t> segments;
  const Shape *shape{nullptr};
  LightAxis axis{LightAxis::RIGHT};
};

class WipeMask {
 public:
  /// Without a `wiper`, all of the light shows.
  WipeMask(const Wiper *wiper, const Placement &light, LightAxis axis, const Course &strip, Micros now);

  /// Gives perceptual shares, from 0 to FULL, to at most Area::CHUNK pixels of one row and of one light.
  void fill(const Placement &chunk, uint16_t *shares) const;

 private:
  /// A light is a row of cells, which are pixels or steps. The edge reaches them in the order of their ranks.
  struct Front {
    Placement along;
    uint16_t way{0};
    uint16_t cells{0};
    LightAxis axis{LightAxis::WIRING};
    /// In 256ths of a rank.
    uint32_t place{0};
    uint32_t width{0};
    WipeStyle style{WipeStyle::FADE};
    bool has_steps{false};
    bool steps_are_segments{false};
    bool lights{false};

    [[gnu::always_inline]] uint32_t cell_at(uint32_t place_along) const {
      return this->has_steps ? place_along * this->cells / this->way : place_along;
    }
  };

  void cross_(const Front &front, const Placement &chunk, std::span<uint16_t> shares) const;

  std::array<Front, Wiper::MAX_EDGES> fronts_;
  std::span<const uint16_t> segments_;
  const Shape *shape_;
  uint16_t shown_{FULL};
  uint8_t count_{0};
};

}  // namespace ws28xx
