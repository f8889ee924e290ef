// Where a light is on its strip, and which way it runs.
#pragma once

#include <cstdint>

namespace ws28xx {

/// A rectangle of a matrix, whose `first` and `pixels` count columns. Any other strip is one row of pixels.
struct Placement {
  uint16_t first{0};
  uint16_t pixels{0};
  uint16_t top{0};
  uint16_t rows{1};
  bool reversed{false};
  bool mirrored{false};

  Placement() = default;
  Placement(uint32_t from, uint32_t across, uint32_t from_row = 0, uint32_t down = 1)
      : first(static_cast<uint16_t>(from)),
        pixels(static_cast<uint16_t>(across)),
        top(static_cast<uint16_t>(from_row)),
        rows(static_cast<uint16_t>(down)) {}

  bool operator==(const Placement &) const = default;

  [[gnu::always_inline]] uint32_t end() const { return uint32_t{this->first} + this->pixels; }
  [[gnu::always_inline]] uint32_t bottom() const { return uint32_t{this->top} + this->rows; }
  [[gnu::always_inline]] uint32_t count() const { return uint32_t{this->pixels} * this->rows; }
  [[gnu::always_inline]] bool has_row(uint32_t row) const { return row - this->top < this->rows; }

  /// How many places its effects have along a line of this length.
  [[gnu::always_inline]] uint32_t way_along(uint32_t length) const {
    return this->mirrored ? (length + 1) / 2 : length;
  }
  /// Counts a place on that line the way that its effects run.
  [[gnu::always_inline]] uint32_t place_along(uint32_t length, uint32_t place) const {
    if (this->mirrored && 2 * place >= length)
      place = length - 1 - place;
    return this->reversed ? this->way_along(length) - 1 - place : place;
  }
};

/// It has a count() of 0 if they have nothing in common.
inline Placement overlap_of(const Placement &one, const Placement &other) {
  const uint32_t first = one.first > other.first ? one.first : other.first;
  const uint32_t top = one.top > other.top ? one.top : other.top;
  const uint32_t end = one.end() < other.end() ? one.end() : other.end();
  const uint32_t bottom = one.bottom() < other.bottom() ? one.bottom() : other.bottom();
  return first < end && top < bottom ? Placement(first, end - first, top, bottom - top) : Placement();
}

}  // namespace ws28xx
