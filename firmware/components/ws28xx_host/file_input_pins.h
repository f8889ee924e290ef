#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>
#include <utility>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx_host {

/// A file such as "gpio27" that starts with 0 or 1 drives that pin. Without one the pin is where it is pulled to.
class FileInputPins final : public ::ws28xx::InputPins {
 public:
  explicit FileInputPins(std::filesystem::path folder) : folder_(std::move(folder)) {}

  void listen(uint8_t pin, ::ws28xx::Pull pull) override { this->pulls_[pin] = pull; }

  bool is_high(uint8_t pin) override {
    const int level = std::ifstream(this->folder_ / ("gpio" + std::to_string(pin))).get();
    return level == '1' || (level != '0' && this->pulls_.at(pin) == ::ws28xx::Pull::UP);
  }

 private:
  std::filesystem::path folder_;
  std::map<uint8_t, ::ws28xx::Pull> pulls_;
};

}  // namespace esphome::ws28xx_host
