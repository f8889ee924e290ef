// The boards: their RMT channels and what their pins can do.
#pragma once

#include <cstdint>
#include <string_view>

namespace ws28xx {

/// Bit n stands for GPIO n.
using PinSet = uint64_t;

constexpr bool contains(PinSet pins, uint32_t pin) { return pin < 64 && ((pins >> pin) & 1) != 0; }

template<typename Visit> void for_each_pin(PinSet pins, Visit visit) {
  for (uint8_t pin = 0; pins != 0; pin++, pins >>= 1) {
    if ((pins & 1) != 0)
      visit(pin);
  }
}

/// No board has more.
constexpr uint8_t MAX_CHANNELS = 8;

struct Board {
  std::string_view id;
  uint8_t channels;
  PinSet usable_pins;
  // Usable pins that may have another job.
  PinSet strapping_pins;
  PinSet serial_pins;
  PinSet usb_pins;
  PinSet memory_pins;
  /// These can drive nothing, and have no pull-up or pull-down resistor.
  PinSet input_only_pins{0};

  PinSet input_pins() const { return this->usable_pins | this->input_only_pins; }
};

/// Takes "esp32", "esp32s3", "esp32c3" or "esp32c6", and returns null for any other id.
const Board *find_board(std::string_view id);

}  // namespace ws28xx
