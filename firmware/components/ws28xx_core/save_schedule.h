// When to save: soon after a change, but not so often that the flash wears out.
#pragma once

#include <algorithm>
#include <limits>

#include "time_span.h"

namespace ws28xx {

class SaveSchedule {
 public:
  static constexpr Micros NEVER = std::numeric_limits<Micros>::max();

  void changed(Micros now) { this->due_ = std::min(this->due_, std::max(now + DELAY, this->allowed_from_())); }

  void saved(Micros now) {
    this->due_ = NEVER;
    this->repaid_at_ = std::max(this->repaid_at_, now) + SUSTAINED_PERIOD;
  }

  Micros due() const { return this->due_; }

 private:
  // Long enough to gather a scene's calls into one save.
  static constexpr Micros DELAY = 500 * MILLISECOND;
  // A leaky bucket: BURST saves come promptly, and after that one each SUSTAINED_PERIOD.
  static constexpr Micros BURST = 60;
  static constexpr Micros SUSTAINED_PERIOD = 120 * SECOND;

  Micros allowed_from_() const { return this->repaid_at_ - std::min(this->repaid_at_, (BURST - 1) * SUSTAINED_PERIOD); }

  Micros due_{NEVER};
  Micros repaid_at_{0};
};

}  // namespace ws28xx
