#include "fake/nvs.h"

#include <nvs.h>

#include <algorithm>
#include <cstring>

#include "fake/chip.h"

namespace fake {
namespace {

// Long enough to erase a sector, and far longer than any channel's memory lasts.
constexpr uint64_t WRITE_NS = 20'000'000;

struct Handle {
  std::string prefix;
  nvs_open_mode_t mode;
  std::map<std::string, std::vector<uint8_t>> uncommitted;
};

std::map<nvs_handle_t, Handle> handles;
nvs_handle_t last_handle = 0;

Handle &live(nvs_handle_t handle) {
  require(handles.contains(handle), "the handle is not a live one");
  return handles[handle];
}

std::string checked(const char *name) {
  require(std::strlen(name) < NVS_KEY_NAME_MAX_SIZE, "the name is too long for NVS");
  return name;
}

}  // namespace

std::map<std::string, std::vector<uint8_t>> flash;

size_t open_nvs_handles() { return handles.size(); }

}  // namespace fake

using namespace fake;

esp_err_t nvs_open(const char *space, nvs_open_mode_t mode, nvs_handle_t *handle) {
  const std::string prefix = checked(space) + "/";
  if (fails(__func__))
    return ESP_FAIL;
  const auto in_space = [&](const auto &entry) { return entry.first.starts_with(prefix); };
  if (mode == NVS_READONLY && std::none_of(flash.begin(), flash.end(), in_space))
    return ESP_ERR_NVS_NOT_FOUND;
  *handle = ++last_handle;
  handles[*handle] = {prefix, mode, {}};
  return ESP_OK;
}

esp_err_t nvs_get_blob(nvs_handle_t handle, const char *key, void *out, size_t *size) {
  const auto found = flash.find(live(handle).prefix + checked(key));
  if (fails(__func__))
    return ESP_FAIL;
  if (found == flash.end())
    return ESP_ERR_NVS_NOT_FOUND;
  if (out != nullptr) {
    require(*size >= found->second.size(), "the buffer is smaller than the blob");
    std::copy(found->second.begin(), found->second.end(), static_cast<uint8_t *>(out));
  }
  *size = found->second.size();
  return ESP_OK;
}

esp_err_t nvs_set_blob(nvs_handle_t handle, const char *key, const void *data, size_t size) {
  Handle &open = live(handle);
  require(open.mode == NVS_READWRITE, "the handle is for reading only");
  if (fails(__func__))
    return ESP_FAIL;
  const auto *bytes = static_cast<const uint8_t *>(data);
  open.uncommitted[open.prefix + checked(key)].assign(bytes, bytes + size);
  write_flash(WRITE_NS);
  return ESP_OK;
}

esp_err_t nvs_commit(nvs_handle_t handle) {
  const Handle &open = live(handle);
  if (fails(__func__))
    return ESP_FAIL;
  for (const auto &[key, blob] : open.uncommitted)
    flash[key] = blob;
  return ESP_OK;
}

void nvs_close(nvs_handle_t handle) {
  live(handle);
  handles.erase(handle);
}
