#include "../ws28xx_core_base/optimize_for_speed.h"

#include "power.h"

#include <algorithm>
#include <utility>

#include "../ws28xx_core_base/unrolled.h"
#include "wire_bytes.h"

namespace ws28xx {
namespace {

// Longer than the slowest pulse that an eye follows as one.
constexpr Micros PEAK_HOLD = 20 * SECOND;
// After that the peak falls by a few percent a second.
constexpr Micros PEAK_DECAY = 30 * SECOND;
constexpr unsigned SHARE_BITS = 8;
constexpr unsigned ROOM_BITS = 12;

/// A pixel has `width` levels, of which those that are padding are 0.
template<typename Level> uint32_t sum_of(const Level *level, size_t pixels, size_t width, bool in_series) {
  uint32_t sum = 0;
  const Level *end = level + (pixels * width);
  if (!in_series) {
    in_groups<32>(
        pixels * width, [&](size_t k) __attribute__((always_inline)) { sum += level[k]; }, level);
  } else if (width == COLOR_CHANNELS) {
    for (; level != end; level += COLOR_CHANNELS) {
      const uint32_t higher = level[0] > level[1] ? level[0] : level[1];
      sum += higher > level[2] ? higher : level[2];
    }
  } else {
    for (; level != end; level += width)
      sum += *std::max_element(level, level + width);
  }
  return sum;
}

}  // namespace

Load load_of(const Drives &pixels, const Electrics &electrics) {
  const uint32_t light = sum_of<uint16_t>(pixels.levels(), pixels.size(), pixels.channels(), electrics.in_series);
  return Load{light} * electrics.channel_microamps;
}

Load load_of(const uint8_t *wire_bytes, const OutputLayout &output) {
  const bool in_series = output.electrics.in_series;
  uint32_t light = 0;
  if (output.framing.is_fine()) {
    for (size_t i = 0; i < output.pixels; i++) {
      const Drive drive = read_wire_bytes(wire_bytes + (i * output.pixel_bytes()), output);
      light += in_series ? strongest(drive) : drive[0] + drive[1] + drive[2] + drive[WARM] + drive[COLD];
    }
  } else {
    light = sum_of(wire_bytes, output.pixels, output.pixel_bytes(), in_series) * ONE_STEP;
  }
  return Load{light} * output.electrics.channel_microamps;
}

void CurrentDraw::ask(Load load, Load least, const Coverage &coverage, Micros now) {
  const auto with_room = [&coverage](Load drawn) {
    return coverage.ceiling == 0 ? drawn
                                 : (drawn * ((coverage.claimed_ceiling << ROOM_BITS) / coverage.ceiling)) >> ROOM_BITS;
  };
  const Micros elapsed = std::min(now - this->asked_at_, SECOND);
  this->asked_at_ = now;
  // Otherwise whatever shares the supply would blink too, the other way round.
  if (coverage.is_between_flashes) {
    this->claim_ = std::max(this->claim_, with_room(load));
    return;
  }
  this->claim_ = with_room(load);
  this->least_ = std::min(load, least);
  const bool is_crossing = coverage.crossed < COMPLETE;
  const bool is_passing = is_crossing || coverage.has_override;
  const bool has_passed = std::exchange(this->was_passing_, is_passing) && !is_passing;
  if (has_passed || !coverage.is_animated || coverage.ceiling == 0) {
    this->forget_peak();
    return;
  }
  const uint64_t share = (load << SHARE_BITS) / coverage.ceiling;
  if (share >= this->peak_share_ - (this->peak_share_ / 16)) {
    this->peak_at_ = now;
  } else if (now - this->peak_at_ > PEAK_HOLD) {
    this->peak_share_ -= this->peak_share_ * elapsed / PEAK_DECAY;
  }
  this->peak_share_ = std::max(this->peak_share_, share);
  Load peak = (this->peak_share_ * coverage.ceiling) >> SHARE_BITS;
  // The peak may be the outgoing picture's, so it leaves with it.
  if (is_crossing)
    peak = peak / COMPLETE * (COMPLETE - coverage.crossed);
  this->claim_ = with_room(std::max(load, peak));
  // Room for rounding, so that an animation's frames seldom have to be written twice.
  this->claim_ += this->claim_ / 256;
}

void CurrentDraw::sent(size_t output, Load load) {
  auto &sent = this->sent_[output];
  std::copy_backward(sent.begin(), sent.end() - 1, sent.end());
  sent.front() = load;
}

void CurrentDraw::settle(size_t output, size_t pending) {
  for (size_t age = pending + 1; age < this->sent_[output].size(); age++)
    this->sent_[output][age] = 0;
}

void CurrentDraw::keep_outputs(size_t outputs) { std::fill(this->sent_.begin() + outputs, this->sent_.end(), Sent{}); }

Load CurrentDraw::committed(size_t output) const { return std::ranges::max(this->sent_[output]); }

Load CurrentDraw::committed() const {
  Load total = 0;
  for (size_t output = 0; output < this->sent_.size(); output++)
    total += this->committed(output);
  return total;
}

void Supply::connect(const CurrentDraw &draw, uint32_t rest_microamps) {
  this->draws_.push_back(&draw);
  this->headroom_ -= Load{rest_microamps} * FULL_DRIVE;
}

Progress Supply::gain() const {
  Progress gain = scale_to_fit(this->claimed_(), this->headroom_);
  // What a dim strip needs to stay lit beside a bright one comes off the top, which may leave another short.
  for (size_t round = 1; round < this->draws_.size() && gain < COMPLETE; round++) {
    Load reserved = 0;
    Load claimed = 0;
    for (const CurrentDraw *draw : this->draws_) {
      const bool is_short = draw->claim() * gain / COMPLETE < this->least_of_(*draw);
      (is_short ? reserved : claimed) += is_short ? this->least_of_(*draw) : draw->claim();
    }
    if (reserved == 0)
      break;
    gain = std::min(gain, scale_to_fit(claimed, this->headroom_ - reserved));
  }
  return gain;
}

Load Supply::share_of(const CurrentDraw &draw) const {
  const Load claimed = this->claimed_();
  if (claimed > this->headroom_)
    return std::max(this->least_of_(draw), ((draw.claim() * this->gain()) + COMPLETE - 1) / COMPLETE);
  return draw.claim() + ((this->headroom_ - claimed) / this->draws_.size());
}

Load Supply::left_for(const CurrentDraw &draw) const {
  Load others = 0;
  for (const CurrentDraw *other : this->draws_)
    others += other == &draw ? 0 : other->committed();
  // What it draws already is free too, which matters when a budget has just been lowered.
  const Load free = std::max(this->headroom_ - std::min(others, this->headroom_), draw.committed());
  return free;
}

Load Supply::least_of_(const CurrentDraw &draw) const {
  return std::min<Load>(draw.least(), this->headroom_ / (2 * this->draws_.size()));
}

Load Supply::claimed_() const {
  Load total = 0;
  for (const CurrentDraw *draw : this->draws_)
    total += draw->claim();
  return total;
}

}  // namespace ws28xx
