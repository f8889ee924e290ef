// The layout: which strips are wired to which pins and supplies.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "../ws28xx_core_base/drive.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/board.h"
#include "input_layout.h"
#include "output_layout.h"

namespace ws28xx {

constexpr size_t MAX_LAYOUT_BYTES = 16 * 1024;
constexpr size_t MAX_SEGMENTS = 16;

/// Where a light is on its strip, and which way it runs.
struct Placement {
  uint32_t first{0};
  uint32_t pixels{0};
  bool reversed{false};
  bool mirrored{false};

  bool operator==(const Placement &) const = default;
};

struct SegmentLayout {
  uint64_t id{0};
  Placement placement;
  /// If not, it is an overlay, and the strip shows where it is off.
  bool dark_when_off{false};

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
  std::optional<PowerPin> power_pin;
  /// Whether its first pixel is the last of its last output.
  bool reversed{false};

  uint32_t pixels() const;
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
Result read_layout(ByteView record, const Board &board, PinSet reserved, Layout &layout);

}  // namespace ws28xx
