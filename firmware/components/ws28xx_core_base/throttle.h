#pragma once

#include <algorithm>

#include "time_span.h"

namespace ws28xx {

/// When to do something that changes call for: `delay` after one, but after a `burst` only once each `period`.
class Throttle {
 public:
  constexpr Throttle(Micros delay, Micros burst, Micros period) : delay_(delay), burst_(burst), period_(period) {}

  void changed(Micros now) {
    const Micros allowed = this->repaid_at_ - std::min(this->repaid_at_, (this->burst_ - 1) * this->period_);
    this->due_by(std::max(now + this->delay_, allowed));
  }

  void due_by(Micros time) { this->due_ = std::min(this->due_, time); }

  void cancel() { this->due_ = NEVER; }

  void done(Micros now) {
    this->due_ = NEVER;
    // What was done out of turn does not hold later changes back for ever.
    this->repaid_at_ = std::min(std::max(this->repaid_at_, now) + this->period_, now + (this->burst_ * this->period_));
  }

  Micros due() const { return this->due_; }

 private:
  Micros delay_;
  Micros burst_;
  Micros period_;
  Micros due_{NEVER};
  Micros repaid_at_{0};
};

}  // namespace ws28xx
