// What a strip's lights do as their playlists go from item to item, and end.
#include <algorithm>

#include "strip_lights.h"

namespace ws28xx {
namespace {

// The shared clock can gain on the node's own, so a long wait is measured again.
constexpr Micros LONGEST_WAIT = SECOND / 4;

void pick(const PlaylistItem &item, LightCommand &command) {
  const Playback &playback = item.playback;
  command.effect = playback.effect;
  command.palette = playback.palette;
  command.speed = playback.speed;
  std::ranges::copy(playback.sliders, command.sliders.begin());
  for (size_t i = 0; i < playback.extra_colors.size(); i++)
    command.extra_colors[i].emplace(playback.extra_colors[i]);
  if (item.shade) {
    command.color = item.shade->color;
    command.whites = item.shade->whites;
    command.kelvin = item.kelvin;
  }
  command.brightness = item.brightness;
  command.reference = 0;
  command.look = item.look;
}

}  // namespace

StripLights::Played StripLights::play(Moment now) {
  Played played;
  for (Entry &entry : this->lights_) {
    const LightState &state = entry.light.state;
    if (!state.run.playlist || !state.on || !state.background || state.playback.is_the_strips)
      continue;
    const Turn due = state.run.turn_due(state.playback, now.shared);
    if (due.begins != state.run.turn_begins) {
      this->change_item_(entry.light, now);
      played.has_new_item = true;
    }
    if (state.run.is_over(state.playback, now.shared)) {
      this->end_playlist_(entry, now);
      played.has_ended = true;
    } else if (state.playback.speed != 0) {
      const int64_t left = PlaylistRun::moment_of(state.playback, due.ends) - now.shared;
      played.wait = std::min<Micros>(played.wait, std::clamp<int64_t>(left, MILLISECOND, LONGEST_WAIT));
    }
  }
  return played;
}

bool StripLights::skip_(Light &light, int64_t at, Moment now) {
  Light &playing = light.state.playback.is_the_strips ? this->lights_.front().light : light;
  LightState &state = playing.state;
  if (!state.run.playlist || !state.on)
    return false;
  state.run.skip(state.playback, at);
  this->change_item_(playing, now);
  return true;
}

void StripLights::change_item_(Light &light, Moment now) {
  LightState &state = light.state;
  state.run.catch_up(state.playback, now.shared);
  // At least a moment, so that an item of another brightness does not cut a slow fade short.
  const uint32_t transition_ms = std::max<uint32_t>(state.run.transition_ms(), 1);
  const bool is_whole = &state == &this->whole_();
  for (Entry &entry : this->lights_) {
    Light &each = entry.light;
    if (is_whole && each.state.playback.is_the_strips) {
      each.state.take_look_of(state);
    } else if (&each != &light) {
      continue;
    }
    const Micros fade_ends = each.fader.end_of_level_fade();
    this->aim_(each, transition_ms, Switching::plain(transition_ms, now.uptime), now);
    each.fader.draw_out(fade_ends, now.uptime);
  }
}

void StripLights::end_playlist_(Entry &entry, Moment now) {
  LightState &state = entry.light.state;
  // The command below points into it.
  const PlaylistRef playlist = state.run.playlist;
  if (!playlist->end && !playlist->turns_off) {
    state.keep_item();
    this->settle(playlist->transition_ms, now);
    return;
  }
  LightCommand command;
  if (playlist->turns_off) {
    command.on = false;
  } else {
    pick(*playlist->end, command);
    command.long_strip = state.playback.long_strip;
    command.long_strip_id = state.long_strip_id;
    command.at = PlaylistRun::moment_of(state.playback, state.run.turn_due(state.playback, now.shared).ends);
  }
  command.light = entry.id;
  command.transition_ms = playlist->transition_ms;
  this->apply_(entry.light, command, now);
}

}  // namespace ws28xx
