#ifdef USE_ESP32

#include "esp32_rmt_line.h"

#include <driver/gpio.h>
#include <esp_attr.h>
#include <sdkconfig.h>

#include <algorithm>

#include "esphome/core/log.h"

#if !CONFIG_RMT_TX_ISR_CACHE_SAFE
#error "ws28xx needs CONFIG_RMT_TX_ISR_CACHE_SAFE: without it, every write to flash garbles a frame"
#endif

namespace esphome::ws28xx {
namespace {

using ::ws28xx::PulseEncoder;

const char *const TAG = "ws28xx.rmt";

// These two run while the flash cache is off. They must call nothing, and read no constant from flash.
size_t IRAM_ATTR refill(const void *frame, size_t size, size_t written, size_t room, rmt_symbol_word_t *symbols,
                        bool *done, void *pulses) {
  return static_cast<const PulseEncoder *>(pulses)->encode(static_cast<const uint8_t *>(frame), size, written, room,
                                                           &symbols->val, done);
}

bool IRAM_ATTR count_finished(rmt_channel_handle_t /*channel*/, const rmt_tx_done_event_data_t * /*event*/,
                              void *counter) {
  auto *finished = static_cast<volatile uint32_t *>(counter);
  *finished = *finished + 1;
  return false;  // No task was woken.
}

void log_failure(esp_err_t error, const char *step, unsigned pin) {
  if (error != ESP_OK) {
    ESP_LOGE(TAG, "GPIO%u: could not %s: %s", pin, step, esp_err_to_name(error));
  }
}

}  // namespace

esp_err_t drive_low(uint8_t pin) {
  // The level comes first, so that the pin is never high.
  if (const esp_err_t error = gpio_set_level(static_cast<gpio_num_t>(pin), 0); error != ESP_OK)
    return error;
  gpio_config_t config{};
  config.pin_bit_mask = uint64_t{1} << pin;
  config.mode = GPIO_MODE_OUTPUT;
  // Deleting a channel turns the output off. This holds the line until it is driven again.
  config.pull_down_en = GPIO_PULLDOWN_ENABLE;
  return gpio_config(&config);
}

esp_err_t RmtLine::open(const ::ws28xx::LineConfig &config, const ChannelPlan &plan, int interrupt_priority) {
  this->config_ = config;

  // ESP-IDF's versions differ in these structures' fields, so they are zeroed and then set by name.
  rmt_tx_channel_config_t channel{};
  channel.gpio_num = static_cast<gpio_num_t>(config.pin);
  channel.clk_src = RMT_CLK_SRC_DEFAULT;
  channel.resolution_hz = ::ws28xx::RMT_RESOLUTION_HZ;
  channel.mem_block_symbols = plan.symbols;
  channel.trans_queue_depth = ::ws28xx::Wire::QUEUE_DEPTH;
  channel.intr_priority = interrupt_priority;
  channel.flags.with_dma = plan.dma;
  if (const esp_err_t error = rmt_new_tx_channel(&channel, &this->channel_); error != ESP_OK)
    return error;

  rmt_simple_encoder_config_t encoder{};
  encoder.callback = refill;
  encoder.arg = &this->pulses_.emplace(config.timing);
  encoder.min_chunk_size = PulseEncoder::MIN_ROOM;
  if (const esp_err_t error = rmt_new_simple_encoder(&encoder, &this->encoder_); error != ESP_OK)
    return error;

  rmt_tx_event_callbacks_t callbacks{};
  callbacks.on_trans_done = count_finished;
  auto *counter = const_cast<uint32_t *>(&this->finished_);
  if (const esp_err_t error = rmt_tx_register_event_callbacks(this->channel_, &callbacks, counter); error != ESP_OK)
    return error;

  const esp_err_t error = rmt_enable(this->channel_);
  this->enabled_ = error == ESP_OK;
  return error;
}

void RmtLine::close() {
  if (this->enabled_)
    log_failure(rmt_disable(this->channel_), "stop its channel", this->pin());
  if (this->channel_ != nullptr) {
    log_failure(rmt_del_channel(this->channel_), "delete its channel", this->pin());
    log_failure(drive_low(this->config_.pin), "drive it low", this->pin());
  }
  if (this->encoder_ != nullptr)
    log_failure(rmt_del_encoder(this->encoder_), "delete its encoder", this->pin());
  this->enabled_ = false;
  this->rests_high_ = false;
  this->channel_ = nullptr;
  this->encoder_ = nullptr;
  this->longest_frame_ = 0;
  this->queued_ = this->finished_;
}

bool RmtLine::send(std::span<const uint8_t> frame) { return this->transmit_(frame, this->config_.timing.inverted); }

void RmtLine::rest(bool high) {
  if (high != this->rests_high_)
    this->transmit_({&this->filler_, 1}, high);
}

bool RmtLine::transmit_(std::span<const uint8_t> bytes, bool ends_high) {
  if (!this->enabled_ || bytes.empty() || this->pending() >= ::ws28xx::Wire::QUEUE_DEPTH)
    return false;
  rmt_transmit_config_t transmit{};
  transmit.flags.queue_nonblocking = true;
  transmit.flags.eot_level = ends_high;
  if (rmt_transmit(this->channel_, this->encoder_, bytes.data(), bytes.size(), &transmit) != ESP_OK)
    return false;
  this->queued_++;
  this->longest_frame_ = std::max(this->longest_frame_, bytes.size());
  this->rests_high_ = ends_high;
  return true;
}

uint32_t RmtLine::pending_us() const {
  return static_cast<uint32_t>(this->pending()) * this->config_.timing.frame_us(this->longest_frame_);
}

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
