#ifdef USE_ESP32

#include "esp32_store.h"

#include <nvs.h>

#include <cstdio>

#include "esphome/core/log.h"

namespace esphome::ws28xx {
namespace {

const char *const TAG = "ws28xx.store";

// Nodes hold their layouts under this name and these keys, so neither can change.
const char *const NAMESPACE = "ws28xx";

struct Key {
  explicit Key(size_t slot) { snprintf(this->text, sizeof(this->text), "slot%u", static_cast<unsigned>(slot)); }
  char text[NVS_KEY_NAME_MAX_SIZE];
};

esp_err_t read_blob(const Key &key, std::vector<uint8_t> &data) {
  nvs_handle_t handle = 0;
  esp_err_t error = nvs_open(NAMESPACE, NVS_READONLY, &handle);
  if (error != ESP_OK)
    return error;
  size_t size = 0;
  error = nvs_get_blob(handle, key.text, nullptr, &size);
  if (error == ESP_OK && size != 0) {
    data.resize(size);
    error = nvs_get_blob(handle, key.text, data.data(), &size);
  }
  nvs_close(handle);
  return error;
}

esp_err_t write_blob(const Key &key, std::span<const uint8_t> data) {
  nvs_handle_t handle = 0;
  esp_err_t error = nvs_open(NAMESPACE, NVS_READWRITE, &handle);
  if (error != ESP_OK)
    return error;
  error = nvs_set_blob(handle, key.text, data.data(), data.size());
  if (error == ESP_OK)
    error = nvs_commit(handle);
  nvs_close(handle);
  return error;
}

}  // namespace

std::vector<uint8_t> NvsStore::read(size_t slot) {
  const Key key(slot);
  std::vector<uint8_t> data;
  const esp_err_t error = read_blob(key, data);
  if (error == ESP_OK)
    return data;
  if (error != ESP_ERR_NVS_NOT_FOUND) {
    ESP_LOGE(TAG, "Could not read %s: %s", key.text, esp_err_to_name(error));
  }
  return {};
}

bool NvsStore::write(size_t slot, std::span<const uint8_t> data) {
  const Key key(slot);
  const esp_err_t error = write_blob(key, data);
  if (error != ESP_OK) {
    ESP_LOGE(TAG, "Could not write %s: %s", key.text, esp_err_to_name(error));
  }
  return error == ESP_OK;
}

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
