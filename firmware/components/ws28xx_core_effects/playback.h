// An effect with its settings and its place in time.
#pragma once

#include <array>
#include <cstdint>

#include "assets.h"
#include "light_axis.h"
#include "long_strip.h"
#include "machine.h"

namespace ws28xx {

constexpr uint16_t NORMAL_SPEED = 100;
constexpr uint16_t MAX_SPEED = 1000;
/// A slider runs from 0 to twice this, and here every effect is at its own default.
constexpr uint16_t SLIDER_MIDDLE = 5000;

/// Each light holds four, so the order of the fields leaves no gaps that it need not.
struct Playback {
  /// With none, the light shows its colour.
  AssetRef effect;
  /// With none, the effect uses its own.
  AssetRef palette;
  uint16_t speed{NORMAL_SPEED};
  std::array<uint16_t, format::MAX_SLIDERS> sliders{SLIDER_MIDDLE, SLIDER_MIDDLE, SLIDER_MIDDLE, SLIDER_MIDDLE};
  ExtraColors extra_colors{};
  /// Counts the times that it has started, so that a new start can be told from a change of speed.
  uint8_t starts{0};
  /// Whether a segment shows its own part of the strip's look, rather than a look of its own.
  bool is_the_strips : 1 = false;
  LightAxis axis : 3 = LightAxis::RIGHT;
  LongStrip long_strip;
  /// The effect's time was `phase` when the shared clock said `since`. Both are in microseconds.
  int64_t phase{0};
  int64_t since{0};

  // As an aggregate with bit-fields, GCC 12 cannot make it from empty braces.
  Playback() = default;

  bool has_settings_of(const Playback &other) const {
    return this->effect == other.effect && this->palette == other.palette && this->speed == other.speed &&
           this->sliders == other.sliders && this->extra_colors == other.extra_colors;
  }

  int64_t time_at(int64_t shared) const;
  /// There must be an effect.
  EffectInputs inputs(Rgb16 color, int64_t shared) const;
};

}  // namespace ws28xx
