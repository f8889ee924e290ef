// A channel sends one half of its memory while the interrupt refills the other. All channels share that
// interrupt, so the time that it spends on one is lost to the rest.

#include <algorithm>

#include "fake/chip.h"
#include "fake/memory.h"
#include "fake/pins.h"
#include "fake/rmt.h"

namespace fake {
namespace {

constexpr uint64_t TICK_NS = 25;
constexpr uint64_t LATCH_NS = 280'000;

uint64_t interrupt_free_ns = 0;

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
  // An inverted line's reset is high.
  const bool rests_high = !pin.frames.empty() && pin.frames.back().ends_high;
  require(rests_high || channel.busy_until_ns > pin.low_since_ns + LATCH_NS,
          "a frame starts without a reset before it");
  pin.frames.push_back({.start_ns = channel.busy_until_ns, .symbols = {}, .ends_high = sending.ends_high});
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
    sending.requests_ns.push_back(channel.busy_until_ns);
}

bool is_running(const FakeChannel &channel) {
  return channel.enabled && !channel.queue.empty() && ((conditions.stalled_pins >> channel.config.gpio_num) & 1) == 0;
}

/// Sends the symbols that begin before a time, or only as far as the next request for the interrupt.
void send(FakeChannel &channel, uint64_t before_ns, bool stop_at_request) {
  Pin &pin = pins[channel.config.gpio_num];
  FakeTransmission &sending = channel.queue.front();
  if (!sending.started)
    start(channel, sending, pin);
  while (!sending.ended && channel.busy_until_ns < before_ns && (!stop_at_request || sending.requests_ns.empty())) {
    if (!sending.ready.empty()) {
      send_symbol(channel, sending, pin);
      continue;
    }
    require(sending.encoded && sending.overflow.empty(), "the refill comes too late");
    sending.ended = true;
    sending.requests_ns.push_back(channel.busy_until_ns);
  }
}

uint64_t asked_ns(const FakeChannel &channel) { return channel.queue.front().requests_ns.front(); }

FakeChannel *first_to_ask(uint64_t until_ns) {
  FakeChannel *first = nullptr;
  for (FakeChannel &channel : channels) {
    if (!is_running(channel))
      continue;
    send(channel, until_ns + 1, true);
    if (!channel.queue.front().requests_ns.empty() && (first == nullptr || asked_ns(channel) < asked_ns(*first)))
      first = &channel;
  }
  return first;
}

uint64_t encoding_ns(size_t symbols) { return symbols * conditions.symbol_ps / 1000; }

void serve_refill(FakeChannel &channel, uint64_t begin_ns) {
  const uint64_t end_ns = begin_ns + conditions.refill_ns + encoding_ns(channel.half_symbols);
  send(channel, end_ns, false);
  refill(channel.queue.front(), channel.half_symbols);
  // The DMA's refills have an interrupt of their own, which gives way to the shared one.
  if (!channel.config.flags.with_dma)
    interrupt_free_ns = end_ns;
}

// ESP-IDF starts a queued frame inside the shared interrupt, and fills its whole memory there, a DMA buffer too.
void serve_end(FakeChannel &channel, uint64_t begin_ns) {
  channel.queue.pop_front();
  if (channel.callbacks.on_trans_done != nullptr)
    call_on_done(channel);
  const uint64_t filling_ns = channel.queue.empty() ? 0 : encoding_ns(2 * channel.half_symbols);
  channel.busy_until_ns = interrupt_free_ns = begin_ns + conditions.start_ns + filling_ns;
}

void serve_interrupts(uint64_t until_ns) {
  while (FakeChannel *channel = first_to_ask(until_ns)) {
    const uint64_t begin_ns = std::max(asked_ns(*channel) + conditions.interrupt_latency_ns, interrupt_free_ns);
    if (begin_ns > until_ns)
      return;
    FakeTransmission &sending = channel->queue.front();
    sending.requests_ns.pop_front();
    if (sending.ended && sending.requests_ns.empty()) {
      serve_end(*channel, begin_ns);
    } else {
      serve_refill(*channel, begin_ns);
    }
  }
}

}  // namespace

void run_channels(uint64_t until_ns, bool interrupts_run) {
  for (const FakeChannel &channel : channels) {
    for (const FakeTransmission &pending : channel.queue) {
      require(is_in_internal_ram(pending.payload), "the payload is freed while pending");
      require(std::equal(pending.as_queued.begin(), pending.as_queued.end(), pending.payload),
              "the payload changes while pending");
    }
  }
  if (interrupts_run) {
    serve_interrupts(until_ns);
  } else {
    interrupt_free_ns = std::max(interrupt_free_ns, until_ns);
  }
  for (FakeChannel &channel : channels) {
    if (is_running(channel))
      send(channel, until_ns + 1, false);
  }
}

}  // namespace fake
