// One output of the layout: the pixels on one pin.
#pragma once

#include <array>
#include <cstdint>

#include "../ws28xx_core_base/drive.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/hardware.h"

namespace ws28xx {

constexpr uint32_t MAX_PIXELS = 2048;
constexpr uint32_t MAX_SKIPPED = 100;
/// Noise can light a pixel, which then stays lit until the next frame.
constexpr uint16_t MAX_REFRESH_MS = 1000;

/// For each level of a pixel on the wire, the channel that it carries.
using ChannelOrder = std::array<uint8_t, MAX_PIXEL_CHANNELS>;

/// What one pixel draws.
struct Electrics {
  uint32_t channel_microamps{0};
  uint32_t rest_microamps{0};
  /// The LEDs of some 12 V pixels share one current, so the highest channel counts and not their sum.
  bool in_series{false};
};

/// How a chip takes its levels, and what else a frame needs.
struct Framing {
  Bytes header;
  Bytes trailer;
  uint16_t refresh_ms{MAX_REFRESH_MS};
  uint8_t level_bytes{1};
  uint8_t padding{0};
  bool own_gamma{false};

  /// Whether its dim steps are so small that it needs neither dithering nor a floor.
  bool is_fine() const { return this->level_bytes > 1 || this->own_gamma; }
};

struct OutputLayout {
  uint8_t pin{0};
  uint8_t channels{0};
  ChannelOrder order{};
  /// Whether the strip runs along it from its far end towards the pin.
  bool reversed{false};
  uint32_t pixels{0};
  uint32_t skipped{0};
  Timing timing;
  Electrics electrics;
  Framing framing;

  size_t pixel_bytes() const { return (size_t{this->channels} * this->framing.level_bytes) + this->framing.padding; }
  /// Where a pixel starts in a frame. Those that are skipped come before the first.
  size_t offset_of(size_t pixel) const {
    return this->framing.header.size() + ((this->skipped + pixel) * this->pixel_bytes());
  }
  LineConfig line() const {
    return {this->pin, this->timing, this->offset_of(this->pixels) + this->framing.trailer.size()};
  }
};

/// Checks all that does not depend on the board.
Result read_output(ByteView record, OutputLayout &output);

}  // namespace ws28xx
