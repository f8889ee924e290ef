#include "strip_lights.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ws28xx {
namespace {

LightCommand switching(bool on) {
  LightCommand command;
  command.on = on;
  return command;
}

auto picture_of(const LightState &state) {
  return std::tuple(state.shade, state.playback.effect, state.playback.palette, state.run.playlist,
                    state.on && state.background);
}

}  // namespace

StripLights::StripLights(const StripLayout &layout) {
  this->lights_.reserve(1 + layout.segments.size());
  this->lights_.push_back({layout.id, layout.all(), true, {}});
  uint32_t covered = 0;
  for (const SegmentLayout &segment : layout.segments) {
    this->lights_.push_back({segment.id, segment.placement, segment.dark_when_off, {}});
    if (!segment.dark_when_off)
      continue;
    // Adding it changes nothing that can be seen.
    LightState &state = this->lights_.back().light.state;
    state.playback.is_the_strips = state.resumes = this->whole_().resumes = true;
    state.reference = state.brightness;
    covered += segment.placement.count();
  }
  this->is_covered_ = covered == layout.pixels();
}

Light *StripLights::find(uint64_t id) {
  for (Entry &entry : this->lights_) {
    if (entry.id == id)
      return &entry.light;
  }
  return nullptr;
}

void StripLights::inherit(StripLights &earlier, Moment now) {
  const bool was_on = earlier.is_on();
  const bool had_background = earlier.picture_has_background_();
  for (Entry &entry : this->lights_) {
    if (Light *light = earlier.find(entry.id)) {
      entry.light = std::move(*light);
    } else if (was_on) {
      entry.light.state.on = std::exchange(entry.light.state.resumes, false);
    } else if (entry.light.state.resumes) {
      this->whole_().resumes = had_background;
    }
  }
  if (earlier.lights_.front().placement.count() == this->lights_.front().placement.count())
    this->painted_ = std::move(earlier.painted_);
  this->painted_level_ = earlier.painted_level_;
  this->settle(std::nullopt, now);
}

void StripLights::restore(const LightCommand &saved, Moment now) {
  LightState &state = this->find(saved.light)->state;
  state = {};
  state.apply(saved, now.shared);
  state.reference = saved.reference.value_or(0);
  state.resumes = saved.resumes;
}

bool StripLights::command(const LightCommand &command, Moment now) {
  Light &light = *this->find(command.light);
  if (!command.is_override()) {
    const auto before = picture_of(light.state);
    this->apply_(light, command, now);
    const bool has_skipped = command.skip_at && this->skip_(light, *command.skip_at, now);
    return has_skipped || picture_of(light.state) != before;
  }
  // Turning off with a flash ends off.
  if (command.on == false) {
    LightCommand at_once = switching(false);
    at_once.transition_ms = 0;
    this->apply_(light, at_once, now);
  }
  const LightState &state = light.state;
  light.start_override(command,
                       state.reference != 0 ? state.brightness_at(this->whole_().brightness) : state.brightness, now);
  return false;
}

Result StripLights::paint_pixels(ByteView record, Memory &memory, Moment now) {
  const Result result = this->painted_.apply(record, this->lights_.front().placement.count(), memory);
  if (result.accepted())
    this->settle(std::nullopt, now);
  return result;
}

void StripLights::settle(std::optional<uint32_t> transition_ms, Moment now) {
  this->settle_(transition_ms, Switching::plain(transition_ms, now.uptime), nullptr, now);
}

void StripLights::settle_(std::optional<uint32_t> transition_ms, const Switching &switching, const Light *commanded,
                          Moment now) {
  const Switching plain = Switching::plain(transition_ms, now.uptime);
  const auto switching_of = [&](const Entry &entry) -> const Switching & {
    return switching.is_the_strips || &entry.light == commanded ? switching : plain;
  };
  this->follow_parts_(now);
  // Only a playlist that starts is looked at here. One that goes on has its own transition, in play().
  for (Entry &entry : this->lights_) {
    if (LightState &state = entry.light.state; state.on && !state.run.has_turn)
      state.run.catch_up(state.playback, now.shared);
  }
  const LightState &whole = this->whole_();
  const uint16_t level = level_of(whole.brightness);
  this->aim_(this->lights_.front().light, transition_ms, switching_of(this->lights_.front()), now);
  this->painted_level_.aim(level, now.uptime, transition_ms.value_or(0) * MILLISECOND);
  for (Entry &segment : this->segments_()) {
    LightState &state = segment.light.state;
    if (state.playback.is_the_strips)
      state.take_look_of(whole);
    // One that the strip has pushed to its top comes down again as soon as the strip does.
    if (state.reference != 0 && state.brightness * whole.brightness > 255 * state.reference)
      state.hold_brightness(whole.brightness, whole.brightness);
    this->aim_(segment.light, transition_ms, switching_of(segment), now);
  }
}

void StripLights::aim_(Light &light, std::optional<uint32_t> transition_ms, const Switching &switching, Moment now) {
  const LightState &state = light.state;
  const LightState &whole = this->whole_();
  const uint8_t brightness = &state == &whole ? whole.brightness : state.brightness_at(whole.brightness);
  const bool is_lit = state.on && (&state != &whole || whole.background);
  light.fader.aim(state.run.playback_of(state.playback), state.run.shade_of(state.shade),
                  is_lit ? level_of(state.run.brightness_of(brightness)) : 0, transition_ms, switching, now.uptime);
}

bool StripLights::runs_effect() const {
  return std::any_of(this->lights_.begin(), this->lights_.end(),
                     [](const Entry &entry) { return entry.light.state.on && entry.light.state.moves(); });
}

bool StripLights::is_changing(Micros now) const {
  return this->painted_.is_changing(this->painted_level_.span, now) ||
         std::any_of(this->lights_.begin(), this->lights_.end(),
                     [now](const Entry &entry) { return entry.light.is_changing(now); });
}

void StripLights::apply_(Light &light, const LightCommand &command, Moment now) {
  const bool is_whole = &light.state == &this->whole_();
  const auto setting = [&state = light.state] {
    return std::tuple(picture_of(state), state.brightness, state.playback.starts);
  };
  const auto before = setting();
  const Switching switching = this->switching_for_(light, command, now.uptime);
  if (is_whole) {
    if (command.on == false)
      this->painted_.take_away(switching, now.uptime);
    this->command_whole_(command, now);
  } else {
    this->command_segment_(light.state, command, now);
  }
  this->settle_(command.transition_ms, switching, &light, now);

  // A client ends an override without changing anything by naming the background alone.
  if (command.on ? !*command.on || setting() != before : command.background && !command.color)
    light.end_override();
  if (command.on != false)
    return;
  for (Entry &entry : this->lights_) {
    if (is_whole || &entry.light == &light) {
      entry.light.end_override();
      entry.light.fader.hurry(switching.span.length, now.uptime);
    }
  }
}

void StripLights::command_whole_(LightCommand command, Moment now) {
  LightState &whole = this->whole_();
  command.follows = false;
  const bool resumes = command.resumes && command.on == true;
  if (resumes && !command.background)
    command.background = this->picture_has_background_() || (whole.on && whole.background);
  if (command.on == false)
    this->put_picture_away_(command);

  // The brightness that was put aside with the background returns with it, unless a lit strip is being dimmed.
  if (whole.background_brightness != 0 && whole.has_background_after(command) && !(whole.on && command.brightness))
    this->rebase_(std::exchange(whole.background_brightness, 0));
  const uint8_t brightness_before = whole.brightness;
  const bool lights_up = command.on == true && (!whole.on || !whole.background) && whole.has_background_after(command);
  whole.apply(command, now.shared);
  for (Entry &segment : this->segments_()) {
    if (command.names(segment.id) && command.brightness)
      segment.light.state.hold_brightness(brightness_before, whole.brightness);
  }

  if (resumes)
    this->bring_picture_back_(command, now);
  if (!resumes && !lights_up)
    return;
  const bool stays_dark = this->is_covered_ && whole.background && !this->has_lit_part_();
  for (Entry &entry : this->lights_) {
    entry.light.state.resumes = false;
    if (stays_dark && !command.names(entry.id))
      entry.light.state.apply(switching(true), now.shared);
  }
}

void StripLights::command_segment_(LightState &segment, const LightCommand &command, Moment now) {
  segment.apply(command, now.shared);
  segment.background = true;
  if (command.brightness) {
    segment.reference = command.reference.value_or(0);
    if (command.reference == 0)
      segment.reference = this->whole_().brightness;
  }
}

void StripLights::put_picture_away_(const LightCommand &command) {
  // Its segments may have been turned off first by the same call, and the strip with them.
  if (this->is_on() || command.part_count != 0) {
    bool has_segment = false;
    for (Entry &segment : this->segments_()) {
      LightState &state = segment.light.state;
      state.resumes = std::exchange(state.on, false) || command.names(segment.id);
      has_segment = has_segment || state.resumes;
    }
    this->whole_().resumes = has_segment && this->whole_().background;
  }
}

void StripLights::bring_picture_back_(const LightCommand &command, Moment now) {
  LightCommand lighting = switching(true);
  lighting.at = command.at;
  for (Entry &segment : this->segments_()) {
    if (segment.light.state.resumes && !command.names(segment.id))
      segment.light.state.apply(lighting, now.shared);
  }
}

bool StripLights::picture_has_background_() {
  const auto resumes = [](const Entry &entry) { return entry.light.state.resumes; };
  return this->whole_().resumes || (!this->is_on() && std::ranges::none_of(this->segments_(), resumes));
}

// A strip whose background cannot be seen is on for as long as a part of it is lit.
void StripLights::follow_parts_(Moment now) {
  LightState &whole = this->whole_();
  const bool is_lit = this->has_lit_part_();
  if (is_lit == whole.on || (whole.on && whole.background && !this->is_covered_))
    return;
  LightCommand command = switching(is_lit);
  command.background = whole.background && this->is_covered_;
  whole.resumes = this->picture_has_background_();
  // The background's brightness is not what someone who lights a part expects it to be dimmed by.
  if (whole.background && !this->is_covered_ && whole.brightness != 255) {
    whole.background_brightness = whole.brightness;
    this->rebase_(255);
  }
  whole.apply(command, now.shared);
}

/// Changes the strip's brightness without dimming the segments that have one of their own.
void StripLights::rebase_(uint8_t brightness) {
  for (Entry &segment : this->segments_()) {
    if (segment.light.state.reference != 0)
      segment.light.state.hold_brightness(this->whole_().brightness, brightness);
  }
  this->whole_().brightness = brightness;
}

bool StripLights::has_lit_part_() {
  return !this->painted_.is_empty() ||
         std::ranges::any_of(this->segments_(), [](const Entry &segment) { return segment.light.state.on; });
}

}  // namespace ws28xx
