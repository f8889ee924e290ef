#include "light.h"

#include <algorithm>

namespace ws28xx {
namespace {

constexpr Micros FLASH_PERIOD = SECOND;
constexpr uint32_t CROSS_FADE_MS = 500;

}  // namespace

void Light::apply(const LightCommand &command, Moment now) {
  if (command.is_interlude()) {
    this->start_interlude_(command, now);
    return;
  }
  Glow shown = this->faded_(now.uptime);
  const bool was_dark = !this->state_.on && shown.presence == 0;
  const Show before = this->state_.show;
  const bool restarts = this->state_.apply(command, now.shared);

  const Show &after = this->state_.show;
  if (shown.presence == 0) {
    this->cross_fade_span_ = {};
  } else if ((before.effect || after.effect) && (restarts || before.palette != after.palette)) {
    this->cross_fade_(before, command, now.uptime);
  }

  // Moving an effect's slider leaves a long fade running.
  if (command.on || command.brightness || command.color || command.effect || command.background) {
    // A dark light comes up in its new colour, without passing through one that nobody saw.
    const Glow target = glow_of(this->state_);
    if (shown.presence == 0)
      shown.color = target.color;
    if (was_dark)
      shown.level = target.level;
    this->fade_from_ = shown;
    this->fade_ = {now.uptime, command.transition_ms.value_or(0) * MILLISECOND};
    this->interlude_.reset();
  }
}

void Light::tidy(Micros now) {
  if (this->cross_fade_span_.is_over(now))
    this->outgoing_ = {};
  if (this->interlude_ && this->interlude_->span.is_over(now))
    this->interlude_.reset();
}

Appearance Light::appearance(Micros now) const {
  if (const Interlude *interlude = this->interlude_.get(); interlude != nullptr && !interlude->span.is_over(now)) {
    // A light that is on goes dark first, and one that is off lights first, so that every flash is seen.
    const bool first_half = (now - interlude->span.start) % FLASH_PERIOD < FLASH_PERIOD / 2;
    Glow glow = glow_of(interlude->state);
    if (interlude->blinks && first_half == this->state_.on)
      glow.level = 0;
    return {.glow = glow, .show = &interlude->state.show, .is_interlude = true};
  }
  return {
      .glow = this->faded_(now),
      .show = &this->state_.show,
      .outgoing = this->cross_fade_span_.is_over(now) ? nullptr : &this->outgoing_,
      .crossed = this->cross_fade_span_.progress(now),
  };
}

bool Light::is_changing(Micros now) const {
  return !this->fade_.is_over(now) || !this->cross_fade_span_.is_over(now) ||
         (this->interlude_ && !this->interlude_->span.is_over(now));
}

Glow Light::glow_of(const LightState &state) {
  return {state.color, static_cast<uint16_t>(state.brightness * (FULL / 255)),
          state.on && state.background ? FULL : uint16_t{0}};
}

void Light::start_interlude_(const LightCommand &command, Moment now) {
  LightState borrowed = this->state_;
  borrowed.apply(command, now.shared);
  borrowed.on = borrowed.background = true;
  const bool blinks = command.flashes != 0;
  const Micros length = blinks ? command.flashes * FLASH_PERIOD : command.for_ms * MILLISECOND;
  this->interlude_ = std::make_unique<Interlude>(Interlude{std::move(borrowed), {now.uptime, length}, blinks});
}

// In the middle of another cross-fade, the fainter of its two shows is dropped.
void Light::cross_fade_(const Show &from, const LightCommand &command, Micros now) {
  if (this->cross_fade_span_.progress(now) >= COMPLETE / 2)
    this->outgoing_ = from;
  this->cross_fade_span_ = {now, command.transition_ms.value_or(CROSS_FADE_MS) * MILLISECOND};
}

Glow Light::faded_(Micros now) const {
  const Glow &from = this->fade_from_;
  const Glow to = glow_of(this->state_);
  const Progress progress = this->fade_.progress(now);
  // Even the slowest sunrise gives light from its first frame.
  const uint16_t least_presence = to.presence != 0 ? 1 : 0;
  return {mix(from.color, to.color, progress), mix(from.level, to.level, progress),
          std::max(mix(from.presence, to.presence, progress), least_presence)};
}

}  // namespace ws28xx
