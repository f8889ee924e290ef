// Hardware that does no work of its own, so that what is measured is the core's.
#pragma once

#include <new>

#include "ws28xx_core_hardware/hardware.h"

namespace ws28xx::bench {

/// Is a wire that is always free, a store that forgets, and the heap.
class QuietHardware : public Wire, public Store, public Memory, public Switches, public InputPins {
 public:
  size_t frames_sent{0};
  size_t pixel_bytes{0};
  std::span<const uint8_t> last_frame;

  Hardware of(const Board &board) { return {board, *this, *this, *this, *this, *this}; }

  bool open(std::span<const LineConfig> /*lines*/) override { return true; }
  void close() override {}
  bool send(size_t /*line*/, std::span<const uint8_t> frame) override {
    this->frames_sent++;
    this->last_frame = frame;
    return true;
  }
  size_t pending(size_t /*line*/) const override { return 0; }
  void drain() override {}

  std::vector<uint8_t> read(size_t /*slot*/) override { return {}; }
  bool write(size_t /*slot*/, std::span<const uint8_t> /*data*/) override { return true; }

  size_t available() const override { return size_t{1} << 20; }
  void *allocate(size_t bytes) override {
    this->pixel_bytes += bytes;
    return ::operator new(bytes);
  }
  void release(void *block, size_t bytes) override {
    this->pixel_bytes -= bytes;
    ::operator delete(block);
  }

  void set(uint8_t /*pin*/, bool /*high*/) override {}

  void listen(uint8_t /*pin*/, Pull /*pull*/) override {}
  bool is_high(uint8_t /*pin*/) override { return false; }
};

}  // namespace ws28xx::bench
