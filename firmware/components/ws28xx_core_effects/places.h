// Where a light's pixels are, as a matrix effect sees them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace ws28xx {

/// The machine asks for one axis of one chunk at a time, and only for the axes that the effect uses. The answer goes
/// straight into a register, so places need no buffer.
class Places {
 public:
  /// To the right, downwards, and away from the viewer.
  enum class Axis : uint8_t { X, Y, Z };
  /// The place on an axis along which nothing extends.
  static constexpr int32_t MIDDLE = 0x8000;

  /// The middle of one of `count` columns or rows.
  static constexpr int32_t middle_of(uint32_t index, uint32_t count) {
    return static_cast<int32_t>(((2 * index) + 1) * MIDDLE / count);
  }

  /// Writes the places of the pixels from `first` on, each from 0 to 65535. They are numbered as for
  /// Machine::render(), and none is asked for at or past the frame's length.
  virtual void read(Axis axis, uint32_t first, std::span<int32_t> out) const = 0;

  /// How many pixels fit across and down, from 1 to format::MAX_LENGTH. Their ratio is what keeps circles round.
  uint32_t width{1};
  uint32_t height{1};

 protected:
  ~Places() = default;
};

/// A matrix that starts at the top left and runs in rows, as a picture does.
class Rows final : public Places {
 public:
  Rows(uint32_t columns, uint32_t rows) {
    this->width = columns;
    this->height = rows;
  }

  void read(Axis axis, uint32_t first, std::span<int32_t> out) const override {
    for (int32_t &place : out) {
      if (axis == Axis::X) {
        place = middle_of(first % this->width, this->width);
      } else {
        place = axis == Axis::Y ? middle_of(first / this->width, this->height) : MIDDLE;
      }
      first++;
    }
  }
};

}  // namespace ws28xx
