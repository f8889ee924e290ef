#include "strip_lights.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ws28xx {
namespace {

LightCommand switching(bool on, std::optional<uint32_t> transition_ms = std::nullopt) {
  LightCommand command;
  command.on = on;
  command.transition_ms = transition_ms;
  return command;
}

}  // namespace

StripLights::StripLights(const StripLayout &layout) {
  this->lights_.reserve(1 + layout.segments.size());
  this->lights_.push_back({layout.id, {0, layout.pixels()}, {}});
  for (const SegmentLayout &segment : layout.segments)
    this->lights_.push_back({segment.id, segment.placement, {}});
}

Light *StripLights::find(uint64_t id) {
  for (Entry &entry : this->lights_) {
    if (entry.id == id)
      return &entry.light;
  }
  return nullptr;
}

void StripLights::inherit(StripLights &earlier, Moment now) {
  for (Entry &entry : this->lights_) {
    if (Light *light = earlier.find(entry.id))
      entry.light = std::move(*light);
  }
  if (earlier.lights_.front().placement.pixels == this->lights_.front().placement.pixels)
    this->painted_ = std::move(earlier.painted_);
  this->follow_parts(std::nullopt, now);
}

bool StripLights::command(const LightCommand &command, Moment now) {
  Light &light = *this->find(command.light);
  if (!command.is_interlude()) {
    const auto picture = [&state = light.state()] {
      return std::tuple(state.color, state.show.effect, state.show.palette, state.on && state.background);
    };
    const auto before = picture();
    this->apply_(light, command, now);
    return picture() != before;
  }
  // Turning off with a flash ends off.
  if (command.on == false)
    this->apply_(light, switching(false), now);
  light.apply(command, now);
  return false;
}

Verdict StripLights::paint_pixels(ByteView record, Memory &memory, Moment now) {
  const Verdict verdict = this->painted_.apply(record, this->lights_.front().placement.pixels, memory);
  if (verdict.accepted())
    this->follow_parts(std::nullopt, now);
  return verdict;
}

void StripLights::switch_to(bool on, Moment now) {
  if (on != this->is_on())
    this->apply_(this->whole_(), switching(on), now);
}

bool StripLights::runs_effect() const {
  return std::any_of(this->lights_.begin(), this->lights_.end(), [](const Entry &entry) {
    const LightState &state = entry.light.state();
    return state.on && state.show.effect;
  });
}

bool StripLights::is_changing(Micros now) const {
  return std::any_of(this->lights_.begin(), this->lights_.end(),
                     [now](const Entry &entry) { return entry.light.is_changing(now); });
}

void StripLights::paint(Painter &painter, Canvas &canvas, Micros now) {
  for (Entry &entry : this->lights_)
    entry.light.tidy(now);
  const Appearance whole = this->whole_().appearance(now);
  painter.paint(canvas, this->lights_.front().placement, whole, FULL, true);
  if (whole.is_interlude)
    return;
  for (const Entry &segment : std::span(this->lights_).subspan(1)) {
    Appearance part = segment.light.appearance(now);
    // What both have faded by counts as dimming, so that the background does not show through as they fade together.
    const uint32_t both = std::max({part.glow.presence, whole.glow.presence, uint16_t{1}});
    part.glow.presence = static_cast<uint16_t>(uint32_t{part.glow.presence} * FULL / both);
    painter.paint(canvas, segment.placement, part, part.is_interlude ? FULL : dimmed(whole.glow.level, both), false);
  }
  this->painted_.paint(canvas, whole.glow.level);
}

void StripLights::apply_(Light &light, const LightCommand &command, Moment now) {
  light.apply(command, now);
  if (&light == &this->whole_() && command.on == false) {
    for (Entry &segment : std::span(this->lights_).subspan(1))
      segment.light.apply(switching(false, command.transition_ms), now);
    this->painted_.clear();
  } else if (command.on || command.background) {
    this->follow_parts(command.transition_ms, now);
  }
}

void StripLights::follow_parts(std::optional<uint32_t> transition_ms, Moment now) {
  const LightState &whole = this->whole_().state();
  const bool has_lit_part =
      !this->painted_.is_empty() || std::any_of(this->lights_.begin() + 1, this->lights_.end(),
                                                [](const Entry &segment) { return segment.light.state().on; });
  if (has_lit_part == whole.on || (whole.on && whole.background))
    return;
  LightCommand command = switching(has_lit_part, transition_ms);
  command.background = false;
  // The background's brightness is not what someone who turns on a segment expects it to be dimmed by.
  if (whole.background && whole.brightness != 255) {
    command.brightness = 255;
    command.background_brightness = whole.brightness;
  }
  this->whole_().apply(command, now);
}

}  // namespace ws28xx
