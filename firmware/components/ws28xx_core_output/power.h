// The power limit: what a frame would draw, and how much of that its supply allows.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_base/time_span.h"
#include "../ws28xx_core_layout/output_layout.h"
#include "../ws28xx_core_lights/painter.h"

namespace ws28xx {

/// Current above the current at rest, in microamperes times FULL_DRIVE, in which every sum is exact.
using Load = uint64_t;

Load load_of(const Drives &pixels, const Electrics &electrics);
/// Of the bytes that were written for an output's pixels.
Load load_of(const uint8_t *wire_bytes, const OutputLayout &output);

/// One strip's claim on its supply.
class CurrentDraw {
 public:
  /// An animation claims the most that it has lately asked for, or it would be dimmed and brightened by turns.
  /// That peak is held as a share of the ceiling, so that it follows a fade at once.
  /// `least` is what it takes to keep every pixel lit.
  void ask(Load load, Load least, const Coverage &coverage, Micros now);
  void forget_peak() { this->peak_share_ = 0; }
  Load claim() const { return this->claim_; }
  Load least() const { return this->least_; }

  void sent(size_t output, Load load);
  /// Forgets the frames that later ones have replaced on an output.
  void settle(size_t output, size_t pending);
  /// Forgets the outputs after these, which the strip no longer has.
  void keep_outputs(size_t outputs);
  /// The most that an output can be drawing until its next frame.
  Load committed(size_t output) const;
  /// Likewise for the strip. Its outputs take a frame at different moments, so each counts at its own worst.
  Load committed() const;

 private:
  using Sent = std::array<Load, Wire::QUEUE_DEPTH + 1>;

  Load claim_{0};
  Load least_{0};
  uint64_t peak_share_{0};
  Micros peak_at_{0};
  Micros asked_at_{0};
  /// Whether the last frame had something in it that would not stay: a cross-fade or an override.
  bool was_passing_{false};
  /// For each output, the newest first.
  std::array<Sent, MAX_CHANNELS> sent_{};
};

class Supply {
 public:
  Supply(uint64_t id, uint32_t budget_milliamps) : id_(id), headroom_(Load{budget_milliamps} * 1000 * FULL_DRIVE) {}

  uint64_t id() const { return this->id_; }
  void connect(const CurrentDraw &draw, uint32_t rest_microamps);

  /// What all of its strips are scaled by, so that they dim alike.
  Progress gain() const;
  /// The part of the budget that is a strip's own: in proportion to its claim, but enough to stay lit.
  Load share_of(const CurrentDraw &draw) const;
  /// What a strip can draw now. It is less than its share until the others' brighter frames have been replaced.
  Load free_for(const CurrentDraw &draw) const { return std::min(this->left_for(draw), this->share_of(draw)); }
  /// What the others' frames leave of the budget.
  Load left_for(const CurrentDraw &draw) const;

 private:
  Load claimed_() const;
  Load least_of_(const CurrentDraw &draw) const;

  uint64_t id_;
  Load headroom_;
  std::vector<const CurrentDraw *> draws_;
};

/// The greatest scale at which `load` is at most `limit`.
constexpr Progress scale_to_fit(Load load, Load limit) {
  return load <= limit ? COMPLETE : static_cast<Progress>(limit * COMPLETE / load);
}

/// Rounding to 8 bits can take a frame over its `limit`. Cutting instead would cost the weak channels most, and turn a
/// dim orange red. So this looks for the greatest scale up to `most` that fits after rounding.
/// `write` writes the frame at a scale and returns its load, which must fit at 0. It writes the frame that fits last.
template<typename Write> Load write_to_fit(Progress most, Load limit, Write write) {
  Load load = write(most);
  if (load <= limit)
    return load;
  const Progress precision = (most / 256) + 1;
  Progress too_high = most;
  Progress fits = most;
  for (auto cut = std::max(precision, static_cast<Progress>(most - (most * limit / load))); load > limit; cut *= 2) {
    too_high = fits;
    fits = most - std::min(cut, most);
    load = write(fits);
  }
  while (too_high - fits > precision) {
    const Progress middle = (fits + too_high) / 2;
    load = write(middle);
    (load <= limit ? fits : too_high) = middle;
  }
  return load <= limit ? load : write(fits);
}

}  // namespace ws28xx
