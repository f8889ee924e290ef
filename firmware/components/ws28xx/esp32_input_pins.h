#pragma once

#ifdef USE_ESP32

#include <driver/gpio.h>

#include <cstdint>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

class GpioInputPins final : public ::ws28xx::InputPins {
 public:
  void listen(uint8_t pin, ::ws28xx::Pull pull) override {
    gpio_config_t config{};
    config.pin_bit_mask = uint64_t{1} << pin;
    config.mode = GPIO_MODE_INPUT;
    config.pull_up_en = pull == ::ws28xx::Pull::UP ? GPIO_PULLUP_ENABLE : GPIO_PULLUP_DISABLE;
    config.pull_down_en = pull == ::ws28xx::Pull::DOWN ? GPIO_PULLDOWN_ENABLE : GPIO_PULLDOWN_DISABLE;
    gpio_config(&config);
  }

  bool is_high(uint8_t pin) override { return gpio_get_level(static_cast<gpio_num_t>(pin)) != 0; }
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
