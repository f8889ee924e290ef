// A channel sends one half of its memory while the interrupt refills the other. Callbacks take no time here.

#include <algorithm>

#include "fake/chip.h"
#include "fake/memory.h"
#include "fake/pins.h"
#include "fake/rmt.h"

namespace fake {
namespace {

constexpr uint64_t TICK_NS = 25;
constexpr uint64_t LATCH_NS = 280'000;

[[gnu::noinline]] IRAM_ATTR size_t call_encoder(const rmt_simple_encoder_config_t &config, const void *data,
                                                size_t size, size_t written, size_t room, rmt_symbol_word_t *out,
                                                bool *done) {
  size_t count = 0;
  FAKE_CALL_FROM_INTERRUPT(count = config.callback(data, size, written, room, out, done, config.arg));
  return count;
}

[[gnu::noinline]] IRAM_ATTR void call_on_done(FakeChannel &channel) {
  const rmt_tx_done_event_data_t event;
  FAKE_CALL_FROM_INTERRUPT(channel.callbacks.on_trans_done(&channel, &event, channel.context));
}

size_t encode(FakeTransmission &sending, size_t room, std::deque<uint32_t> &into) {
  // It has exactly the room that was offered, so that ASan sees a write past it.
  std::vector<rmt_symbol_word_t> out(room);
  const size_t count = call_encoder(sending.encoder->config, sending.payload, sending.as_queued.size(), sending.written,
                                    room, out.data(), &sending.encoded);
  require(count <= room, "the encoder claims more symbols than it had room for");
  for (size_t index = 0; index < count; index++)
    into.push_back(out[index].val);
  sending.written += count;
  return count;
}

void refill(FakeTransmission &sending, size_t room) {
  while (room > 0) {
    if (!sending.overflow.empty()) {
      sending.ready.push_back(sending.overflow.front());
      sending.overflow.pop_front();
      room--;
    } else if (sending.encoded) {
      return;
    } else if (const size_t count = encode(sending, room, sending.ready); count > 0 || sending.encoded) {
      room -= count;
    } else {
      const size_t spilled = encode(sending, sending.encoder->config.min_chunk_size, sending.overflow);
      require(spilled > 0 || sending.encoded, "the encoder makes no progress");
      require(!sending.encoded || spilled <= room, "the tail of the last chunk is dropped");
    }
  }
}

void start(FakeChannel &channel, FakeTransmission &sending, Pin &pin) {
  channel.busy_until_ns = std::max(channel.busy_until_ns, sending.queued_ns);
  require(channel.busy_until_ns > pin.low_since_ns + LATCH_NS, "a frame starts without a reset before it");
  pin.frames.push_back({.start_ns = channel.busy_until_ns, .symbols = {}});
  sending.started = true;
  refill(sending, 2 * channel.half_symbols);
}

void send_symbol(FakeChannel &channel, FakeTransmission &sending, Pin &pin) {
  const uint32_t symbol = sending.ready.front();
  sending.ready.pop_front();
  for (const uint32_t half : {symbol & 0xFFFF, symbol >> 16}) {
    require((half & 0x7FFF) != 0, "a duration of zero stops the frame");
    channel.busy_until_ns += (half & 0x7FFF) * TICK_NS;
    if ((half >> 15) != 0)
      pin.low_since_ns = channel.busy_until_ns;
  }
  std::vector<uint32_t> &sent = pin.frames.back().symbols;
  sent.push_back(symbol);
  if (sent.size() % channel.half_symbols == 0)
    sending.refills_ns.push_back(channel.busy_until_ns + conditions.interrupt_latency_ns);
}

void run(FakeChannel &channel, uint64_t until_ns, bool interrupts_run) {
  Pin &pin = pins[channel.config.gpio_num];
  while (!channel.queue.empty() && channel.busy_until_ns <= until_ns) {
    FakeTransmission &sending = channel.queue.front();
    if (!sending.started)
      start(channel, sending, pin);
    while (interrupts_run && !sending.refills_ns.empty() && sending.refills_ns.front() <= channel.busy_until_ns) {
      sending.refills_ns.pop_front();
      refill(sending, channel.half_symbols);
    }
    if (!sending.ready.empty()) {
      send_symbol(channel, sending, pin);
      continue;
    }
    require(sending.encoded && sending.overflow.empty(), "the refill comes too late");
    if (!interrupts_run)
      return;
    channel.queue.pop_front();
    if (channel.callbacks.on_trans_done != nullptr)
      call_on_done(channel);
  }
}

}  // namespace

void run_channels(uint64_t until_ns, bool interrupts_run) {
  for (FakeChannel &channel : channels) {
    for (const FakeTransmission &pending : channel.queue) {
      require(is_in_internal_ram(pending.payload), "the payload is freed while pending");
      require(std::equal(pending.as_queued.begin(), pending.as_queued.end(), pending.payload),
              "the payload changes while pending");
    }
    if (channel.enabled && ((conditions.stalled_pins >> channel.config.gpio_num) & 1) == 0)
      run(channel, until_ns, interrupts_run);
  }
}

}  // namespace fake
