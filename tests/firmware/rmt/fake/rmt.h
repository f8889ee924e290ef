// The RMT: its channels as the API sees them (rmt.cpp), and as they send (sending.cpp).
#pragma once

#include <driver/rmt_tx.h>

#include <cstdint>
#include <deque>
#include <list>
#include <vector>

struct FakeEncoder {
  rmt_simple_encoder_config_t config;
  FakeChannel *channel{nullptr};
};

struct FakeTransmission {
  FakeEncoder *encoder;
  const uint8_t *payload;
  std::vector<uint8_t> as_queued;
  uint64_t queued_ns;
  bool ends_high;

  bool started{false};
  bool encoded{false};
  size_t written{0};
  /// What waits in the channel's memory, and what did not fit there.
  std::deque<uint32_t> ready{};
  std::deque<uint32_t> overflow{};
  /// When it asked for the interrupt: for each half of the memory that has been sent, or at its end.
  std::deque<uint64_t> requests_ns{};
  bool ended{false};
};

struct FakeChannel {
  rmt_tx_channel_config_t config;
  uint32_t blocks;
  size_t half_symbols;
  bool enabled{false};
  rmt_tx_event_callbacks_t callbacks{};
  void *context{nullptr};
  std::deque<FakeTransmission> queue{};
  /// When the last symbol that has begun ends.
  uint64_t busy_until_ns{0};
};

namespace fake {

extern std::list<FakeChannel> channels;
extern std::list<FakeEncoder> encoders;

/// Takes blocks as another ESPHome component would, and tells whether it got them.
bool take_for_other_component(bool sends, size_t blocks, bool dma);

void run_channels(uint64_t until_ns, bool interrupts_run);

}  // namespace fake
