// A strip's light, its segments' lights and its painted pixels, and the rule for what shows.
//
// The strip's light is the background, and the master switch and dimmer. A segment that is on lies over it, and
// painted pixels lie over both. Nothing is lit while the strip is off, so any state that a scene can capture is
// restored by its commands in any order.
#pragma once

#include <cstdint>
#include <vector>

#include "layout.h"
#include "light.h"
#include "painted_pixels.h"
#include "painter.h"

namespace ws28xx {

class StripLights {
 public:
  struct Entry {
    uint64_t id{0};
    Placement placement;
    Light light;
  };

  explicit StripLights(const StripLayout &layout);

  /// The strip's own light, and then its segments.
  const std::vector<Entry> &all() const { return this->lights_; }
  Light *find(uint64_t id);

  /// Takes over the states of the lights that the strip had before a change of layout.
  void inherit(StripLights &earlier, Moment now);
  /// The command's light must be one of these. Returns whether it now shows another picture, at whatever brightness.
  bool command(const LightCommand &command, Moment now);
  Verdict paint_pixels(ByteView record, Memory &memory, Moment now);
  void switch_to(bool on, Moment now);
  /// Turns the strip on without its background for the first part that is lit, and off again with the last.
  void follow_parts(std::optional<uint32_t> transition_ms, Moment now);

  bool is_on() const { return this->lights_.front().light.state().on; }
  bool runs_effect() const;
  bool is_changing(Micros now) const;
  /// Whether the whole strip is flashing or showing a notification.
  bool has_interlude(Micros now) const { return this->lights_.front().light.appearance(now).is_interlude; }
  void paint(Painter &painter, Canvas &canvas, Micros now);

 private:
  Light &whole_() { return this->lights_.front().light; }
  void apply_(Light &light, const LightCommand &command, Moment now);

  std::vector<Entry> lights_;
  PaintedPixels painted_;
};

}  // namespace ws28xx
