#pragma once

#include <optional>

#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {

/// Believes a level only once it has lasted. The first that does is how the pin was found, and is no change.
class Debouncer {
 public:
  /// Returns whether the level has just changed.
  bool sample(bool seen, Micros now) {
    if (this->seen_ != seen) {
      this->seen_ = seen;
      this->seen_since_ = now;
    }
    const bool is_known = this->level_.has_value();
    if (this->level_ == seen || now - this->seen_since_ < (is_known ? STEADY : SETTLING))
      return false;
    this->level_ = seen;
    return is_known;
  }

  std::optional<bool> level() const { return this->level_; }

 private:
  // Longer than a contact bounces, and shorter than a quick tap.
  static constexpr Micros STEADY = 30 * MILLISECOND;
  // The chip's weak resistor may first have to charge a long wire and a capacitor.
  static constexpr Micros SETTLING = 100 * MILLISECOND;

  Micros seen_since_{0};
  std::optional<bool> seen_;
  std::optional<bool> level_;
};

}  // namespace ws28xx
