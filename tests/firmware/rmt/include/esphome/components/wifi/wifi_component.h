#pragma once

#include "fake/chip.h"

namespace esphome::wifi {

struct WiFiComponent {
  void request_roaming_suppression() { this->requests++; }
  void release_roaming_suppression() {
    fake::require(this->requests > 0, "a hold on roaming is released that could be another component's");
    this->requests--;
  }

  unsigned requests{0};
};

inline WiFiComponent the_wifi;
inline WiFiComponent *const global_wifi_component = &the_wifi;

}  // namespace esphome::wifi
