// One output of the layout: the pixels on one pin.
#pragma once

#include <array>
#include <cstdint>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/hardware.h"

namespace ws28xx {

constexpr uint32_t MAX_PIXELS = 2048;
constexpr uint32_t MAX_SKIPPED = 100;
constexpr size_t COLOR_CHANNELS = 3;

/// For each byte of a pixel on the wire, the colour that it carries: 0 is red, 1 green and 2 blue.
using ByteOrder = std::array<uint8_t, COLOR_CHANNELS>;

/// What one pixel draws.
struct Electrics {
  uint32_t channel_microamps{0};
  uint32_t rest_microamps{0};
  /// The LEDs of a 12 V pixel share one current, so its highest channel counts and not their sum.
  bool in_series{false};
};

struct OutputLayout {
  uint8_t pin{0};
  uint32_t pixels{0};
  uint32_t skipped{0};
  ByteOrder order{};
  Timing timing;
  Electrics electrics;
  /// Whether the strip runs along it from its far end towards the pin.
  bool reversed{false};

  LineConfig line() const { return {this->pin, this->timing, (this->skipped + this->pixels) * COLOR_CHANNELS}; }
};

/// Checks all that does not depend on the board.
Result read_output(ByteView record, OutputLayout &output);

}  // namespace ws28xx
