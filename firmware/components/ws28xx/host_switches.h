#pragma once

#ifdef USE_HOST

#include <cstdint>

#include "esphome/components/ws28xx_core/edges.h"
#include "esphome/core/log.h"

namespace esphome::ws28xx {

/// A virtual node has no relays, so it says in its log what it would do with them.
class LoggedSwitches final : public ::ws28xx::Switches {
 public:
  void set(uint8_t pin, bool high) override {
    esph_log_i("ws28xx", "GPIO%u is %s", unsigned{pin}, high ? "high" : "low");
  }
};

}  // namespace esphome::ws28xx

#endif  // USE_HOST
