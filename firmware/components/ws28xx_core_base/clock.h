// The clock that effects run on. Home Assistant gives all of its nodes the same one, and it runs on without it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "time_span.h"

namespace ws28xx {

/// Until the year 2112 as Unix time. The bound keeps a time multiplied by a speed inside 63 bits.
constexpr uint64_t MAX_CLOCK = uint64_t{1} << 52;

/// One instant on both clocks, in microseconds.
struct Moment {
  Micros uptime{0};
  int64_t shared{0};
};

class SharedClock {
 public:
  Moment at(Micros uptime) const {
    const auto slewed = static_cast<int64_t>((uptime - this->set_at_) / SLEW_DIVISOR);
    return {uptime, static_cast<int64_t>(uptime) + this->offset_ + std::clamp(this->error_, -slewed, slewed)};
  }

  /// A small correction is spread over time, so that no effect jumps.
  void set(uint64_t shared, Micros uptime) {
    const int64_t current = this->at(uptime).shared;
    const auto wanted = static_cast<int64_t>(std::min(shared, MAX_CLOCK));
    const bool slews = this->was_given_ && std::abs(wanted - current) <= MAX_SLEW;
    this->resume(static_cast<uint64_t>(slews ? current : wanted), uptime);
    this->error_ = slews ? wanted - current : 0;
    this->was_given_ = true;
  }

  /// Goes on from a saved time, until the true one is given.
  void resume(uint64_t shared, Micros uptime) {
    this->offset_ = static_cast<int64_t>(std::min(shared, MAX_CLOCK)) - static_cast<int64_t>(uptime);
    this->set_at_ = uptime;
  }

 private:
  static constexpr int64_t MAX_SLEW = 2 * SECOND;
  static constexpr Micros SLEW_DIVISOR = 32;

  int64_t offset_{0};
  int64_t error_{0};
  Micros set_at_{0};
  bool was_given_{false};
};

}  // namespace ws28xx
