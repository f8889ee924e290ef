// A push button, switch or motion sensor in the layout.
#pragma once

#include <array>
#include <cstdint>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_hardware/hardware.h"

namespace ws28xx {

constexpr size_t MAX_INPUTS = 8;

enum class InputKind : uint8_t { BUTTON, SWITCH, MOTION };

struct InputWiring {
  uint8_t pin{0};
  InputKind kind{InputKind::BUTTON};
  Pull pull{Pull::NONE};
  bool inverted{false};

  bool operator==(const InputWiring &) const = default;
};

struct InputLayout {
  uint64_t id{0};
  /// Places that are not used hold 0, which is no strip's id.
  std::array<uint64_t, MAX_CHANNELS> strips{};
  uint32_t on_seconds{0};
  InputWiring wiring;
  bool all_strips{false};

  bool controls(uint64_t strip) const;
};

bool read_input(ByteView record, InputLayout &input);

}  // namespace ws28xx
