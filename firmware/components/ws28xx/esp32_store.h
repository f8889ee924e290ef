#pragma once

#ifdef USE_ESP32

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

/// Keeps each slot as a blob in NVS, which ESPHome starts before any component and erases on a factory reset.
/// ESPHome's preferences will not do: their records have a fixed size.
class NvsStore final : public ::ws28xx::Store {
 public:
  std::vector<uint8_t> read(size_t slot) override;
  bool write(size_t slot, std::span<const uint8_t> data) override;
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
