#ifdef USE_HOST

#include <utility>

#include "esphome/core/log.h"
#include "host_launcher.h"
#include "host_memory.h"
#include "host_settings.h"
#include "host_store.h"
#include "host_switches.h"
#include "host_wire.h"
#include "platform.h"

namespace esphome::ws28xx {

::ws28xx::Edges platform_edges() {
  const HostSettings &settings = host_settings();
  static CaptureWire wire(settings.board, Launcher::get());
  static FileStore store(settings.state_dir);
  static BudgetedMemory memory(settings.memory_bytes);
  static LoggedSwitches switches;
  return {
      .board = settings.board,
      .wire = wire,
      .store = store,
      .memory = memory,
      .switches = switches,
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

#endif  // USE_HOST
