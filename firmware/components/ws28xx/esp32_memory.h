#pragma once

#ifdef USE_ESP32

#include <esp_heap_caps.h>

#include <cstddef>
#include <cstdint>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

/// The chip's own RAM. PSRAM will not do: it goes through the cache, which is off while flash is written.
class InternalMemory final : public ::ws28xx::Memory {
 public:
  /// Left free for Wi-Fi's packets, API connections and updates, and for the core's OWN_RESERVE_BYTES.
  ///
  /// It is the same before Wi-Fi starts as after. A layout is only ever accepted with the network up, so at the
  /// next boot it fits again and leaves Wi-Fi what it had. A larger reserve at boot could refuse a saved layout.
  static constexpr size_t NETWORK_RESERVE = 48 * 1024;

  size_t available() const override {
    const size_t free_bytes = heap_caps_get_free_size(CAPABILITIES);
    return free_bytes > NETWORK_RESERVE ? free_bytes - NETWORK_RESERVE : 0;
  }
  bool has_block(size_t bytes) override {
    // Quicker than asking for the largest free block, which walks the whole heap.
    void *block = this->allocate(bytes);
    if (block != nullptr)
      this->release(block, bytes);
    return block != nullptr;
  }
  /// This may dip into the reserve, so that the layout before a refused one always gets its memory back.
  void *allocate(size_t bytes) override { return heap_caps_malloc(bytes, CAPABILITIES); }
  void release(void *block, size_t /*bytes*/) override { heap_caps_free(block); }

 private:
  static constexpr uint32_t CAPABILITIES = MALLOC_CAP_INTERNAL | MALLOC_CAP_8BIT;
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
