// The drives of a run of pixels, each with as many channels as its strip has.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "drive.h"

namespace ws28xx {

/// Each pixel becomes `kept` of what it was, and `added` of what is painted.
struct Blend {
  Progress kept{0};
  Progress added{COMPLETE};

  bool is_opaque() const { return this->kept == 0 && this->added == COMPLETE; }
};

/// A view, like a span.
class Drives {
 public:
  Drives(uint16_t *levels, size_t size, size_t channels) : levels_(levels), size_(size), channels_(channels) {}

  uint16_t *levels() const { return this->levels_; }
  size_t size() const { return this->size_; }
  size_t channels() const { return this->channels_; }
  Drives part(size_t first, size_t size) const {
    return {this->levels_ + (first * this->channels_), size, this->channels_};
  }

  /// Calls `visit` with a span of arrays, so that a loop over the pixels is compiled for each number of channels.
  [[gnu::always_inline]] void visit(auto visit) const {
    switch (this->channels_) {
      case COLOR_CHANNELS: visit(this->as_<COLOR_CHANNELS>()); break;
      case MAX_PIXEL_CHANNELS: visit(this->as_<MAX_PIXEL_CHANNELS>()); break;
      default: visit(this->as_<COLOR_CHANNELS + 1>());
    }
  }

  void set(size_t pixel, const Drive &drive) const {
    uint16_t *level = this->levels_ + (pixel * this->channels_);
    for (size_t channel = 0; channel < this->channels_; channel++)
      level[channel] = drive[channel];
  }

  void paint(const Drive &drive, Blend blend) const;
  /// `drives` has as many pixels.
  void paint(const Drives &drives, Blend blend) const;
  /// Paints each of `drives` on the pixel whose number stands at its place in `pixels`.
  void paint_at(const uint16_t *pixels, const Drives &drives, Blend blend) const;
  /// Paints each of these pixels with the drive that its source names, unless `drives` has no such one.
  void paint_at(std::span<const uint16_t> pixels, const uint16_t *sources, const Drives &drives, Blend blend) const;
  /// Copies the pixels with these numbers.
  void take_from(const Drives &drives, const uint16_t *pixels) const;
  void reverse() const;

  /// Gives each pixel the light of a picture's, given the channels_of_picture().
  void light(const Rgb16 *picture, const Drive &most) const;
  /// Gives a `step` of light to each pixel that is clearly lit in the picture but would round to black.
  void keep_lit(const Rgb16 *picture, uint32_t step) const;

 private:
  template<size_t Channels> [[gnu::always_inline]] std::span<std::array<uint16_t, Channels>> as_() const {
    return {reinterpret_cast<std::array<uint16_t, Channels> *>(this->levels_), this->size_};
  }

  uint16_t *levels_;
  size_t size_;
  size_t channels_;
};

/// Lights a pixel from linear red, green and blue, whose white part goes to its white LEDs if it has any.
/// Each channel is multiplied by its factor and shifted.
template<unsigned Shift, size_t Channels>
[[gnu::always_inline]] inline void light_pixel(std::array<uint16_t, Channels> &pixel, uint32_t red, uint32_t green,
                                               uint32_t blue, const std::array<uint32_t, MAX_PIXEL_CHANNELS> &factors) {
  uint32_t white = 0;
  if constexpr (Channels > COLOR_CHANNELS) {
    white = red < green ? red : green;
    white = white < blue ? white : blue;
    pixel[WARM] = static_cast<uint16_t>((white * factors[WARM]) >> Shift);
  }
  if constexpr (Channels > COLD)
    pixel[COLD] = static_cast<uint16_t>((white * factors[COLD]) >> Shift);
  pixel[0] = static_cast<uint16_t>(((red - white) * factors[0]) >> Shift);
  pixel[1] = static_cast<uint16_t>(((green - white) * factors[1]) >> Shift);
  pixel[2] = static_cast<uint16_t>(((blue - white) * factors[2]) >> Shift);
}

/// With one more, the shift gives exactly `most` for a full level.
[[gnu::always_inline]] inline std::array<uint32_t, MAX_PIXEL_CHANNELS> factors_for(const Drive &most) {
  return {most[0] + 1U, most[1] + 1U, most[2] + 1U, most[WARM] + 1U, most[COLD] + 1U};
}

}  // namespace ws28xx
