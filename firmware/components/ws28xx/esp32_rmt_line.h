// One data line on one RMT channel.
#pragma once

#ifdef USE_ESP32

#include <driver/rmt_tx.h>
#include <esp_err.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "../ws28xx_core_hardware/hardware.h"
#include "esp32_rmt_plan.h"

namespace esphome::ws28xx {

/// Makes the pin a plain output at low level, taking it from whichever peripheral had it.
esp_err_t drive_low(uint8_t pin);

/// The interrupt reads and writes this object, so it must stay in place in internal RAM.
class RmtLine {
 public:
  RmtLine() = default;
  RmtLine(const RmtLine &) = delete;
  RmtLine &operator=(const RmtLine &) = delete;

  /// After a failure, close() gives back what was taken.
  esp_err_t open(const ::ws28xx::LineConfig &config, const ChannelPlan &plan, int interrupt_priority);
  /// Cuts short whatever is pending, and leaves the pin low. It does nothing to a closed line.
  void close();

  bool send(std::span<const uint8_t> frame);
  /// Only for an inverted line.
  void rest(bool high);
  size_t pending() const { return this->queued_ - this->finished_; }
  /// The longest that the pending frames can take.
  uint32_t pending_us() const;
  unsigned pin() const { return this->config_.pin; }

 private:
  bool transmit_(std::span<const uint8_t> bytes, bool ends_high);

  ::ws28xx::LineConfig config_;
  std::optional<::ws28xx::PulseEncoder> pulses_;
  rmt_channel_handle_t channel_{nullptr};
  rmt_encoder_handle_t encoder_{nullptr};
  bool enabled_{false};
  bool rests_high_{false};
  /// The driver sets a resting level only when it sends something. This is less than any chip acts on.
  const uint8_t filler_{0};
  size_t longest_frame_{0};
  // Each counter has one writer, the main loop or the interrupt, and both run on one core.
  // std::atomic would be a library call on the C3.
  uint32_t queued_{0};
  volatile uint32_t finished_{0};
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
