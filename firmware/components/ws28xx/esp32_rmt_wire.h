// The data lines of an ESP32: all of them open, or none.
#pragma once

#ifdef USE_ESP32

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "../ws28xx_core_hardware/hardware.h"
#include "esp32_rmt_line.h"
#include "esp32_rmt_plan.h"

namespace esphome::ws28xx {

/// It holds its lines, so like them it must be in internal RAM. Only the main loop may call it.
class RmtWire final : public ::ws28xx::Wire {
 public:
  RmtWire(const RmtHardware &hardware, const OtherRmtUsers &others, ::ws28xx::PinSet usable_pins)
      : hardware_(hardware), others_(others), usable_pins_(usable_pins) {}

  bool open(std::span<const ::ws28xx::LineConfig> lines) override;
  void close() override;
  bool send(size_t line, std::span<const uint8_t> frame) override;
  void rest(size_t line, bool high) override;
  size_t pending(size_t line) const override;
  /// A line that does not finish in time is closed, so that its frames can be freed. The next open() brings it back.
  void drain() override;

 private:
  bool can_drive_(std::span<const ::ws28xx::LineConfig> lines) const;
  esp_err_t open_with_most_memory_(std::span<const ::ws28xx::LineConfig> lines, bool dma, int interrupt_priority);
  esp_err_t open_as_planned_(std::span<const ::ws28xx::LineConfig> lines, std::span<const ChannelPlan> plan,
                             int interrupt_priority);
  void close_lines_();

  RmtHardware hardware_;
  OtherRmtUsers others_;
  ::ws28xx::PinSet usable_pins_;
  std::array<RmtLine, MAX_RMT_LINES> lines_;
};

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
