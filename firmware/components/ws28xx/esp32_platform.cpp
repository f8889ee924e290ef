#ifdef USE_ESP32

#include <esp_private/esp_gpio_reserve.h>
#include <esp_system.h>
#include <sdkconfig.h>
#include <soc/soc_caps.h>

#include "esp32_input_pins.h"
#include "esp32_memory.h"
#include "esp32_rmt_wire.h"
#include "esp32_store.h"
#include "esp32_switches.h"
#include "esphome/core/defines.h"
#include "platform.h"

#ifdef USE_WIFI
#include "esphome/components/wifi/wifi_component.h"
#endif

namespace esphome::ws28xx {
namespace {

using ::ws28xx::Board;
using ::ws28xx::PinSet;

// Which of the memory pins carry flash or PSRAM depends on the module, and ESP-IDF finds out as it boots.
Board this_module() {
  // Our boards' ids are ESP-IDF's names for them, and esp32_build.py refuses every other chip.
  Board board = *::ws28xx::find_board(CONFIG_IDF_TARGET);
  for (PinSet pin = 1; pin != 0; pin <<= 1) {
    if ((board.memory_pins & pin) != 0 && esp_gpio_is_reserved(pin))
      board.usable_pins &= ~pin;
  }
  return board;
}

// ESP-IDF 6 no longer publishes the number of blocks.
RmtHardware rmt_of(const Board &board) {
  // The ESP32's channels send or receive. Later chips have as many again that only receive.
  const size_t channels = board.channels;
  return {
      .channels = channels,
      .blocks = board.id == "esp32" ? channels : 2 * channels,
      .block_symbols = SOC_RMT_MEM_WORDS_PER_CHANNEL,
      .has_dma = board.id == "esp32s3",
  };
}

}  // namespace

::ws28xx::Hardware platform_hardware() {
  // Statics are in internal RAM, where the wire has to be.
  static const Board board = this_module();
  static RmtWire wire(rmt_of(board),
                      {.send_blocks = WS28XX_OTHER_RMT_SEND_BLOCKS, .receive_blocks = WS28XX_OTHER_RMT_RECEIVE_BLOCKS},
                      board.usable_pins);
  static NvsStore store;
  static InternalMemory memory;
  static GpioSwitches switches;
  static GpioInputPins input_pins;
  return {
      .board = board,
      .wire = wire,
      .store = store,
      .memory = memory,
      .switches = switches,
      .input_pins = input_pins,
      .browned_out = esp_reset_reason() == ESP_RST_BROWNOUT,
  };
}

void hold_off_roaming([[maybe_unused]] bool hold) {
#ifdef USE_WIFI
  // ESPHome counts the requests of all components, so ours must be made once and released once.
  static bool held = false;
  if (hold == held)
    return;
  held = hold;
  if (hold) {
    wifi::global_wifi_component->request_roaming_suppression();
  } else {
    wifi::global_wifi_component->release_roaming_suppression();
  }
#endif
}

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
