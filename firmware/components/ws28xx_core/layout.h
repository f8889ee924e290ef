// The layout: which strips are wired to which pins.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "board.h"
#include "edges.h"
#include "record.h"
#include "verdict.h"

namespace ws28xx {

constexpr size_t MAX_LAYOUT_BYTES = 16 * 1024;
constexpr uint32_t MAX_PIXELS = 2048;
constexpr uint32_t MAX_SKIPPED = 100;
constexpr size_t COLOR_CHANNELS = 3;

/// For each byte of a pixel on the wire, the colour that it carries: 0 is red, 1 green and 2 blue.
using ByteOrder = std::array<uint8_t, COLOR_CHANNELS>;

struct OutputLayout {
  uint8_t pin{0};
  uint32_t pixels{0};
  uint32_t skipped{0};
  ByteOrder order{};
  Timing timing;

  LineConfig line() const { return {this->pin, this->timing, (this->skipped + this->pixels) * COLOR_CHANNELS}; }
};

struct StripLayout {
  uint64_t id{0};
  /// Joined end to end.
  std::vector<OutputLayout> outputs;

  uint32_t pixels() const;
};

struct Layout {
  std::vector<StripLayout> strips;
};

/// Fills `layout` from its record, if this board can drive it without touching a reserved pin.
Verdict read_layout(ByteView record, const Board &board, PinSet reserved, Layout &layout);

}  // namespace ws28xx
