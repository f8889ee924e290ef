// Paints a light's colour or effect onto its part of the canvas, over what is there.
#pragma once

#include <array>
#include <cstdint>

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_effects/machine.h"
#include "../ws28xx_core_layout/layout.h"
#include "fader.h"

namespace ws28xx {

/// Below this, one step on the wire can be seen.
constexpr uint32_t DIM_DRIVE = 64 * ONE_STEP;

/// What has been painted in one frame.
struct Coverage {
  /// The sum, over all pixels, of the most light that each could have at this brightness.
  uint64_t ceiling{0};
  /// Likewise, with the room that a budget must leave for each light to be turned up.
  uint64_t claimed_ceiling{0};
  /// The most light that a pixel of the dimmest lit light has.
  uint32_t faintest{FULL_DRIVE};
  /// How far the least advanced cross-fade has come.
  Progress crossed{COMPLETE};
  bool is_animated{false};
  bool has_override{false};
  bool is_between_flashes{false};
  bool is_wiping{false};

  void add(const Drive &most, uint16_t level, size_t pixels);
  bool is_dim() const { return this->faintest < DIM_DRIVE; }
};

/// A strip's frame in the making.
struct Canvas {
  Drives pixels;
  Leds leds;
  int64_t shared_time{0};
  Coverage coverage;
};

class Painter {
 public:
  /// What was on the canvas shows through unless the `opacity` is FULL.
  /// The effect of a background spans the whole canvas, and only its part in `placement` is painted.
  void paint(Canvas &canvas, const Placement &placement, const Appearance &appearance, uint16_t opacity,
             bool is_background);
  WallClock &wall_clock() { return this->machine_.wall_clock(); }

 private:
  static constexpr size_t CHUNK = 2 * Machine::CHUNK;

  void paint_layer_(Canvas &canvas, Placement placement, const Layer &layer, uint16_t level, Blend blend,
                    bool spans_canvas);
  /// `pixels` get the effect's from its pixel `offset` on.
  void paint_effect_(const Drives &pixels, const Placement &placement, uint32_t offset, const Drive &white,
                     uint32_t step, Blend blend);

  Machine machine_;
  std::array<Rgb16, CHUNK> picture_{};
  /// With white channels, it has room for half a chunk.
  std::array<uint16_t, CHUNK * COLOR_CHANNELS> lit_{};
};

}  // namespace ws28xx
