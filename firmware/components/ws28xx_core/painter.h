// Paints a light's colour or effect onto its part of the canvas, over what is there.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "color.h"
#include "layout.h"
#include "light.h"
#include "machine.h"

namespace ws28xx {

/// Below this, one step on the wire can be seen.
constexpr uint32_t DIM_DRIVE = 64 * ONE_STEP;

/// What has been painted in one frame.
struct Coverage {
  /// The sum, over all pixels, of the most light that each could have at this brightness.
  uint64_t ceiling{0};
  /// How far the least advanced cross-fade has come.
  Progress crossed{COMPLETE};
  bool is_animated{false};
  bool is_dim{false};
  bool has_interlude{false};
  bool is_between_flashes{false};

  void add(const Drive &most, size_t pixels);
};

/// A strip's frame in the making.
struct Canvas {
  std::span<Drive> pixels;
  Balance balance{NEUTRAL};
  int64_t shared_time{0};
  Coverage coverage;
};

class Painter {
 public:
  /// With `covers`, what was on the canvas does not show through. `master` dims the light.
  void paint(Canvas &canvas, const Placement &placement, const Appearance &appearance, uint16_t master, bool covers);

 private:
  /// Each pixel becomes `kept` of what it was, and `added` of what is painted.
  struct Blend {
    Progress kept{0};
    Progress added{COMPLETE};
  };

  static constexpr size_t CHUNK = 2 * Machine::CHUNK;

  static void blend_in(Drive &pixel, const Drive &paint, Blend blend);
  void paint_show_(Canvas &canvas, const Placement &placement, const Show &show, const Glow &glow, Blend blend);
  void paint_effect_(std::span<Drive> pixels, const Placement &placement, EffectInputs inputs, const Drive &white,
                     Blend blend);

  Machine machine_;
  std::array<Rgb16, CHUNK> picture_{};
  std::array<Drive, CHUNK> lit_{};
};

}  // namespace ws28xx
