#include "controls.h"

#include <algorithm>
#include <utility>

#include "heap_budget.h"

namespace ws28xx {
namespace {

// 5 %. Any dimmer, and a strip that is turned on by day seems to have stayed off.
constexpr int DIMMEST = 13;
constexpr int BRIGHTEST = 255;
// From one end to the other in four seconds.
constexpr int DIM_STEP = 6;
// Each fade runs into the next, so that a hold is one smooth fade and is saved once.
constexpr uint32_t DIM_FADE_MS = (Inputs::DIM_PERIOD + (2 * Inputs::READ_PERIOD)) / MILLISECOND;
// For someone who has turned the light off to walk past the sensor.
constexpr Micros TIME_TO_LEAVE = 10 * SECOND;

int brightness_of(const Strip &strip) { return strip.lights().all().front().light.state.brightness; }

LightCommand dimming(const Strip &strip, int brightness) {
  LightCommand command;
  command.light = strip.layout().id;
  command.brightness = static_cast<uint8_t>(brightness);
  command.transition_ms = DIM_FADE_MS;
  return command;
}

uint8_t first_pin_of(const Strip &strip) { return strip.layout().outputs.front().pin; }

}  // namespace

void Controls::install(std::span<const InputLayout> layouts, Micros now) {
  this->inputs_.install(layouts, now);
  std::vector<Controlled> controlled(layouts.empty() ? 0 : this->strips_.size());
  for (size_t i = 0; i < controlled.size(); i++) {
    const uint64_t id = this->strips_[i].layout().id;
    const auto earlier = std::ranges::find(this->controlled_, id, &Controlled::id);
    controlled[i] = earlier != this->controlled_.end() ? *earlier : Controlled{.id = id};
  }
  this->controlled_ = std::move(controlled);
}

bool Controls::leave_to_person(const Strip &strip, bool was_on, Micros now) {
  const auto controlled = std::ranges::find(this->controlled_, strip.layout().id, &Controlled::id);
  if (controlled == this->controlled_.end())
    return false;
  if (was_on && !strip.is_on())
    controlled->ignores_motion_until = now + TIME_TO_LEAVE;
  return std::exchange(controlled->is_lit_by_motion, false);
}

PinSet Controls::lit_by_motion() const {
  PinSet pins = 0;
  for (size_t i = 0; i < this->controlled_.size(); i++) {
    if (this->controlled_[i].is_lit_by_motion)
      pins |= PinSet{1} << first_pin_of(this->strips_[i]);
  }
  return pins;
}

void Controls::restore_lit_by_motion(PinSet pins) {
  for (size_t i = 0; i < this->controlled_.size(); i++) {
    const Strip &strip = this->strips_[i];
    this->controlled_[i].is_lit_by_motion =
        contains(pins, first_pin_of(strip)) && strip.layout().power_on == PowerOn::AS_IT_WAS;
  }
}

template<typename Visit> void Controls::for_strips_of_(const Input &input, Visit visit) {
  for (size_t i = 0; i < this->controlled_.size(); i++) {
    if (input.layout.controls(this->controlled_[i].id))
      visit(this->strips_[i], this->controlled_[i]);
  }
}

void Controls::act_(Moment now) {
  for (Input &input : this->inputs_.all()) {
    switch (this->inputs_.read(input, now.uptime)) {
      case Wish::NOTHING: break;
      case Wish::TOGGLE: this->toggle_(input, now); break;
      case Wish::START_DIMMING: this->start_dimming_(input, now); break;
      case Wish::DIM: this->dim_(input, now); break;
      case Wish::LIGHT_UP: this->light_up_(input, now); break;
    }
  }
  for (size_t i = 0; i < this->controlled_.size(); i++) {
    if (this->controlled_[i].is_lit_by_motion)
      this->turn_off_if_quiet_(this->strips_[i], this->controlled_[i], now);
  }
}

bool Controls::is_any_on_(const Input &input) {
  bool is_on = false;
  this->for_strips_of_(input, [&is_on](const Strip &strip, Controlled &) { is_on = is_on || strip.is_on(); });
  return is_on;
}

// Together, as a group does in Home Assistant: strips that differed would otherwise never be dark at once.
void Controls::toggle_(const Input &input, Moment now) {
  const bool on = !this->is_any_on_(input);
  this->for_strips_of_(input, [&](Strip &strip, Controlled &controlled) {
    if (strip.is_on() == on)
      return;
    strip.switch_to(on, this->can_wipe_(), now);
    this->leave_to_person(strip, !on, now.uptime);
    this->note_change_(controlled);
  });
}

void Controls::start_dimming_(Input &input, Moment now) {
  const bool is_dark = !this->is_any_on_(input);
  int brightest = 0;
  this->for_strips_of_(input, [&](Strip &strip, Controlled &controlled) {
    if (is_dark) {
      LightCommand command = dimming(strip, DIMMEST);
      command.on = command.resumes = true;
      command.wipe.emplace().style = static_cast<uint8_t>(WipeStyle::FADE);
      strip.command(command, now);
      this->note_change_(controlled);
    }
    if (strip.lights().is_on())
      brightest = std::max(brightest, brightness_of(strip));
  });
  // It turns round each time, unless there is nowhere to go that way.
  input.brightens = brightest <= DIMMEST + DIM_STEP || (brightest < BRIGHTEST - DIM_STEP && !input.brightens);
}

void Controls::dim_(const Input &input, Moment now) {
  this->for_strips_of_(input, [&](Strip &strip, Controlled &controlled) {
    const int from = brightness_of(strip);
    const int to = std::clamp(from + (input.brightens ? DIM_STEP : -DIM_STEP), std::min(from, DIMMEST), BRIGHTEST);
    if (!strip.lights().is_on() || to == from)
      return;
    strip.command(dimming(strip, to), now);
    this->leave_to_person(strip, true, now.uptime);
    this->note_change_(controlled);
  });
}

void Controls::light_up_(const Input &input, Moment now) {
  this->for_strips_of_(input, [&](Strip &strip, Controlled &controlled) {
    if (strip.is_on() || now.uptime < controlled.ignores_motion_until)
      return;
    strip.switch_to(true, this->can_wipe_(), now);
    controlled.is_lit_by_motion = true;
    this->note_change_(controlled);
  });
}

void Controls::turn_off_if_quiet_(Strip &strip, Controlled &controlled, Moment now) {
  bool has_sensor = false;
  for (const Input &input : this->inputs_.all()) {
    if (input.layout.wiring.kind != InputKind::MOTION || !input.layout.controls(controlled.id))
      continue;
    if (!input.is_quiet(now.uptime))
      return;
    has_sensor = true;
  }
  // Turning off would cut these short.
  if (strip.is_lit_by_stream() || strip.lights().has_override(now.uptime))
    return;
  controlled.is_lit_by_motion = false;
  if (has_sensor)
    strip.switch_to(false, this->can_wipe_(), now);
  this->note_change_(controlled);
}

bool Controls::can_wipe_() const { return this->memory_.has_block(WORKING_BYTES); }

void Controls::note_change_(Controlled &controlled) {
  controlled.has_changed = true;
  this->changes_++;
}

}  // namespace ws28xx
