// Paints a light's colour or effect onto its part of the canvas, over what is there.
#pragma once

#include <array>
#include <cstdint>

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_effects/machine.h"
#include "../ws28xx_core_layout/area.h"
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
  /// For when each pixel that was painted stands for so many.
  void multiply(uint32_t group_size) {
    this->ceiling *= group_size;
    this->claimed_ceiling *= group_size;
  }
  bool is_dim() const { return this->faintest < DIM_DRIVE; }
};

/// A strip's frame in the making.
struct Canvas {
  Drives pixels;
  Leds leds;
  int64_t shared_time{0};
  Coverage coverage;
  /// Null for pixels in a line.
  const Shape *shape{nullptr};

  bool is_matrix() const { return this->shape != nullptr && !this->shape->map; }
  Placement all() const {
    return this->is_matrix() ? this->shape->matrix.all() : Placement(0, static_cast<uint32_t>(this->pixels.size()));
  }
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

  /// An effect to paint on a piece of a light that has a shape.
  struct Job {
    const Canvas &canvas;
    const Area &area;
    Placement piece;
    Drive white;
    Blend blend;
  };

  void paint_layer_(Canvas &canvas, Placement placement, const Layer &layer, uint16_t level, Blend blend,
                    bool spans_canvas);
  /// `pixels` get the effect's from its pixel `offset` on.
  void paint_effect_(const Drives &pixels, const Placement &placement, uint32_t offset, const Drive &white,
                     uint32_t step, Blend blend);

  static void paint_rectangle_(const Canvas &canvas, const Placement &piece, const Drive &drive, Blend blend);
  void paint_effect_on_shape_(const Job &job, const Playback &playback, EffectInputs &inputs);
  /// `whole` is the light as one strip.
  void paint_along_axis_(const Job &job, const Stretch &whole, LightAxis axis);
  void paint_along_wiring_(const Job &job, const Stretch &whole);
  /// Works out a stretch of the effect. It must fit `lit_`.
  Drives light_(const Job &job, const Stretch &stretch);

  Machine machine_;
  std::array<Rgb16, CHUNK> picture_{};
  /// With white channels, it has room for half a chunk.
  std::array<uint16_t, CHUNK * COLOR_CHANNELS> lit_{};
};

}  // namespace ws28xx
