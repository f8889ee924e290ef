// Adds up a strip's current and frames, for the status report.
#pragma once

#include <cstdint>

#include "time_span.h"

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

  void count_frame() { this->frames_++; }

  /// Starts the time that the averages cover.
  void restart(Micros now) {
    this->draw(this->microamps_, now);
    this->started_at_ = now;
    this->microcoulombs_at_start_ = this->microcoulombs_;
    this->frames_ = 0;
  }

  uint32_t microamps() const { return this->microamps_; }
  uint64_t microcoulombs() const { return this->microcoulombs_; }
  uint64_t mean_microamps() const { return this->per_second_(this->microcoulombs_ - this->microcoulombs_at_start_); }
  uint64_t millihertz() const { return this->per_second_(uint64_t{this->frames_} * 1000); }

 private:
  uint64_t per_second_(uint64_t amount) const {
    const Micros elapsed = this->counted_until_ - this->started_at_;
    return elapsed == 0 ? 0 : amount * SECOND / elapsed;
  }

  uint32_t microamps_{0};
  uint64_t microcoulombs_{0};
  uint64_t leftover_{0};
  Micros counted_until_{0};
  Micros started_at_{0};
  uint64_t microcoulombs_at_start_{0};
  uint32_t frames_{0};
};

}  // namespace ws28xx
