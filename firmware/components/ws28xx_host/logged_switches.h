#pragma once

#include <cstdint>

#include "../ws28xx_core_hardware/hardware.h"
#include "esphome/core/log.h"

namespace esphome::ws28xx_host {

/// A virtual node has no relays, so it says in its log what it would do with them.
class LoggedSwitches final : public ::ws28xx::Switches {
 public:
  void set(uint8_t pin, bool high) override {
    esph_log_i("ws28xx", "GPIO%u is %s", unsigned{pin}, high ? "high" : "low");
  }
};

}  // namespace esphome::ws28xx_host
