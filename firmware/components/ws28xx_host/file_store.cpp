#include "file_store.h"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <string>

#include "esphome/core/log.h"

namespace esphome::ws28xx_host {

static const char *const TAG = "ws28xx.store";

// Far more than an ESP32's NVS holds, so a larger file is not one that a node wrote.
static constexpr size_t MAX_SLOT_BYTES = 1U << 20;

std::filesystem::path FileStore::path_(size_t slot) const {
  return this->folder_ / ("slot" + std::to_string(slot) + ".bin");
}

std::vector<uint8_t> FileStore::read(size_t slot) {
  std::error_code error;
  const auto size = std::filesystem::file_size(this->path_(slot), error);
  if (error || size > MAX_SLOT_BYTES)
    return {};
  std::vector<uint8_t> data(size);
  std::ifstream file(this->path_(slot), std::ios::binary);
  if (!file.read(reinterpret_cast<char *>(data.data()), static_cast<std::streamsize>(size))) {
    ESP_LOGE(TAG, "Could not read %s: %s", this->path_(slot).c_str(), std::strerror(errno));
    return {};
  }
  return data;
}

bool FileStore::write(size_t slot, std::span<const uint8_t> data) {
  std::ofstream file(this->path_(slot), std::ios::binary);
  file.write(reinterpret_cast<const char *>(data.data()), static_cast<std::streamsize>(data.size()));
  file.close();
  if (file.fail()) {
    ESP_LOGE(TAG, "Could not write %s: %s", this->path_(slot).c_str(), std::strerror(errno));
  }
  return !file.fail();
}

}  // namespace esphome::ws28xx_host
