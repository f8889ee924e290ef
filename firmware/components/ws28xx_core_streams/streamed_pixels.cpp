#include "../ws28xx_core_base/optimize_for_speed.h"

#include "streamed_pixels.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace ws28xx {
namespace {

// Senders repeat a still picture about once a second, and one of those may be lost.
constexpr Micros TIMEOUT = 2500 * MILLISECOND;

}  // namespace

bool StreamedPixels::is_lit(Micros now) {
  if (!this->is_live() || (this->is_muted() && !this->is_fading_out(now)))
    return false;
  if (!this->is_lit_.has_value())
    this->is_lit_ = std::any_of(&this->colors_[0], &this->colors_[this->colors_.get_deleter().bytes], std::identity());
  return *this->is_lit_;
}

void StreamedPixels::end() {
  this->colors_.reset();
  this->has_been_lit_ = false;
  this->unmute();
  this->release();
}

void StreamedPixels::mute(Micros length, Micros now) {
  if (this->is_live())
    this->fade_out_ = TimeSpan{now, length};
}

bool StreamedPixels::write(const DdpPacket &packet, uint64_t first, Memory &memory, Micros now) {
  const uint64_t strip_start = first * packet.channels;
  const uint64_t start = std::max<uint64_t>(packet.offset, strip_start);
  const uint64_t end =
      std::min(uint64_t{packet.offset} + packet.data.size(), (first + this->pixels_) * packet.channels);
  if (start >= end)
    return false;
  if (!this->is_live())
    this->colors_ = allocate_block(memory, this->bytes());
  if (!this->is_live())
    return false;

  const ByteView data = packet.data.subspan(start - packet.offset, end - start);
  const bool keeps_white = this->has_white_ && packet.channels > COLOR_CHANNELS;
  if (std::exchange(this->keeps_white_, keeps_white) != keeps_white)
    std::fill_n(this->colors_.get(), this->bytes(), 0);
  if (packet.channels == COLOR_CHANNELS || keeps_white) {
    std::copy(data.begin(), data.end(), &this->colors_[start - strip_start]);
  } else {
    this->write_with_white_(data, start - strip_start);
  }
  this->is_lit_.reset();
  this->has_been_lit_ = this->has_been_lit_ || std::ranges::any_of(data, [](uint8_t level) { return level != 0; });
  this->ends_at_ = now + TIMEOUT;
  return true;
}

// A stream's bytes are amounts of light already: senders apply their own gamma and brightness.
void StreamedPixels::paint(Canvas &canvas, Micros now) const {
  const uint16_t level = this->fade_out_ ? mix(FULL, 0, this->fade_out_->progress(now)) : FULL;
  const uint32_t light = to_linear(level);
  const auto factors = factors_for(channels_of_picture(light, canvas.leds, std::nullopt));
  canvas.pixels.visit([&]<size_t Channels>(std::span<std::array<uint16_t, Channels>> pixels) {
    const uint8_t *sent = this->colors_.get();
    if (Channels == COLOR_CHANNELS || !this->keeps_white_) {
      for (auto &pixel : pixels) {
        light_pixel<8>(pixel, sent[0], sent[1], sent[2], factors);
        sent += COLOR_CHANNELS;
      }
      return;
    }
    for (auto &pixel : pixels) {
      for (size_t channel = 0; channel < Channels; channel++)
        pixel[channel] = static_cast<uint16_t>((sent[std::min(channel, WARM)] * factors[channel]) >> 8);
      sent += COLOR_CHANNELS + 1;
    }
  });
  canvas.coverage.add({static_cast<uint16_t>(FULL_DRIVE * light / FULL)}, level, canvas.pixels.size());
  canvas.coverage.is_animated = true;
}

// Without white LEDs, white is added to all three colours, so a pixel that is split between packets has to be left out.
void StreamedPixels::write_with_white_(ByteView data, uint64_t start) {
  constexpr size_t RGBW = COLOR_CHANNELS + 1;
  for (size_t at = (RGBW - (start % RGBW)) % RGBW; at + RGBW <= data.size(); at += RGBW) {
    uint8_t *rgb = &this->colors_[(start + at) / RGBW * COLOR_CHANNELS];
    for (size_t color = 0; color < COLOR_CHANNELS; color++)
      rgb[color] = static_cast<uint8_t>(std::min(255, data[at + color] + data[at + COLOR_CHANNELS]));
  }
}

}  // namespace ws28xx
