#include "inputs.h"

#include <algorithm>
#include <utility>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {

void Inputs::install(std::span<const InputLayout> layouts, Micros now) {
  std::vector<Input> inputs;
  inputs.reserve(layouts.size());
  for (const InputLayout &layout : layouts) {
    const InputWiring &wiring = layout.wiring;
    const auto earlier = std::ranges::find_if(this->inputs_, [&layout](const Input &input) {
      return input.layout.id == layout.id && input.layout.wiring == layout.wiring;
    });
    Input &input = inputs.emplace_back();
    if (earlier != this->inputs_.end()) {
      input = *earlier;
    } else {
      input.active_at = now;
      this->pins_.listen(wiring.pin, contains(this->board_.input_only_pins, wiring.pin) ? Pull::NONE : wiring.pull);
    }
    input.layout = layout;
  }
  this->inputs_ = std::move(inputs);
  if (layouts.empty()) {
    this->presses_.close();
  } else {
    this->presses_.open();
  }
  this->news_++;
}

Wish Inputs::read(Input &input, Micros now) {
  if (this->presses_.forget_old(now))
    this->news_++;
  const InputWiring &wiring = input.layout.wiring;
  const std::optional<bool> before = input.debouncer.level();
  const bool has_changed = input.debouncer.sample(this->pins_.is_high(wiring.pin) != wiring.inverted, now);
  if (wiring.kind == InputKind::BUTTON)
    return this->read_button_(input, has_changed, now);

  const std::optional<bool> is_active = input.debouncer.level();
  if (is_active != before)
    this->news_++;
  if (is_active == true)
    input.active_at = now;
  if (!has_changed)
    return Wish::NOTHING;
  if (wiring.kind == InputKind::SWITCH)
    return Wish::TOGGLE;
  return is_active == true ? Wish::LIGHT_UP : Wish::NOTHING;
}

Bytes Inputs::report(uint32_t boot_id) const {
  RecordWriter writer;
  writer.number(INPUTS_BOOT, boot_id);
  for (const Input &input : this->inputs_) {
    const std::optional<bool> is_active = input.debouncer.level();
    if (is_active && input.layout.wiring.kind != InputKind::BUTTON)
      writer.number(*is_active ? INPUTS_ACTIVE : INPUTS_INACTIVE, input.layout.id);
  }
  this->presses_.write(writer);
  return writer.finish();
}

Wish Inputs::read_button_(Input &input, bool has_changed, Micros now) {
  Button &button = input.button;
  bool is_tap = false;
  if (has_changed && input.debouncer.level() == true) {
    button.press(now);
  } else if (has_changed) {
    is_tap = button.release(now);
  }
  const std::optional<Gesture> gesture = button.take_gesture(now);
  if (gesture) {
    this->presses_.add(input.layout.id, *gesture, now);
    this->news_++;
  }
  if (is_tap)
    return Wish::TOGGLE;
  if (gesture != Gesture::LONG && (!button.is_held() || now - input.dimmed_at < DIM_PERIOD))
    return Wish::NOTHING;
  input.dimmed_at = now;
  return gesture == Gesture::LONG ? Wish::START_DIMMING : Wish::DIM;
}

}  // namespace ws28xx
