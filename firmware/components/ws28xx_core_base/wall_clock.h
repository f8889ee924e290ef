// The local time of day, which Home Assistant gives a node and which runs on without it. It is not saved: a node
// cannot tell how long a power cut lasted.
#pragma once

#include <cstdint>

#include "time_span.h"

namespace ws28xx {

class WallClock {
 public:
  static constexpr Micros DAY = 86400 * SECOND;
  /// The hour of a clock that has not been set, which is -1.
  static constexpr int32_t UNKNOWN = -0x10000;

  void set(Micros since_midnight, Micros uptime) { this->offset_ = since_midnight + DAY - (uptime % DAY); }
  void tick(Micros uptime) { this->uptime_ = uptime; }

  /// Hours since midnight, with 16 fractional bits.
  int32_t hour() const {
    if (this->offset_ == 0)
      return UNKNOWN;
    return static_cast<int32_t>((((this->uptime_ + this->offset_) % DAY) << 16) / (DAY / 24));
  }

 private:
  /// Never 0 once it has been set.
  Micros offset_{0};
  Micros uptime_{0};
};

}  // namespace ws28xx
