// A strip's light, its segments' lights and its painted pixels, and the rules between them. See docs/light.md.
//
// The strip's light is the background, and the master switch and dimmer. Its segments lie over it, and painted pixels
// lie over both. Nothing is lit while the strip is off, so any state that a scene can capture is restored by its
// commands in any order.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "../ws28xx_core_layout/layout.h"
#include "light.h"
#include "painted_pixels.h"
#include "painter.h"

namespace ws28xx {

class StripLights {
 public:
  struct Entry {
    uint64_t id{0};
    Placement placement;
    bool dark_when_off{false};
    Light light;
  };

  explicit StripLights(const StripLayout &layout);

  /// The strip's own light, and then its segments.
  const std::vector<Entry> &all() const { return this->lights_; }
  Light *find(uint64_t id);

  /// Takes over the states of the lights that the strip had before a change of layout.
  void inherit(StripLights &earlier, Moment now);
  /// Gives one of these lights its saved state. Call settle() after the last.
  void restore(const LightCommand &saved, Moment now);
  /// The command's light must be one of these. Returns whether it now shows another picture, at whatever brightness.
  bool command(const LightCommand &command, Moment now);
  Result paint_pixels(ByteView record, Memory &memory, Moment now);
  /// Brings the lights into line with each other, and starts their fades towards what they are then set to.
  void settle(std::optional<uint32_t> transition_ms, Moment now);
  /// Ends the fades of the level, and the wipes, within this time.
  void hurry(Micros length, Micros now);

  /// What the passing of time has done to the playlists.
  struct Played {
    /// How long they need no attention.
    Micros wait{NEVER};
    bool has_new_item{false};
    /// Only this changes what is saved.
    bool has_ended{false};
  };
  Played play(Moment now);

  bool is_on() const { return this->lights_.front().light.state.on; }
  bool runs_effect() const;
  bool is_changing(Micros now) const;
  /// Whether the whole strip is flashing or showing a notification.
  bool has_override(Micros now) const { return this->lights_.front().light.has_override(now); }
  /// Paints a wiping light whole, and says so in the coverage, so that its full power can be measured before wipe().
  void paint(Painter &painter, Canvas &canvas, Micros now);
  void wipe(Painter &painter, Canvas &canvas, Micros now) const;

 private:
  LightState &whole_() { return this->lights_.front().light.state; }
  std::span<Entry> segments_() { return std::span(this->lights_).subspan(1); }
  std::span<const Entry> segments_() const { return std::span(this->lights_).subspan(1); }

  void apply_(Light &light, const LightCommand &command, Moment now);
  Switching switching_for_(const Light &light, const LightCommand &command, Micros now);
  /// A `switching` that is not the strip's is only for the `commanded` light.
  void settle_(std::optional<uint32_t> transition_ms, const Switching &switching, const Light *commanded, Moment now);
  void command_whole_(LightCommand command, Moment now);
  void command_segment_(LightState &segment, const LightCommand &command, Moment now);
  void aim_(Light &light, std::optional<uint32_t> transition_ms, const Switching &switching, Moment now);
  bool skip_(Light &light, int64_t at, Moment now);
  void change_item_(Light &light, Moment now);
  void end_playlist_(Entry &entry, Moment now);
  void put_picture_away_(const LightCommand &command);
  void bring_picture_back_(const LightCommand &command, Moment now);
  bool picture_has_background_();
  void follow_parts_(Moment now);
  void rebase_(uint8_t brightness);
  bool has_lit_part_();
  void paint_lights_(Painter &painter, Canvas &canvas, const Appearance &whole, Micros now) const;
  void paint_background_(Painter &painter, Canvas &canvas, const Appearance &whole, Micros now) const;
  /// Rows from `top` on in which no segment begins or ends. Only a matrix has more than one such band.
  Placement band_at_(uint32_t top) const;
  /// Gives a `piece` of a band the length of the segment that begins where it does, or of the gap. Returns that
  /// segment.
  const Entry *take_piece_(Placement &piece) const;

  std::vector<Entry> lights_;
  /// Whether segments that are dark when off take all of its pixels, so that the background never shows.
  bool is_covered_{false};
  PaintedPixels painted_;
  Fade<uint16_t> painted_level_;
  /// Of the last command that turned the whole strip on or off.
  Switching last_switching_;
};

}  // namespace ws28xx
