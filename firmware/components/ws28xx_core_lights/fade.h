#pragma once

#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {

/// A value on its straight way to another.
template<typename Value> struct Fade {
  Value from{};
  Value to{};
  TimeSpan span;

  Value at(Micros now) const { return mix(this->from, this->to, this->span.progress(now)); }
  void start(Value target, Micros now, Micros length) { *this = {this->at(now), target, {now, length}}; }
  void aim(Value target, Micros now, Micros length) {
    if (target != this->to)
      this->start(target, now, length);
  }
  /// Ends within this time, if it would take longer.
  void hurry(Micros length, Micros now) {
    if (now + length < this->span.start + this->span.length)
      this->start(this->to, now, length);
  }
};

}  // namespace ws28xx
