// A light: its state, the fades on the way there, and the interludes that show instead for a while.
#pragma once

#include <cstdint>
#include <memory>

#include "clock.h"
#include "fader.h"
#include "light_state.h"
#include "time_span.h"

namespace ws28xx {

/// A brightness from 0 to 255, as a perceptual value of 16 bits.
constexpr uint16_t level_of(uint8_t brightness) { return static_cast<uint16_t>(brightness * (FULL / 255)); }

class Light {
 public:
  LightState state;
  Fader fader;

  /// `brightness` counts if the command has none.
  void start_interlude(const LightCommand &command, uint8_t brightness, Moment now);
  void end_interlude() { this->interlude_.reset(); }
  /// Lets go of what has ended, so that its effects' memory is free again.
  void tidy(Micros now);
  Appearance appearance(Micros now) const;
  bool has_interlude(Micros now) const { return this->interlude_ && !this->interlude_->span.is_over(now); }
  /// Whether a fade or an interlude is under way.
  bool is_changing(Micros now) const { return this->fader.is_changing(now) || this->has_interlude(now); }

 private:
  struct Interlude {
    LightState state;
    TimeSpan span;
    bool blinks{false};
  };

  std::unique_ptr<Interlude> interlude_;
};

}  // namespace ws28xx
