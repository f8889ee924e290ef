// What a light is set to, and the commands that change it.
#pragma once

#include <cstdint>
#include <optional>

#include "color.h"
#include "record.h"

namespace ws28xx {

struct LightCommand {
  uint64_t light{0};
  std::optional<bool> on;
  std::optional<uint8_t> brightness;
  std::optional<Rgb16> color;
  /// The colour temperature that `color` stands for, or 0. The node only remembers it.
  uint16_t kelvin{0};
  uint32_t transition_ms{0};
  uint8_t flashes{0};
};

struct LightState {
  bool on{false};
  uint8_t brightness{255};
  Rgb16 color{FULL, FULL, FULL};
  uint16_t kelvin{0};

  bool operator==(const LightState &) const = default;

  void apply(const LightCommand &command);
};

std::optional<LightCommand> read_light_command(ByteView record);

/// A state is written as the command that would bring it about, so that one reader serves for both.
Bytes write_light_state(uint64_t light, const LightState &state);

}  // namespace ws28xx
