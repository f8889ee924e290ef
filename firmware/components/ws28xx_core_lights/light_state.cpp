#include "light_state.h"

#include <algorithm>
#include <utility>

#include "../ws28xx_core_base/clock.h"
#include "../ws28xx_core_base/fields.h"
#include "color_fields.h"

namespace ws28xx {
namespace {

// A change of speed counts from when it was asked for, which keeps nodes in step, unless that would be seen as a jump.
constexpr int64_t MAX_BACKDATING = 50 * MILLISECOND;

void change_settings(Playback &playback, const LightCommand &command, int64_t shared_now) {
  playback.effect = command.effect.value_or(playback.effect);
  playback.palette = command.palette.value_or(playback.palette);
  for (size_t i = 0; i < playback.sliders.size(); i++)
    playback.sliders[i] = command.sliders[i].value_or(playback.sliders[i]);
  for (size_t i = 0; i < playback.extra_colors.size(); i++)
    playback.extra_colors[i] = command.extra_colors[i].value_or(playback.extra_colors[i]);
  if (command.axis)
    playback.axis = *command.axis;
  playback.long_strip = command.long_strip.value_or(command.effect ? LongStrip{} : playback.long_strip);
  if (command.speed && *command.speed != playback.speed) {
    const int64_t at = std::max<int64_t>(
        0, std::clamp(command.at.value_or(shared_now), shared_now - MAX_BACKDATING, shared_now + MAX_BACKDATING));
    playback.phase = playback.time_at(at);
    playback.since = at;
    playback.speed = *command.speed;
  }
}

}  // namespace

bool LightCommand::names(uint64_t segment) const {
  const auto named = std::span(this->parts).first(this->part_count);
  return std::ranges::find(named, segment) != named.end();
}

bool LightCommand::has_look() const {
  return this->color || this->effect || this->palette || this->speed || this->extra_colors[0] ||
         this->extra_colors[1] || this->axis ||
         std::ranges::any_of(this->sliders, [](const std::optional<uint16_t> &slider) { return slider.has_value(); });
}

void LightState::apply(const LightCommand &command, int64_t shared_now) {
  const bool comes_on = !this->on && command.on == true;
  this->background = this->has_background_after(command);
  this->on = command.on.value_or(this->on);
  if (command.default_wipe)
    this->default_wipe = this->default_wipe.with(*command.default_wipe);
  if (command.brightness) {
    this->brightness = *command.brightness;
    this->background_brightness = command.background_brightness;
  }
  if (command.color) {
    this->shade = {*command.color, command.whites};
    this->kelvin = command.kelvin;
  }
  if (this->background && this->background_brightness != 0)
    this->brightness = std::exchange(this->background_brightness, 0);

  if (command.long_strip)
    this->long_strip_id = command.long_strip_id;
  const Playback before = this->playback;
  change_settings(this->playback, command, shared_now);
  if (command.effect || !command.look.empty() || !this->playback.has_settings_of(before))
    this->look = copy_of(command.look);
  this->playback.is_the_strips = command.follows.value_or(this->playback.is_the_strips && !command.has_look());
  // The other lights of a long strip have gone on meanwhile.
  const bool rejoins = this->playback.long_strip && !(this->run.playlist && this->run.is_over(before, shared_now));
  if (command.effect || (comes_on && !rejoins)) {
    this->playback.phase = command.phase.value_or(0);
    this->playback.since = command.at.value_or(shared_now);
    this->playback.starts++;
    this->run = {command.effect ? command.playlist : this->run.playlist,
                 command.seed.value_or(static_cast<uint32_t>(this->playback.since))};
  } else if (command.phase && this->playback.long_strip) {
    this->playback.phase = *command.phase;
    this->playback.since = command.at.value_or(shared_now);
  }
}

bool LightState::has_background_after(const LightCommand &command) const {
  const bool comes_on = !this->on && command.on == true;
  return command.background.value_or(this->background || comes_on || command.color || command.effect);
}

uint8_t LightState::brightness_at(uint8_t strips) const {
  const uint32_t whole = this->reference != 0 ? this->reference : 255;
  return static_cast<uint8_t>(
      std::clamp<uint32_t>(((this->brightness * uint32_t{strips}) + (whole / 2)) / whole, 1, 255));
}

void LightState::hold_brightness(uint8_t strips_before, uint8_t strips_after) {
  this->brightness = this->brightness_at(strips_before);
  this->reference = strips_after;
}

void LightState::take_look_of(const LightState &strip) {
  this->shade = strip.shade;
  this->kelvin = strip.kelvin;
  this->playback = strip.playback;
  this->playback.is_the_strips = true;
  this->run = strip.background ? strip.run : PlaylistRun{};
  this->look.clear();
  // Such a strip's state names no effect, so a scene could not bring this one back.
  if (!strip.background)
    this->playback.effect = nullptr;
}

void LightState::keep_item() {
  if (!this->run.playlist)
    return;
  const PlaylistItem &item = this->run.item();
  this->playback = this->run.playback_of(this->playback);
  this->brightness = this->run.brightness_of(this->brightness);
  this->shade = this->run.shade_of(this->shade);
  this->kelvin = item.shade ? item.kelvin : this->kelvin;
  this->look = copy_of(item.look);
  this->run = {};
}

uint64_t light_named_in(ByteView record) {
  uint64_t light = 0;
  for (RecordReader reader(record); reader.next();) {
    if (reader.field() == LIGHT_LIGHT)
      reader.read(light);
  }
  return light;
}

Result read_light_command(ByteView record, AssetPool &assets, LightCommand &command) {
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case LIGHT_LIGHT: reader.read(command.light); break;
      case LIGHT_ON: reader.read(command.on); break;
      case LIGHT_BRIGHTNESS: reader.read(command.brightness); break;
      case LIGHT_COLOR: command.color = read_color(reader); break;
      case LIGHT_WHITES: command.whites = read_whites(reader); break;
      case LIGHT_KELVIN: reader.read(command.kelvin); break;
      case LIGHT_TRANSITION_MS: reader.read(command.transition_ms); break;
      case LIGHT_WIPE: command.wipe = read_wipe(reader); break;
      case LIGHT_DEFAULT_WIPE: command.default_wipe = read_wipe(reader); break;
      case LIGHT_FLASHES: reader.read(command.flashes); break;
      case LIGHT_FOR_MS: reader.read(command.for_ms); break;
      case LIGHT_BACKGROUND: reader.read(command.background); break;
      case LIGHT_BACKGROUND_BRIGHTNESS: reader.read(command.background_brightness); break;
      case LIGHT_REFERENCE: reader.read(command.reference); break;
      case LIGHT_RESUMES: reader.read(command.resumes); break;
      case LIGHT_FOLLOWS: reader.read(command.follows); break;
      case LIGHT_PARTS:
        reader.require(command.part_count < command.parts.size());
        if (reader.ok())
          reader.read(command.parts[command.part_count++]);
        break;
      case LIGHT_EFFECT:
      case LIGHT_PALETTE: {
        AssetRef &asset = (reader.field() == LIGHT_EFFECT ? command.effect : command.palette).emplace();
        if (Result result = assets.take(reader.bytes(), asset); !result.accepted())
          return result;
        break;
      }
      case LIGHT_SPEED: reader.read(command.speed, MAX_SPEED); break;
      case LIGHT_SLIDER_1:
      case LIGHT_SLIDER_2:
      case LIGHT_SLIDER_3:
      case LIGHT_SLIDER_4: reader.read(command.sliders[reader.field() - LIGHT_SLIDER_1], 2 * SLIDER_MIDDLE); break;
      case LIGHT_COLOR_2:
      case LIGHT_COLOR_3: command.extra_colors[reader.field() - LIGHT_COLOR_2].emplace(read_extra_color(reader)); break;
      case LIGHT_AXIS: reader.read(command.axis, static_cast<uint8_t>(LightAxis::WIRING)); break;
      case LIGHT_LONG_STRIP: command.long_strip = read_long_strip(reader, command.long_strip_id); break;
      case LIGHT_LOOK: command.look = reader.label(); break;
      case LIGHT_PLAYLIST: command.playlist_record = reader.bytes(); break;
      case LIGHT_SEED: reader.read(command.seed); break;
      case LIGHT_SKIP_AT_US: reader.read(command.skip_at, MAX_CLOCK); break;
      case LIGHT_AT_US: reader.read(command.at, MAX_CLOCK); break;
      case LIGHT_PHASE_US: reader.read(command.phase, MAX_CLOCK); break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || command.brightness == 0)
    return Result::malformed();
  if (!command.playlist_record.empty()) {
    if (command.is_override() || command.effect.value_or(nullptr))
      return Result::malformed();
    command.effect = nullptr;
  }
  if (command.effect && *command.effect && (*command.effect)->bytecode.empty() && (*command.effect)->picture().empty())
    return Result::refuse("bad_effect");
  return Result::accept();
}

Bytes write_light_state(uint64_t light, const LightState &state, bool is_streamed) {
  const Playback &playback = state.playback;
  constexpr size_t USUAL_BYTES = 128;
  RecordWriter writer(USUAL_BYTES);
  writer.number(LIGHT_LIGHT, light);
  writer.number(LIGHT_ON, state.on ? 1 : 0);
  writer.number(LIGHT_BRIGHTNESS, state.brightness);
  writer.number(LIGHT_COLOR, pack(state.shade.color));
  if (const std::optional<Whites> &whites = state.shade.whites)
    writer.number(LIGHT_WHITES, (uint32_t{(*whites)[0]} << 16) | (*whites)[1]);
  if (state.kelvin != 0)
    writer.number(LIGHT_KELVIN, state.kelvin);
  if (state.default_wipe != Wipe{})
    writer.bytes(LIGHT_DEFAULT_WIPE, write_wipe(state.default_wipe));
  if (!state.background)
    writer.number(LIGHT_BACKGROUND, 0);
  if (playback.palette)
    writer.bytes(LIGHT_PALETTE, playback.palette->reference());
  if (playback.speed != NORMAL_SPEED)
    writer.number(LIGHT_SPEED, playback.speed);
  for (uint32_t i = 0; i < playback.sliders.size(); i++) {
    if (playback.sliders[i] != SLIDER_MIDDLE)
      writer.number(LIGHT_SLIDER_1 + i, playback.sliders[i]);
  }
  for (uint32_t i = 0; i < playback.extra_colors.size(); i++) {
    if (const std::optional<Rgb16> &color = playback.extra_colors[i])
      writer.number(LIGHT_COLOR_2 + i, pack(*color));
  }
  if (!state.look.empty())
    writer.bytes(LIGHT_LOOK, state.look);
  if (playback.effect)
    writer.bytes(LIGHT_EFFECT, playback.effect->reference());
  if (playback.axis != LightAxis::RIGHT)
    writer.number(LIGHT_AXIS, static_cast<uint8_t>(playback.axis));
  if (playback.long_strip)
    writer.bytes(LIGHT_LONG_STRIP, write_long_strip(playback.long_strip, state.long_strip_id));
  state.run.write(writer);
  if (state.moves()) {
    writer.number(LIGHT_AT_US, std::min(static_cast<uint64_t>(playback.since), MAX_CLOCK));
    writer.number(LIGHT_PHASE_US, static_cast<uint64_t>(playback.phase));
  }
  if (state.background_brightness != 0)
    writer.number(LIGHT_BACKGROUND_BRIGHTNESS, state.background_brightness);
  if (state.reference != 0)
    writer.number(LIGHT_REFERENCE, state.reference);
  if (state.resumes)
    writer.number(LIGHT_RESUMES, 1);
  if (playback.is_the_strips)
    writer.number(LIGHT_FOLLOWS, 1);
  if (is_streamed)
    writer.number(LIGHT_STREAMED, 1);
  return writer.finish();
}

}  // namespace ws28xx
