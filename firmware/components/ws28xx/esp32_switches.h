#pragma once

#ifdef USE_ESP32

#include <driver/gpio.h>

#include <cstdint>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

class GpioSwitches final : public ::ws28xx::Switches {
 public:
  void set(uint8_t pin, bool high) override {
    // The level comes first, so that a relay does not click as its pin becomes an output.
    gpio_set_level(static_cast<gpio_num_t>(pin), high ? 1 : 0);
    gpio_config_t config{};
    config.pin_bit_mask = uint64_t{1} << pin;
    config.mode = GPIO_MODE_OUTPUT;
    gpio_config(&config);
  }
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
