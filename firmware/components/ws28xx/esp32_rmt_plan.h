// Which line gets how much of the RMT's memory.
#pragma once

#ifdef USE_ESP32

#include <array>
#include <cstddef>
#include <span>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

constexpr size_t MAX_RMT_LINES = 8;

/// Channel n owns block n and can take the blocks after it, whose own channels are then lost.
/// The first `channels` can send. Where there are more blocks than that, the rest belong to receivers.
struct RmtHardware {
  size_t channels;
  size_t blocks;
  size_t block_symbols;
  /// Whether the last channel that can send has DMA.
  bool has_dma;
};

/// The blocks that the configuration's other components ask for. They are set up after the saved layout is open.
struct OtherRmtUsers {
  size_t send_blocks{0};
  size_t receive_blocks{0};
};

struct ChannelPlan {
  size_t line;
  size_t symbols;
  bool dma;
};

/// Returns the most blocks that lines can take while the other users still find theirs.
size_t blocks_for_lines(const RmtHardware &hardware, const OtherRmtUsers &others);

/// Shares `blocks`, at least one for each line, as evenly as the hardware allows. Longer lines get what is left over,
/// and the longest the DMA, with no larger a buffer than the others can wait for.
/// The first `lines.size()` entries are valid, in the order to create them in.
std::array<ChannelPlan, MAX_RMT_LINES> plan_channels(const RmtHardware &hardware,
                                                     std::span<const ::ws28xx::LineConfig> lines, size_t blocks,
                                                     bool dma);

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
