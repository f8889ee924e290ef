// A pin that switches the supply of one or more strips.
#pragma once

#include <algorithm>

#include "../ws28xx_core_base/time_span.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_layout/layout.h"

namespace ws28xx {

class Relay {
 public:
  Relay(const PowerPin &config, Switches &switches) : config_(config), switches_(&switches) {}

  const PowerPin &config() const { return this->config_; }
  bool is_on() const { return this->is_on_; }

  /// Whether `other` is this relay, whatever its settling time.
  bool is_wired_as(const PowerPin &other) const {
    return this->config_.pins() == other.pins() && this->config_.inverted == other.inverted;
  }
  void set_settling(uint16_t settling_ms) { this->config_.settling_ms = settling_ms; }

  /// Turns the supply on, and keeps it on for a little longer.
  void hold(Micros now) {
    if (!this->is_on_) {
      this->switch_(true);
      this->settled_at_ = now + (this->config_.settling_ms * MILLISECOND);
    }
    this->held_until_ = std::max(now, this->settled_at_) + LINGER;
  }

  /// Keeps the supply on at this moment, for a frame that is still leaving.
  void wait_for_wire(Micros now) { this->wire_was_busy_at_ = now; }

  /// The supply goes as soon as the data has, since some chips play a demo when they have power and no data.
  /// Returns when to call again.
  Micros release_if_due(Micros now) {
    if (this->is_on_ && now >= this->held_until_ && now != this->wire_was_busy_at_)
      this->turn_off();
    return this->is_on_ ? std::max(this->held_until_, now + WIRE_POLL) : NEVER;
  }

  /// Leaves the `spared` pins alone, since they have another job by now.
  void turn_off(PinSet spared = 0) { this->switch_(false, spared); }

  /// When data may next be sent. Without power it would feed the first pixel through its input.
  Micros data_allowed_from(Micros now) const {
    return this->is_on_ && now < this->held_until_ ? this->settled_at_ : NEVER;
  }

 private:
  // More than the second between two ticks. It also saves the relay from following every blink.
  static constexpr Micros LINGER = 3 * SECOND;
  static constexpr Micros WIRE_POLL = 10 * MILLISECOND;

  void switch_(bool on, PinSet spared = 0) {
    this->is_on_ = on;
    for_each_pin(this->config_.pins() & ~spared,
                 [this, on](uint8_t pin) { this->switches_->set(pin, on != this->config_.inverted); });
  }

  PowerPin config_;
  Switches *switches_;
  bool is_on_{false};
  Micros settled_at_{0};
  Micros held_until_{0};
  Micros wire_was_busy_at_{NEVER};
};

}  // namespace ws28xx
