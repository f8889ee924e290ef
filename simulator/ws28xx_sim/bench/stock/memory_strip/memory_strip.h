#pragma once

#include <algorithm>
#include <vector>

#include "esphome/components/light/addressable_light.h"

namespace esphome::memory_strip {

/// Does the least that a driver can: its bytes are in GRB order, and go nowhere.
class MemoryStrip : public light::AddressableLight {
 public:
  explicit MemoryStrip(int32_t pixels) : bytes(3 * pixels), effect_data_(pixels) {}

  int32_t size() const override { return static_cast<int32_t>(this->effect_data_.size()); }
  void clear_effect_data() override { std::ranges::fill(this->effect_data_, 0); }
  void write_state(light::LightState * /*state*/) override {}
  light::LightTraits get_traits() override;

  mutable std::vector<uint8_t> bytes;

 protected:
  light::ESPColorView get_view_internal(int32_t index) const override;

  mutable std::vector<uint8_t> effect_data_;
};

}  // namespace esphome::memory_strip
