// Tells a push button's short, double and long presses apart.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {

enum class Gesture : uint8_t { SHORT, DOUBLE, LONG };

class Button {
 public:
  void press(Micros now) { this->pressed_at_ = now; }

  /// Returns whether that was a tap. That is known at once, before it is known whether a second follows.
  bool release(Micros now) {
    const bool was_held = std::exchange(this->is_held_, false);
    if (std::exchange(this->pressed_at_, NEVER) == NEVER || was_held)
      return false;
    this->taps_++;
    this->released_at_ = now;
    return true;
  }

  /// Returns each gesture once, as soon as it can be no other.
  std::optional<Gesture> take_gesture(Micros now) {
    const bool is_down = this->pressed_at_ != NEVER;
    const bool is_long = is_down && now - this->pressed_at_ >= LONG_PRESS;
    const bool has_paused = !is_down && now - this->released_at_ >= LONGEST_PAUSE;
    if (this->taps_ > 1 || (this->taps_ == 1 && (is_long || has_paused)))
      return std::exchange(this->taps_, 0) > 1 ? Gesture::DOUBLE : Gesture::SHORT;
    if (is_long && !std::exchange(this->is_held_, true))
      return Gesture::LONG;
    return std::nullopt;
  }

  bool is_held() const { return this->is_held_; }

 private:
  static constexpr Micros LONG_PRESS = 500 * MILLISECOND;
  static constexpr Micros LONGEST_PAUSE = 350 * MILLISECOND;

  Micros pressed_at_{NEVER};
  Micros released_at_{0};
  uint8_t taps_{0};
  bool is_held_{false};
};

}  // namespace ws28xx
