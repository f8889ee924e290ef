#pragma once

#include <cstdint>
#include <limits>

#include "color.h"

namespace ws28xx {

/// Microseconds, in 64 bits so that they never wrap.
using Micros = uint64_t;

constexpr Micros MILLISECOND = 1000;
constexpr Micros SECOND = 1000 * MILLISECOND;
constexpr Micros NEVER = std::numeric_limits<Micros>::max();

struct TimeSpan {
  Micros start{0};
  Micros length{0};

  bool is_over(Micros now) const { return now - this->start >= this->length; }

  Progress progress(Micros now) const {
    return this->is_over(now) ? COMPLETE : static_cast<Progress>((now - this->start) * COMPLETE / this->length);
  }
};

}  // namespace ws28xx
