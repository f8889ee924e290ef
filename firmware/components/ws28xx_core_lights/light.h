// A light: its state, the fades on the way there, and the overrides that show instead for a while.
#pragma once

#include <cstdint>
#include <memory>

#include "../ws28xx_core_base/clock.h"
#include "../ws28xx_core_base/time_span.h"
#include "fader.h"
#include "light_state.h"

namespace ws28xx {

/// A brightness from 0 to 255, as a perceptual value of 16 bits.
constexpr uint16_t level_of(uint8_t brightness) { return static_cast<uint16_t>(brightness * (FULL / 255)); }

class Light {
 public:
  LightState state;
  Fader fader;

  /// `brightness` counts if the command has none.
  void start_override(const LightCommand &command, uint8_t brightness, Moment now);
  void end_override() { this->override_.reset(); }
  /// Lets go of what has ended, so that its effects' memory is free again.
  void release_finished(Micros now);
  Appearance appearance(Micros now) const;
  bool has_override(Micros now) const { return this->override_ && !this->override_->span.is_over(now); }
  /// Whether a fade or an override is under way.
  bool is_changing(Micros now) const { return this->fader.is_changing(now) || this->has_override(now); }

 private:
  struct Override {
    LightState state;
    TimeSpan span;
    bool blinks{false};
  };

  std::unique_ptr<Override> override_;
};

}  // namespace ws28xx
