#include "light.h"

#include <algorithm>

namespace ws28xx {
namespace {

constexpr Micros FLASH_PERIOD = SECOND;

}  // namespace

void Light::apply(const LightCommand &command, Micros now) {
  if (command.flashes != 0) {
    this->start_flash_(command, now);
    return;
  }
  this->fade_from_ = this->faded_(now);
  this->state_.apply(command);
  // A dark light comes up in its new colour, without passing through one that nobody saw.
  if (this->fade_from_.brightness == 0)
    this->fade_from_.color = this->state_.color;
  this->fade_ = {now, command.transition_ms * MILLISECOND};
  this->flash_ = {};
}

void Light::paint(std::span<Drive> pixels, Micros now) const {
  const Glow glow = this->shown_(now);
  std::fill(pixels.begin(), pixels.end(), drive_for(glow.color, glow.brightness));
}

Light::Glow Light::glow_of(const LightState &state) {
  return {state.color, static_cast<uint16_t>(state.on ? state.brightness * (FULL / 255) : 0)};
}

// A flash borrows the command's colour and brightness, and leaves the state alone unless it turns the light off.
void Light::start_flash_(const LightCommand &command, Micros now) {
  LightState flashing = this->state_;
  flashing.apply(command);
  if (command.on == false) {
    this->state_.on = false;
    this->fade_ = {};
  }
  flashing.on = true;
  this->flash_glow_ = glow_of(flashing);
  this->flash_ = {now, command.flashes * FLASH_PERIOD};
}

Light::Glow Light::faded_(Micros now) const {
  const Glow to = glow_of(this->state_);
  const Progress progress = this->fade_.progress(now);
  const uint16_t brightness = mix(this->fade_from_.brightness, to.brightness, progress);
  // Even the slowest sunrise gives light from its first frame.
  return {mix(this->fade_from_.color, to.color, progress), std::max<uint16_t>(brightness, this->state_.on ? 1 : 0)};
}

Light::Glow Light::shown_(Micros now) const {
  if (this->flash_.is_over(now))
    return this->faded_(now);
  // A light that is on goes dark first, and one that is off lights first, so that every flash is seen.
  const bool first_half = (now - this->flash_.start) % FLASH_PERIOD < FLASH_PERIOD / 2;
  return first_half == this->state_.on ? Glow{} : this->flash_glow_;
}

}  // namespace ws28xx
