#include "fake/rmt.h"

#include <algorithm>
#include <optional>

#include "fake/chip.h"
#include "fake/memory.h"
#include "fake/pins.h"

namespace fake {

std::list<FakeChannel> channels;
std::list<FakeEncoder> encoders;

namespace {

// Two descriptors of at most 4095 bytes.
constexpr size_t MAX_DMA_SYMBOLS = 2046;

uint32_t taken_blocks = 0;
// Fixed by the first channel, until the last is gone.
int shared_priority = 0;

/// Returns the mask of the first free run of blocks that starts at a channel of the right kind.
std::optional<uint32_t> find_blocks(bool sends, size_t count, bool dma) {
  const size_t end = sends ? chip.send_channels : chip.blocks;
  const size_t first = sends ? 0 : chip.first_receive_channel;
  for (size_t channel = dma ? end - 1 : first; channel < end && channel + count <= chip.blocks; channel++) {
    const uint32_t mask = ((1U << count) - 1) << channel;
    if ((taken_blocks & mask) == 0)
      return mask;
  }
  return std::nullopt;
}

template<typename T> T &live(std::list<T> &all, const T *handle) {
  const auto found = std::find_if(all.begin(), all.end(), [handle](const T &one) { return &one == handle; });
  require(found != all.end(), "the handle is not a live one");
  return *found;
}

}  // namespace

bool take_for_other_component(bool sends, size_t blocks, bool dma) {
  const auto mask = find_blocks(sends, blocks, dma);
  if (taken_blocks == 0)
    shared_priority = 0;
  taken_blocks |= mask.value_or(0);
  return mask.has_value();
}

}  // namespace fake

using namespace fake;

esp_err_t rmt_new_tx_channel(const rmt_tx_channel_config_t *config, rmt_channel_handle_t *channel) {
  const size_t symbols = config->mem_block_symbols;
  const bool dma = config->flags.with_dma;
  require(symbols % 2 == 0 && symbols >= chip.block_symbols, "the memory must be even and at least a block");
  require(!dma || (chip.has_dma && symbols <= MAX_DMA_SYMBOLS), "the chip has no such DMA");
  require(config->clk_src == RMT_CLK_SRC_DEFAULT && config->resolution_hz == 40'000'000, "a tick is not 25 ns");
  require(config->trans_queue_depth > 0, "the queue has no room");
  require(config->intr_priority >= 0 && config->intr_priority <= 3, "the priority is out of range");
  if (fails(__func__))
    return ESP_ERR_NO_MEM;

  const size_t count = dma ? 1 : (symbols + chip.block_symbols - 1) / chip.block_symbols;
  const auto mask = find_blocks(true, count, dma);
  if (!mask)
    return ESP_ERR_NOT_FOUND;
  if (taken_blocks == 0)
    shared_priority = config->intr_priority;
  if (config->intr_priority != 0 && config->intr_priority != shared_priority)
    return ESP_ERR_INVALID_ARG;
  if (shared_priority == 3 && !conditions.priority_3_free)
    return ESP_ERR_NOT_FOUND;

  connect_to_rmt(config->gpio_num);
  taken_blocks |= *mask;
  const size_t half = (dma ? symbols : count * chip.block_symbols) / 2;
  *channel = &channels.emplace_back(FakeChannel{.config = *config, .blocks = *mask, .half_symbols = half});
  return ESP_OK;
}

esp_err_t rmt_new_simple_encoder(const rmt_simple_encoder_config_t *config, rmt_encoder_handle_t *encoder) {
  require(is_in_iram(reinterpret_cast<const void *>(config->callback)), "the encoder is not in IRAM");
  require(is_in_internal_ram(config->arg), "the encoder's data is not in internal RAM");
  if (fails(__func__))
    return ESP_ERR_NO_MEM;
  *encoder = &encoders.emplace_back(FakeEncoder{.config = *config});
  return ESP_OK;
}

esp_err_t rmt_tx_register_event_callbacks(rmt_channel_handle_t handle, const rmt_tx_event_callbacks_t *callbacks,
                                          void *context) {
  FakeChannel &channel = live(channels, handle);
  require(is_in_iram(reinterpret_cast<const void *>(callbacks->on_trans_done)), "on_trans_done is not in IRAM");
  require(is_in_internal_ram(context), "on_trans_done's data is not in internal RAM");
  if (fails(__func__))
    return ESP_FAIL;
  channel.callbacks = *callbacks;
  channel.context = context;
  return ESP_OK;
}

esp_err_t rmt_enable(rmt_channel_handle_t handle) {
  FakeChannel &channel = live(channels, handle);
  require(!channel.enabled, "the channel is enabled twice");
  if (fails(__func__))
    return ESP_FAIL;
  channel.enabled = true;
  return ESP_OK;
}

esp_err_t rmt_transmit(rmt_channel_handle_t handle, rmt_encoder_handle_t encoder, const void *payload, size_t size,
                       const rmt_transmit_config_t *config) {
  FakeChannel &channel = live(channels, handle);
  require(channel.enabled, "the channel sends before it is enabled");
  require(live(encoders, encoder).channel == nullptr || encoder->channel == handle, "two channels share an encoder");
  require(size > 0, "the payload is empty");
  require(is_in_internal_ram(payload), "the payload is not in internal RAM");
  require(config->flags.queue_nonblocking, "sending may block");
  require(channel.queue.size() < channel.config.trans_queue_depth, "the queue is full");
  if (fails(__func__))
    return ESP_FAIL;
  encoder->channel = handle;
  const auto *bytes = static_cast<const uint8_t *>(payload);
  channel.queue.push_back({.encoder = encoder,
                           .payload = bytes,
                           .as_queued{bytes, bytes + size},
                           .queued_ns = now_ns(),
                           .ends_high = config->flags.eot_level});
  return ESP_OK;
}

esp_err_t rmt_disable(rmt_channel_handle_t handle) {
  FakeChannel &channel = live(channels, handle);
  require(channel.enabled, "the channel is disabled twice");
  const bool stalled = ((conditions.stalled_pins >> channel.config.gpio_num) & 1) != 0;
  require(channel.queue.empty() || stalled, "a frame is cut short");
  channel.enabled = false;
  return ESP_OK;
}

esp_err_t rmt_del_channel(rmt_channel_handle_t handle) {
  const FakeChannel &channel = live(channels, handle);
  require(!channel.enabled, "the channel is deleted while enabled");
  disconnect_from_rmt(channel.config.gpio_num);
  if (fails(__func__))
    return ESP_FAIL;
  taken_blocks &= ~channel.blocks;
  channels.remove_if([handle](const FakeChannel &one) { return &one == handle; });
  return ESP_OK;
}

esp_err_t rmt_del_encoder(rmt_encoder_handle_t handle) {
  live(encoders, handle);
  for (const FakeChannel &channel : channels) {
    for (const FakeTransmission &pending : channel.queue)
      require(pending.encoder != handle, "the encoder is deleted while in use");
  }
  encoders.remove_if([handle](const FakeEncoder &one) { return &one == handle; });
  return ESP_OK;
}
