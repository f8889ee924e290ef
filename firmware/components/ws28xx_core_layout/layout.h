// The layout: which strips are wired to which pins and supplies.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "../ws28xx_core_base/drive.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/board.h"
#include "input_layout.h"
#include "output_layout.h"
#include "shape.h"

namespace ws28xx {

constexpr size_t MAX_LAYOUT_BYTES = 16 * 1024;
constexpr size_t MAX_SEGMENTS = 16;

struct SegmentLayout {
  uint64_t id{0};
  Placement placement;
  /// If not, it is an overlay, and the strip shows where it is off.
  bool dark_when_off{false};
  bool is_rectangle{false};

  bool operator==(const SegmentLayout &) const = default;
};

struct PowerPin {
  uint8_t pin{0};
  bool inverted{false};
  uint16_t settling_ms{0};
  /// Further pins, which switch with it.
  PinSet also{0};

  /// Only for a layout that has passed its check, so that `pin` is a GPIO.
  PinSet pins() const { return this->also | (PinSet{1} << this->pin); }
  bool operator==(const PowerPin &) const = default;
};

enum class PowerOn : uint8_t { AS_IT_WAS, OFF, ON };

struct StripLayout {
  uint64_t id{0};
  /// Joined end to end.
  std::vector<OutputLayout> outputs;
  std::vector<SegmentLayout> segments;
  /// The id of the supply that limits it, or 0. A budget of its own is a supply with the strip's id.
  uint64_t supply{0};
  Balance balance{NEUTRAL};
  PowerOn power_on{PowerOn::AS_IT_WAS};
  /// What pixels() gives.
  uint16_t groups{0};
  std::optional<PowerPin> power_pin;
  /// Whether its first pixel is the last of its last output.
  bool reversed{false};
  /// So many neighbours show one colour, and so many after them stay dark. On a matrix, both across and down.
  uint8_t grouping{1};
  uint8_t spacing{0};
  std::unique_ptr<Shape> shape;

  /// Those that lights, streams and previews count: a group is one.
  uint32_t pixels() const { return this->groups; }
  uint32_t wired_pixels() const;
  /// Where the strip's own light is.
  Placement all() const { return this->is_matrix() ? this->shape->matrix.all() : Placement(0, this->pixels()); }
  bool is_matrix() const { return this->shape && !this->shape->map; }
  uint32_t period() const { return uint32_t{this->grouping} + this->spacing; }
  bool has_groups() const { return this->period() != 1; }
  uint32_t group_size() const { return uint32_t{this->grouping} * (this->is_matrix() ? this->grouping : 1); }
  uint32_t rest_microamps() const;
  Leds leds() const;
};

struct SupplyLayout {
  uint64_t id{0};
  uint32_t budget_milliamps{0};
};

struct Layout {
  std::vector<StripLayout> strips;
  std::vector<SupplyLayout> supplies;
  std::vector<InputLayout> inputs;
};

/// Fills `layout` from its record, if it holds together and this board can drive it without a reserved pin.
/// Its maps go on using the record's bytes.
Result read_layout(ByteView record, const Board &board, PinSet reserved, Layout &layout);

}  // namespace ws28xx
