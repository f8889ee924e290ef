#include "fake/pins.h"

#include <driver/gpio.h>
#include <esp_private/esp_gpio_reserve.h>
#include <esp_system.h>

#include "fake/chip.h"

namespace fake {
namespace {

Pin &output_pin(int number) {
  require(number >= 0 && number < 64 && ((chip.output_pins >> number) & 1) != 0, "the pin cannot be an output");
  require(!esp_gpio_is_reserved(uint64_t{1} << number), "the pin carries flash or PSRAM");
  return pins[number];
}

void show_level(int number) {
  Pin &pin = pins[number];
  if (pin.driver == Driver::GPIO && (pin.levels.empty() || (pin.levels.back()[0] != 0) != pin.level))
    pin.levels.push_back({pin.level, now_ns()});
}

bool may_be_high(int number) { return ((conditions.relay_pins >> number) & 1) != 0; }

void make_input(int number, const gpio_config_t &config) {
  Pin &pin = pins[number];
  require(!esp_gpio_is_reserved(uint64_t{1} << number), "the pin carries flash or PSRAM");
  require(pin.driver != Driver::RMT, "a channel still drives the input");
  pin.driver = Driver::OUTSIDE;
  pin.pulled_up = config.pull_up_en == GPIO_PULLUP_ENABLE;
  pin.pulled_down = config.pull_down_en == GPIO_PULLDOWN_ENABLE;
  require(((chip.output_pins >> number) & 1) != 0 || !(pin.pulled_up || pin.pulled_down), "the pin has no resistor");
}

}  // namespace

std::array<Pin, 64> pins;

void connect_to_rmt(int pin) {
  require(output_pin(pin).driver != Driver::RMT, "two channels drive one pin");
  require(pins[pin].driver == Driver::GPIO, "the pin floats until its channel is made");
  pins[pin].driver = Driver::RMT;
}

void disconnect_from_rmt(int pin) {
  require(pins[pin].pulled_down, "the pin floats as its channel is deleted");
  pins[pin].driver = Driver::NOBODY;
}

void require_pins_driven() {
  for (const Pin &pin : pins)
    require(pin.driver != Driver::NOBODY, "the pin is left undriven");
}

}  // namespace fake

using namespace fake;

esp_reset_reason_t esp_reset_reason() { return conditions.browned_out ? ESP_RST_BROWNOUT : ESP_RST_POWERON; }

bool esp_gpio_is_reserved(uint64_t mask) { return (mask & (chip.flash_pins | conditions.module_memory_pins)) != 0; }

esp_err_t gpio_set_level(gpio_num_t number, uint32_t level) {
  Pin &pin = output_pin(number);
  require(level == 0 || may_be_high(number), "the pin is driven high");
  if (fails(__func__))
    return ESP_FAIL;
  pin.level = level != 0;
  show_level(number);
  return ESP_OK;
}

esp_err_t gpio_config(const gpio_config_t *config) {
  require(config->pin_bit_mask != 0 && config->mode != GPIO_MODE_DISABLE, "the pin is given no job");
  if (fails(__func__))
    return ESP_FAIL;
  for (int number = 0; number < 64; number++) {
    if (((config->pin_bit_mask >> number) & 1) == 0)
      continue;
    if (config->mode == GPIO_MODE_INPUT) {
      make_input(number, *config);
      continue;
    }
    Pin &pin = output_pin(number);
    require(!pin.level || may_be_high(number), "the pin is driven high");
    if (pin.driver == Driver::NEVER_USED)
      pin.low_since_ns = now_ns();
    pin.driver = Driver::GPIO;
    pin.pulled_down = config->pull_down_en == GPIO_PULLDOWN_ENABLE;
    show_level(number);
  }
  return ESP_OK;
}

int gpio_get_level(gpio_num_t number) {
  const Pin &pin = pins.at(number);
  require(pin.driver == Driver::OUTSIDE, "the pin is not an input");
  const bool is_grounded = ((conditions.grounded_pins >> number) & 1) != 0;
  return !is_grounded && !pin.pulled_down && (pin.pulled_up || ((conditions.pulled_up_pins >> number) & 1) != 0);
}

esp_err_t gpio_reset_pin(gpio_num_t /*number*/) {
  require(false, "the pin is pulled up");
  return ESP_OK;
}
