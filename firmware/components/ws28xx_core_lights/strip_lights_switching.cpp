// Which wipe a command has, and which of a strip's lights it crosses.
#include "strip_lights.h"

namespace ws28xx {

Switching StripLights::switching_for_(const Light &light, const LightCommand &command, Micros now) {
  const bool is_whole = &light == &this->lights_.front().light;
  // An area or a scene tells a strip and its segments one by one, in any order. They make one wipe all the same.
  if (!is_whole && command.at && command.at == this->last_switching_.call && command.on == this->last_switching_.on)
    return this->last_switching_;

  const Wipe strips = this->whole_().default_wipe;
  Wipe usual = strips;
  if (!is_whole) {
    usual.steps = 0;
    if (light.state.default_wipe.style != WipeStyle::NONE)
      usual.style = light.state.default_wipe.style;
  }
  const Wipe wipe = usual.with(command.wipe.value_or(WipeChange{}));
  const uint32_t usual_ms = wipe.style == WipeStyle::NONE ? 0 : wipe.length_ms;
  const Switching switching{
      .wipe = wipe,
      .span = {now, command.transition_ms.value_or(usual_ms) * MILLISECOND},
      .call = command.at,
      .on = command.on,
      .is_the_strips = is_whole,
      .is_named = command.wipe.has_value(),
      .is_provisional = !is_whole && strips.travels(),
  };
  if (is_whole && command.on && (!*command.on || command.resumes || !this->is_on())) {
    this->last_switching_ = switching;
    for (Entry &segment : this->segments_())
      segment.light.fader.give_way_to(switching);
  }
  return switching;
}

void StripLights::hurry(Micros length, Micros now) {
  for (Entry &entry : this->lights_)
    entry.light.fader.hurry(length, now);
  this->painted_.hurry(length, now);
}

}  // namespace ws28xx
