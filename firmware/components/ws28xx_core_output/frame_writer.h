// Takes a strip's picture to the bytes of its outputs, within a limit on the current.
#pragma once

#include <array>
#include <cstddef>

#include "../ws28xx_core_layout/layout.h"
#include "../ws28xx_core_lights/painter.h"
#include "outputs.h"
#include "power.h"
#include "wire_bytes.h"

namespace ws28xx {

class FrameWriter {
 public:
  /// The strip's outputs are the lines from `first_line` on, and `pixels` are in the order of the wires.
  FrameWriter(const StripLayout &layout, const Outputs &outputs, size_t first_line, Drives pixels)
      : layout_(layout), outputs_(outputs), first_line_(first_line), pixels_(pixels) {}

  /// What the picture would draw as it is.
  Load wanted() const;
  /// What it takes to keep every pixel lit.
  Load least() const;
  /// Of an output as it was last written.
  Load load(size_t output) const { return this->loads_[output]; }

  Load write(Rounding rounding, Floor floor = Floor::NONE);
  /// Writes it at the greatest scale, up to the rounding's, that stays within `limit`.
  Load write_within(Load limit, Rounding rounding, Floor floor);
  /// A light that is on gives light, even beside one so bright that the budget scales both by a tenth.
  Floor floor_that_fits(const Coverage &coverage, Progress scale, Load limit);
  /// An output may brighten only by what is left while the others still show their old frames.
  /// Returns whether one had to be dimmed for that.
  bool hold_back(const CurrentDraw &draw, Load limit, Rounding rounding);

 private:
  Drives pixels_of_(size_t output) const;
  Load write_output_(size_t output, Rounding rounding, Floor floor);

  const StripLayout &layout_;
  const Outputs &outputs_;
  size_t first_line_;
  Drives pixels_;
  std::array<Load, MAX_CHANNELS> loads_{};
};

}  // namespace ws28xx
