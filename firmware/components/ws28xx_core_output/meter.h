// Adds up a strip's current and frames, for the status report.
#pragma once

#include <cstdint>

#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {

class Meter {
 public:
  void draw(uint32_t microamps, Micros now) {
    const uint64_t picocoulombs = (uint64_t{this->microamps_} * (now - this->counted_until_)) + this->leftover_;
    this->microcoulombs_ += picocoulombs / SECOND;
    this->leftover_ = picocoulombs % SECOND;
    this->counted_until_ = now;
    this->microamps_ = microamps;
  }

  /// The wait before a frame says something of the rate only if the strip was moving.
  void count_frame(bool was_moving, Micros now) {
    if (was_moving) {
      this->frames_++;
      this->frames_took_ += now - this->last_frame_;
    } else {
      this->restart_rate();
    }
    this->last_frame_ = now;
  }

  void restart_rate() {
    this->frames_ = 0;
    this->frames_took_ = 0;
  }

  void restart_mean(Micros now) {
    this->draw(this->microamps_, now);
    this->started_at_ = now;
    this->microcoulombs_at_start_ = this->microcoulombs_;
  }

  uint32_t microamps() const { return this->microamps_; }
  uint64_t microcoulombs() const { return this->microcoulombs_; }
  uint64_t millihertz() const {
    return this->frames_took_ == 0 ? 0 : this->frames_ * 1000 * SECOND / this->frames_took_;
  }

  uint64_t mean_microamps() const {
    const Micros elapsed = this->counted_until_ - this->started_at_;
    return elapsed == 0 ? this->microamps_ : (this->microcoulombs_ - this->microcoulombs_at_start_) * SECOND / elapsed;
  }

 private:
  uint32_t microamps_{0};
  uint64_t microcoulombs_{0};
  uint64_t leftover_{0};
  Micros counted_until_{0};
  Micros started_at_{0};
  uint64_t microcoulombs_at_start_{0};
  uint64_t frames_{0};
  Micros frames_took_{0};
  Micros last_frame_{0};
};

}  // namespace ws28xx
