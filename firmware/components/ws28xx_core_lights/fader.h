// The way from what a light shows to what it is set to. Each thing fades by itself, and only when its target changes.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/time_span.h"
#include "../ws28xx_core_effects/playback.h"
#include "fade.h"
#include "wiper.h"

namespace ws28xx {

/// How strongly a light shows, in perceptual values.
struct Strength {
  uint16_t level{0};
  /// How much it hides of what lies under it: 0 when it is off, and FULL when it is on at any level.
  uint16_t presence{0};

  bool operator==(const Strength &) const = default;
};

constexpr Strength mix(Strength from, Strength to, Progress progress) {
  return {mix(from.level, to.level, progress), mix(from.presence, to.presence, progress)};
}

/// One of the pictures that a cross-fade adds up.
struct Layer {
  const Playback *playback{nullptr};
  Shade shade;
  Progress weight{0};
};

/// What a light shows at one moment.
struct Appearance {
  Strength strength;
  /// The picture that stays, and then those that it is replacing.
  std::array<Layer, 3> layers;
  bool is_override{false};
  /// While there is one, only some pixels show all this.
  const Wiper *wiper{nullptr};
};

class Fader {
 public:
  /// A `level` of 0 is off. Without a transition, only a change of picture takes time.
  /// The `switching` counts if the light comes on or goes off.
  void aim(const Playback &playback, const Shade &shade, uint16_t level, std::optional<uint32_t> transition_ms,
           const Switching &switching, Micros now);
  void give_way_to(const Switching &strips);
  /// Ends the fade of the level, or the wipe, within this time, if it would take longer.
  void hurry(Micros length, Micros now);
  Micros end_of_level_fade() const { return this->strength_.span.start + this->strength_.span.length; }
  /// Makes the fade of the level last until then, if it would end sooner.
  void draw_out(Micros end, Micros now) {
    if (end > std::max(now, this->end_of_level_fade()))
      this->strength_.start(this->strength_.to, now, end - now);
  }
  /// Lets go of the pictures that have faded out, so that their effects' memory is free again.
  void release_finished(Micros now);

  Appearance appearance(Micros now) const;
  bool is_changing(Micros now) const;
  bool is_wiping() const { return this->wiper_ != nullptr; }
  /// When the last of its fades that take at most `longest` ends.
  Micros end_of_fades(Micros longest) const;

 private:
  /// It keeps the colour that it had, so that a fade never passes through a colour that was only stored.
  struct Outgoing {
    Playback playback;
    Shade shade;
    /// At the start of the cross-fade.
    Progress weight{0};
  };

  void switch_(uint16_t level, const Switching &switching, Micros now);
  void end_finished_wipe_(Micros now);
  void cross_fade_(Micros length, Micros now);
  Progress weight_of_(const Outgoing &outgoing, Micros now) const;

  Playback playback_;
  Fade<Rgb16> color_;
  std::optional<Whites> whites_;
  Fade<Strength> strength_;
  std::array<Outgoing, 2> outgoing_;
  TimeSpan crossing_;
  /// While there is one, `strength_` is that of the pixels that it shows, even on the way to off.
  std::unique_ptr<Wiper> wiper_;
};

}  // namespace ws28xx
