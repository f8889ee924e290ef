// A palette: colours that are evenly spaced or at stops, each fixed or made from the light's colour. See
// docs/developers/bytecode.md.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "fixed.h"
#include "format.h"
#include "hsv.h"

namespace ws28xx {

/// Returns why the bytes are not a palette, or null if they are one.
const char *verify_palette(std::span<const uint8_t> bytes);

/// A palette's colours for one frame.
class Palette {
 public:
  /// Bytes that are not a palette, such as none at all, give the light's colour alone.
  void load(std::span<const uint8_t> bytes, const op::Color &light);

  /// Goes once round for each 1, blending the last colour into the first.
  WS28XX_INLINE op::Color cycle(op::Fixed position) const {
    return this->blend_(op::bits(position & op::FRACTION_MASK) * this->size_);
  }
  /// Runs from the first colour at 0 to the last at 1.
  WS28XX_INLINE op::Color ramp(op::Fixed position) const {
    return this->blend_(op::bits(op::unit(position)) * (this->size_ - 1U));
  }

  /// Whether its colours have positions of their own. Only the two functions below heed them, and cost more.
  bool is_uneven() const { return this->is_uneven_; }
  op::Color uneven_cycle(op::Fixed position) const;
  op::Color uneven_ramp(op::Fixed position) const;

 private:
  struct Stop {
    op::Color color;
    op::Color to_next;
    op::Fixed position;
    /// A size that is a power of two is quicker to index.
    op::Fixed unused;
  };

  WS28XX_INLINE op::Color blend_(uint32_t place) const {
    const Stop &stop = this->stops_[place >> 16];
    const op::Fixed part = op::wrap((place << 16) >> 1);
    return {stop.color.r + op::high_product(stop.to_next.r, part),
            stop.color.g + op::high_product(stop.to_next.g, part),
            stop.color.b + op::high_product(stop.to_next.b, part)};
  }

  /// `to_next` is doubled, because the part of the way that multiplies it has 31 fractional bits.
  Stop stops_[format::MAX_PALETTE_COLORS]{};
  /// Of a type that no register has, so that writing one does not make a loop read this again.
  uint16_t size_{1};
  bool is_uneven_{false};
};

}  // namespace ws28xx
