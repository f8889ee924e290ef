#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "../ws28xx_core_hardware/hardware.h"
#include "launcher.h"

namespace esphome::ws28xx_host {

/// Lines that are busy for as long as real ones would be, and whose frames go to the launcher.
class CaptureWire final : public ::ws28xx::Wire {
 public:
  CaptureWire(const ::ws28xx::Board &board, Launcher &launcher) : board_(board), launcher_(launcher) {}

  bool open(std::span<const ::ws28xx::LineConfig> lines) override;
  void close() override;
  bool send(size_t line, std::span<const uint8_t> frame) override;
  size_t pending(size_t line) const override;
  void drain() override;

 private:
  struct Line {
    ::ws28xx::LineConfig config;
    /// When each of the last frames ends, oldest first.
    std::array<int64_t, QUEUE_DEPTH> ends_ns{};
  };

  const ::ws28xx::Board &board_;
  Launcher &launcher_;
  std::vector<Line> lines_;
};

}  // namespace esphome::ws28xx_host
