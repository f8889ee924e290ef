// A light: its state, and the fade or flash that it shows on the way there.
#pragma once

#include <cstdint>
#include <span>

#include "color.h"
#include "light_state.h"
#include "time_span.h"

namespace ws28xx {

class Light {
 public:
  const LightState &state() const { return this->state_; }

  void apply(const LightCommand &command, Micros now);
  bool is_moving(Micros now) const { return !this->fade_.is_over(now) || !this->flash_.is_over(now); }
  void paint(std::span<Drive> pixels, Micros now) const;

 private:
  /// A colour at a perceptual brightness, which is 0 for off.
  struct Glow {
    Rgb16 color;
    uint16_t brightness{0};
  };

  static Glow glow_of(const LightState &state);
  void start_flash_(const LightCommand &command, Micros now);
  Glow faded_(Micros now) const;
  Glow shown_(Micros now) const;

  LightState state_;
  Glow fade_from_;
  TimeSpan fade_;
  Glow flash_glow_;
  TimeSpan flash_;
};

}  // namespace ws28xx
