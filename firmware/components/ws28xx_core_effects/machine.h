// Runs an effect's bytecode: from a moment and a place on the strip to a colour.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/wall_clock.h"
#include "format.h"
#include "palette.h"
#include "places.h"
#include "program.h"

namespace ws28xx {

/// The second and the third colour. Where there is none, the effect has its own.
using ExtraColors = std::array<std::optional<Rgb16>, format::EXTRA_COLORS>;

/// Everything that a frame of an effect depends on, but for the time of day.
struct EffectInputs {
  /// Must have passed verify(), and must stay as it is until the frame's last render().
  std::span<const uint8_t> bytecode;
  /// Seconds since the effect began, with 16 fractional bits. A negative time counts as 0.
  int64_t time{0};
  /// Pixels in the light, from 1 to format::MAX_LENGTH.
  uint32_t length{1};
  Rgb16 color{};
  /// With no palette, an effect's palette is the light's colour.
  std::span<const uint8_t> palette;
  /// Each from 0 to 65536.
  std::array<uint32_t, format::MAX_SLIDERS> sliders{};
  ExtraColors extra_colors{};
  /// Only a matrix effect reads them, and they must stay until the frame's last render(). With none, the light is
  /// one row.
  const Places *places{nullptr};
  /// A Picture's record, which takes the place of the bytecode.
  std::span<const uint8_t> picture;
};

/// It keeps nothing of a light's between frames, so one serves all of a node's lights. Too large for a stack.
class Machine {
 public:
  static constexpr size_t CHUNK = 32;

  /// Works out all that is the same for every pixel.
  void start_frame(const EffectInputs &inputs);
  /// Writes the pixels from `first` on, as perceptual levels before brightness and gamma.
  /// Any number may be asked for; multiples of CHUNK cost the least for each.
  void render(uint32_t first, std::span<Rgb16> out);
  /// The time of day, which is the same for all lights.
  WallClock &wall_clock() { return this->state_.wall_clock; }

  /// What instructions work on. Only machine.cpp uses it.
  struct State {
    int32_t scalars[format::SCALARS];
    uint32_t first_pixel;
    /// How much of each vector is in use.
    size_t lanes;
    /// A pixel's share of the strip, with 31 fractional bits.
    uint32_t pixel_width;
    Palette palette;
    uint32_t length;
    const Places *places;
    WallClock wall_clock;
    int32_t vectors[format::VECTORS][CHUNK];
  };

 private:
  State state_{};
  std::span<const uint8_t> pixel_code_;
  /// The registers that end up holding red, green and blue. A picture has none.
  std::span<const uint8_t> result_;
};

}  // namespace ws28xx
