#include "light.h"

#include <utility>

namespace ws28xx {
namespace {

constexpr Micros FLASH_PERIOD = SECOND;

}  // namespace

void Light::start_override(const LightCommand &command, uint8_t brightness, Moment now) {
  LightState borrowed = this->state;
  borrowed.brightness = brightness;
  if (!command.effect)
    borrowed.keep_item();
  borrowed.apply(command, now.shared);
  borrowed.look = Bytes();
  const bool blinks = command.flashes != 0;
  const Micros length = blinks ? command.flashes * FLASH_PERIOD : command.for_ms * MILLISECOND;
  this->override_ = std::make_unique<Override>(Override{std::move(borrowed), {now.uptime, length}, blinks});
}

void Light::release_finished(Micros now) {
  this->fader.release_finished(now);
  if (!this->has_override(now))
    this->end_override();
}

Appearance Light::appearance(Micros now) const {
  if (!this->has_override(now))
    return this->fader.appearance(now);
  const auto &[shown, span, blinks] = *this->override_;
  // A light that is on goes dark first, and one that is off lights first, so that every flash is seen.
  const bool first_half = (now - span.start) % FLASH_PERIOD < FLASH_PERIOD / 2;
  const bool is_dark = blinks && first_half == this->state.on;
  return {
      .strength = {is_dark ? uint16_t{0} : level_of(shown.brightness), FULL},
      .layers = {Layer{&shown.playback, shown.shade, COMPLETE}},
      .is_override = true,
  };
}

}  // namespace ws28xx
