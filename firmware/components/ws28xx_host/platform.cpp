#include <utility>

#include "../ws28xx/platform.h"
#include "budgeted_memory.h"
#include "capture_wire.h"
#include "esphome/core/log.h"
#include "file_input_pins.h"
#include "file_store.h"
#include "launcher.h"
#include "logged_switches.h"
#include "settings.h"

namespace esphome::ws28xx {

::ws28xx::Hardware platform_hardware() {
  using namespace ws28xx_host;
  const HostSettings &settings = host_settings();
  static CaptureWire wire(settings.board, Launcher::get());
  static FileStore store(settings.state_dir);
  static BudgetedMemory memory(settings.memory_bytes);
  static LoggedSwitches switches;
  static FileInputPins input_pins(settings.state_dir);
  return {
      .board = settings.board,
      .wire = wire,
      .store = store,
      .memory = memory,
      .switches = switches,
      .input_pins = input_pins,
      .browned_out = settings.browned_out,
  };
}

// A computer's network is not ours to manage, so this only says what a board would do.
void hold_off_roaming(bool hold) {
  static bool held = false;
  if (std::exchange(held, hold) != hold) {
    ESP_LOGI("ws28xx", "Wi-Fi roaming would be %s", hold ? "held off" : "allowed");
  }
}

}  // namespace esphome::ws28xx
