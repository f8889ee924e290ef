// How much of a wiping light each of its pixels shows in one frame.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "../ws28xx_core_layout/layout.h"
#include "wiper.h"

namespace ws28xx {

/// What a strip's own wipe runs along.
struct Course {
  uint32_t pixels{0};
  /// Where each segment begins, in any order.
  std::span<const uint16_t> segments;
};

class WipeMask {
 public:
  /// Without a `wiper`, all of the light shows.
  WipeMask(const Wiper *wiper, const Placement &light, const Course &strip, Micros now);

  /// Gives perceptual shares, from 0 to FULL, from the strip's pixel `first` on. No segment may begin among them.
  void fill(uint32_t first, std::span<uint16_t> shares) const;

 private:
  /// A light is a row of cells, which are pixels or steps. The edge reaches them in the order of their ranks.
  struct Front {
    Placement along;
    uint16_t cells{0};
    /// In 256ths of a rank.
    uint32_t place{0};
    uint32_t width{0};
    WipeStyle style{WipeStyle::FADE};
    bool has_steps{false};
    bool steps_are_segments{false};
    bool lights{false};
  };

  void cross_(const Front &front, uint32_t first, std::span<uint16_t> shares) const;

  std::array<Front, Wiper::MAX_EDGES> fronts_;
  std::span<const uint16_t> segments_;
  uint16_t shown_{FULL};
  uint8_t count_{0};
};

}  // namespace ws28xx
