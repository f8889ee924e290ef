#ifdef USE_ESP32

#include "esp32_rmt_plan.h"

#include <algorithm>

namespace esphome::ws28xx {
namespace {

// 4 KB, of which each half lasts 640 µs.
constexpr size_t MOST_DMA_SYMBOLS = 1024;
// ESP-IDF fills the whole DMA buffer inside the interrupt that the other lines wait for. At this many times a line's
// memory, that takes about a sixth of the time that the line can wait.
constexpr size_t DMA_TIMES_LEAST_MEMORY = 4;

size_t left_of(size_t total, size_t taken) { return total - std::min(total, taken); }

std::array<size_t, MAX_RMT_LINES> shortest_first(std::span<const ::ws28xx::LineConfig> lines) {
  std::array<size_t, MAX_RMT_LINES> order{};
  for (size_t line = 0; line < lines.size(); line++) {
    size_t place = line;
    for (; place > 0 && lines[order[place - 1]].frame_bytes > lines[line].frame_bytes; place--)
      order[place] = order[place - 1];
    order[place] = line;
  }
  return order;
}

}  // namespace

size_t blocks_for_lines(const RmtHardware &hardware, const OtherRmtUsers &others) {
  const size_t unclaimed = left_of(hardware.blocks, others.send_blocks + others.receive_blocks);
  if (others.send_blocks == 0)
    return unclaimed;
  // The other senders' blocks come after ours, and must belong to channels that can send.
  return std::min(unclaimed, left_of(hardware.channels, others.send_blocks));
}

std::array<ChannelPlan, MAX_RMT_LINES> plan_channels(const RmtHardware &hardware,
                                                     std::span<const ::ws28xx::LineConfig> lines, size_t blocks,
                                                     bool dma) {
  const auto order = shortest_first(lines);
  std::array<ChannelPlan, MAX_RMT_LINES> plan{};
  size_t planned = 0;
  size_t sharing = lines.size();
  if (dma) {
    // It comes first, before a neighbour takes its block. No other line can reach past that block.
    sharing--;
    plan[planned++] = {.line = order[sharing], .symbols = MOST_DMA_SYMBOLS, .dma = true};
    blocks = std::min(blocks, hardware.channels) - 1;
  }
  size_t used = 0;
  for (size_t index = 0; index < sharing; index++) {
    const size_t left = sharing - index;
    size_t share = (blocks - used) / left;
    // The last line must still start on a channel that can send.
    if (left > 1)
      share = std::min(share, (hardware.channels - 1 - used) / (left - 1));
    used += share;
    const size_t symbols = share * hardware.block_symbols;
    plan[planned++] = {.line = order[index], .symbols = symbols, .dma = false};
    if (dma)
      plan[0].symbols = std::min(plan[0].symbols, DMA_TIMES_LEAST_MEMORY * symbols);
  }
  return plan;
}

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
