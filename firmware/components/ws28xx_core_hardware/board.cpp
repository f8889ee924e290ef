#include "board.h"

namespace ws28xx {
namespace {

constexpr PinSet range(unsigned first, unsigned last) { return (PinSet{2} << last) - (PinSet{1} << first); }

template<typename... Pins> constexpr PinSet pins(Pins... pin) { return ((PinSet{1} << pin) | ...); }

// Left out of usable_pins: the flash's pins, input-only pins, and numbers that the chip lacks.
constexpr Board BOARDS[] = {
    {
        .id = "esp32",
        .channels = MAX_CHANNELS,
        .usable_pins = range(0, 5) | range(12, 23) | range(25, 27) | pins(32, 33),
        .strapping_pins = pins(0, 2, 5, 12, 15),
        .serial_pins = pins(1, 3),
        .usb_pins = 0,
        .memory_pins = pins(16, 17),
        .input_only_pins = range(34, 39),
    },
    {
        .id = "esp32s3",
        .channels = 4,
        .usable_pins = range(0, 21) | range(33, 48),
        .strapping_pins = pins(0, 3, 45, 46),
        .serial_pins = pins(43, 44),
        .usb_pins = pins(19, 20),
        .memory_pins = range(33, 37),
    },
    {
        .id = "esp32c3",
        .channels = 2,
        .usable_pins = range(0, 11) | range(18, 21),
        .strapping_pins = pins(2, 8, 9),
        .serial_pins = pins(20, 21),
        .usb_pins = pins(18, 19),
        .memory_pins = pins(11),
    },
    {
        .id = "esp32c6",
        .channels = 2,
        .usable_pins = range(0, 23),
        .strapping_pins = pins(4, 5, 8, 9, 15),
        .serial_pins = pins(16, 17),
        .usb_pins = pins(12, 13),
        .memory_pins = 0,
    },
};

}  // namespace

const Board *find_board(std::string_view id) {
  for (const Board &board : BOARDS) {
    if (board.id == id)
      return &board;
  }
  return nullptr;
}

}  // namespace ws28xx
