#include "strip.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

constexpr Micros MIN_FRAME_PERIOD = 8 * MILLISECOND;
// Noise can light a pixel, which then stays lit until the next frame.
constexpr Micros REFRESH_PERIOD = SECOND;

}  // namespace

Strip::Strip(StripLayout layout, size_t first_line)
    : layout_(std::move(layout)), first_line_(first_line), frame_period_(MIN_FRAME_PERIOD) {
  for (const OutputLayout &output : this->layout_.outputs)
    this->frame_period_ = std::max<Micros>(this->frame_period_, output.timing.frame_us(output.line().frame_bytes));
}

Micros Strip::tick(Outputs &outputs, Micros now) {
  if (now < this->next_frame_())
    return this->next_frame_();
  if (!this->lines_are_ready_(outputs))
    return now + MILLISECOND;

  std::span<Drive> pixels = outputs.canvas().first(this->layout_.pixels());
  this->light_.paint(pixels, now);
  size_t line = this->first_line_;
  for (const OutputLayout &output : this->layout_.outputs) {
    outputs.send(line++, output, pixels.first(output.pixels));
    pixels = pixels.subspan(output.pixels);
  }

  // A late frame does not delay the ones after it, so that a busy main loop costs no frame rate.
  const bool in_step = now - this->earliest_frame_ < this->frame_period_;
  this->earliest_frame_ = (in_step ? this->earliest_frame_ : now) + this->frame_period_;
  this->last_frame_ = now;
  this->is_stale_ = this->light_.is_moving(now);
  return this->next_frame_();
}

bool Strip::lines_are_ready_(const Outputs &outputs) const {
  for (size_t i = 0; i < this->layout_.outputs.size(); i++) {
    if (!outputs.is_ready(this->first_line_ + i))
      return false;
  }
  return true;
}

Micros Strip::next_frame_() const {
  return this->is_stale_ ? this->earliest_frame_ : this->last_frame_ + REFRESH_PERIOD;
}

}  // namespace ws28xx
