#ifdef USE_ESP32

#include "esp32_rmt_wire.h"

#include <algorithm>

#include "esphome/core/hal.h"
#include "esphome/core/log.h"

namespace esphome::ws28xx {
namespace {

using ::ws28xx::LineConfig;

const char *const TAG = "ws28xx.rmt";

// 3 is the highest that the driver allows. All channels share one priority, and 0 takes whichever
// another component has already fixed.
constexpr int INTERRUPT_PRIORITIES[] = {3, 0};
constexpr uint32_t DRAIN_SLACK_MS = 50;

}  // namespace

bool RmtWire::open(std::span<const LineConfig> lines) {
  this->close();
  if (lines.empty())
    return true;
  if (!this->can_drive_(lines)) {
    ESP_LOGE(TAG, "This board cannot drive those pins or timings, or that many lines");
    return false;
  }

  bool all_low = true;
  for (const LineConfig &line : lines)
    all_low &= drive_low(line.pin) == ESP_OK;
  if (!all_low) {
    ESP_LOGE(TAG, "Could not make the pins outputs");
    return false;
  }

  // Another sender may need the DMA channel, or a run of blocks that includes its block.
  const bool try_dma = this->hardware_.has_dma && this->others_.send_blocks == 0;
  esp_err_t error = ESP_FAIL;
  for (const int priority : INTERRUPT_PRIORITIES) {
    if (error != ESP_OK && try_dma)
      error = this->open_with_most_memory_(lines, true, priority);
    if (error != ESP_OK)
      error = this->open_with_most_memory_(lines, false, priority);
  }
  if (error != ESP_OK) {
    ESP_LOGE(TAG, "Could not get %u RMT channels: %s", static_cast<unsigned>(lines.size()), esp_err_to_name(error));
    return false;
  }
  return true;
}

void RmtWire::close() {
  this->drain();
  this->close_lines_();
}

bool RmtWire::send(size_t line, std::span<const uint8_t> frame) {
  return line < this->lines_.size() && this->lines_[line].send(frame);
}

void RmtWire::rest(size_t line, bool high) {
  if (line < this->lines_.size())
    this->lines_[line].rest(high);
}

size_t RmtWire::pending(size_t line) const { return line < this->lines_.size() ? this->lines_[line].pending() : 0; }

void RmtWire::drain() {
  uint32_t longest_us = 0;
  for (const RmtLine &line : this->lines_)
    longest_us = std::max(longest_us, line.pending_us());
  const uint32_t limit_ms = (longest_us / 1000) + DRAIN_SLACK_MS;
  const uint32_t start_ms = millis();
  for (RmtLine &line : this->lines_) {
    while (line.pending() != 0 && millis() - start_ms < limit_ms)
      delay(1);
    if (line.pending() != 0) {
      ESP_LOGE(TAG, "GPIO%u: a frame did not finish, and was cut short", line.pin());
      line.close();
    }
  }
}

bool RmtWire::can_drive_(std::span<const LineConfig> lines) const {
  ::ws28xx::PinSet free_pins = this->usable_pins_;
  for (const LineConfig &line : lines) {
    if (!::ws28xx::contains(free_pins, line.pin) || !line.timing.is_sendable())
      return false;
    free_pins &= ~(::ws28xx::PinSet{1} << line.pin);
  }
  return lines.size() <= this->hardware_.channels;
}

// The driver does not tell which blocks are free, so this asks for fewer until they fit.
esp_err_t RmtWire::open_with_most_memory_(std::span<const LineConfig> lines, bool dma, int interrupt_priority) {
  esp_err_t error = ESP_ERR_NOT_FOUND;
  size_t blocks = std::max(blocks_for_lines(this->hardware_, this->others_), lines.size());
  for (; error == ESP_ERR_NOT_FOUND && blocks >= lines.size(); blocks--) {
    const auto plan = plan_channels(this->hardware_, lines, blocks, dma);
    error = this->open_as_planned_(lines, std::span(plan).first(lines.size()), interrupt_priority);
  }
  return error;
}

esp_err_t RmtWire::open_as_planned_(std::span<const LineConfig> lines, std::span<const ChannelPlan> plan,
                                    int interrupt_priority) {
  for (const ChannelPlan &channel : plan) {
    const esp_err_t error = this->lines_[channel.line].open(lines[channel.line], channel, interrupt_priority);
    if (error != ESP_OK) {
      this->close_lines_();
      return error;
    }
  }
  for ([[maybe_unused]] const ChannelPlan &channel : plan) {
    ESP_LOGD(TAG, "GPIO%u: %u symbols of %s memory", this->lines_[channel.line].pin(),
             static_cast<unsigned>(channel.symbols), channel.dma ? "DMA" : "RMT");
  }
  return ESP_OK;
}

void RmtWire::close_lines_() {
  for (RmtLine &line : this->lines_)
    line.close();
}

}  // namespace esphome::ws28xx

#endif  // USE_ESP32
