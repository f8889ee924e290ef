// A light: its state, and the fades and interludes that it shows on the way there.
#pragma once

#include <cstdint>
#include <memory>

#include "clock.h"
#include "color.h"
#include "light_state.h"
#include "time_span.h"

namespace ws28xx {

/// The part of a light that fades, all in perceptual values.
struct Glow {
  Rgb16 color;
  /// The brightness that it has, or would have if it were on.
  uint16_t level{0};
  /// From 0 for off to FULL for on.
  uint16_t presence{0};

  bool operator==(const Glow &) const = default;
};

/// What a light shows at one moment.
struct Appearance {
  Glow glow;
  const Show *show{nullptr};
  /// What it is cross-fading from, or null.
  const Show *outgoing{nullptr};
  Progress crossed{COMPLETE};
  bool is_interlude{false};
};

class Light {
 public:
  const LightState &state() const { return this->state_; }

  void apply(const LightCommand &command, Moment now);
  /// Lets go of what has ended, so that its effects' memory is free again.
  void tidy(Micros now);
  Appearance appearance(Micros now) const;
  /// Whether a fade or an interlude is under way.
  bool is_changing(Micros now) const;

 private:
  struct Interlude {
    LightState state;
    TimeSpan span;
    bool blinks{false};
  };

  static Glow glow_of(const LightState &state);
  void start_interlude_(const LightCommand &command, Moment now);
  void cross_fade_(const Show &from, const LightCommand &command, Micros now);
  Glow faded_(Micros now) const;

  LightState state_;
  Glow fade_from_;
  TimeSpan fade_;
  Show outgoing_;
  TimeSpan cross_fade_span_;
  std::unique_ptr<Interlude> interlude_;
};

}  // namespace ws28xx
