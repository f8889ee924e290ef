// When to dither. Frames that come too slowly would show it as flicker, which is worse than a step.
#pragma once

#include <bit>
#include <cstdint>

#include "../ws28xx_core_base/time_span.h"
#include "wire_bytes.h"

namespace ws28xx {

class Dither {
 public:
  /// A cycle of frames that repeats at 100 Hz is not seen as flicker.
  static constexpr Micros PERIOD = 10 * MILLISECOND;

  /// How many frames fit in a cycle: 4, 2, or 0 if the wire or the processor is too slow.
  uint32_t cycle(Micros wire_period, Micros now) const {
    if (now < this->paused_until_ || wire_period > PERIOD / 2)
      return 0;
    return wire_period <= PERIOD / 4 ? 4 : 2;
  }

  Rounding next_rounding(uint32_t cycle) { return Rounding::dithered(this->frame_number_++, cycle); }

  void frame_sent(bool is_late, Micros now) {
    this->late_frames_ = (this->late_frames_ << 1) | (is_late ? 1U : 0U);
    if (std::popcount(this->late_frames_) > MOST_LATE_FRAMES) {
      this->late_frames_ = 0;
      this->paused_until_ = now + PAUSE;
    }
  }

 private:
  static constexpr int MOST_LATE_FRAMES = 10;
  static constexpr Micros PAUSE = 60 * SECOND;

  uint32_t frame_number_{0};
  /// A bit for each of the last 32 frames.
  uint32_t late_frames_{0};
  Micros paused_until_{0};
};

}  // namespace ws28xx
