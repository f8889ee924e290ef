#pragma once

#include <filesystem>
#include <utility>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx_host {

/// A file for each slot.
class FileStore final : public ::ws28xx::Store {
 public:
  explicit FileStore(std::filesystem::path folder) : folder_(std::move(folder)) {}

  std::vector<uint8_t> read(size_t slot) override;
  bool write(size_t slot, std::span<const uint8_t> data) override;

 private:
  std::filesystem::path path_(size_t slot) const;

  std::filesystem::path folder_;
};

}  // namespace esphome::ws28xx_host
