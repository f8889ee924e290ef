#include "optimize_for_speed.h"

#include "drives.h"

#include <algorithm>

namespace ws28xx {
namespace {

[[gnu::always_inline]] inline void blend_in(uint16_t &level, uint32_t paint, Blend blend) {
  const uint32_t sum = ((level * blend.kept) >> 16) + ((paint * blend.added) >> 16);
  level = static_cast<uint16_t>(sum < FULL_DRIVE ? sum : FULL_DRIVE);
}

/// `pair_up` is given what paints one pixel from one drive.
[[gnu::always_inline]] inline void paint_pairs(const Drives &canvas, const Drives &drives, Blend blend, auto pair_up) {
  canvas.visit([&]<size_t Channels>(std::span<std::array<uint16_t, Channels>> /*pixels*/) {
    uint16_t *const levels = canvas.levels();
    const uint16_t *const lights = drives.levels();
    const auto with = [&](auto paint_level) __attribute__((always_inline)) {
      pair_up([&](size_t pixel, size_t drive) __attribute__((always_inline)) {
        uint16_t *level = levels + (pixel * Channels);
        const uint16_t *light = lights + (drive * Channels);
#pragma GCC unroll 5
        for (size_t channel = 0; channel < Channels; channel++)
          paint_level(level[channel], light[channel]);
      });
    };
    if (blend.is_opaque()) {
      with([](uint16_t & level, uint16_t light) __attribute__((always_inline)) { level = light; });
    } else {
      with([blend](uint16_t & level, uint16_t light) __attribute__((always_inline)) { blend_in(level, light, blend); });
    }
  });
}

}  // namespace

void Drives::paint(const Drive &drive, Blend blend) const {
  this->visit([drive, blend]<size_t Channels>(std::span<std::array<uint16_t, Channels>> pixels) {
    const auto for_each_level = [&](auto paint_level) __attribute__((always_inline)) {
      for (auto &pixel : pixels) {
#pragma GCC unroll 5
        for (size_t channel = 0; channel < Channels; channel++)
          paint_level(pixel[channel], drive[channel]);
      }
    };
    if (blend.is_opaque()) {
      for_each_level([](uint16_t & level, uint16_t light) __attribute__((always_inline)) { level = light; });
    } else {
      for_each_level([blend](uint16_t & level, uint16_t light)
                         __attribute__((always_inline)) { blend_in(level, light, blend); });
    }
  });
}

void Drives::paint(const Drives &drives, Blend blend) const {
  const uint16_t *light = drives.levels_;
  const uint16_t *end = this->levels_ + (this->size_ * this->channels_);
  if (blend.is_opaque()) {
    std::copy_n(light, this->size_ * this->channels_, this->levels_);
    return;
  }
  for (uint16_t *level = this->levels_; level != end; level++, light++)
    blend_in(*level, *light, blend);
}

void Drives::paint_at(const uint16_t *pixels, const Drives &drives, Blend blend) const {
  paint_pairs(
      *this, drives, blend, [ pixels, count = drives.size_ ](auto paint) __attribute__((always_inline)) {
        for (size_t i = 0; i < count; i++)
          paint(pixels[i], i);
      });
}

void Drives::paint_at(std::span<const uint16_t> pixels, const uint16_t *sources, const Drives &drives,
                      Blend blend) const {
  const uint16_t *end = pixels.data() + pixels.size();
  paint_pairs(
      *this, drives, blend, [ =, count = drives.size_ ](auto paint) __attribute__((always_inline)) {
        const uint16_t *source = sources;
        for (const uint16_t *pixel = pixels.data(); pixel != end; pixel++, source++) {
          if (*source < count)
            paint(*pixel, *source);
        }
      });
}

void Drives::take_from(const Drives &drives, const uint16_t *pixels) const {
  paint_pairs(
      *this, drives, {}, [ pixels, count = this->size_ ](auto paint) __attribute__((always_inline)) {
        for (size_t i = 0; i < count; i++)
          paint(i, pixels[i]);
      });
}

void Drives::reverse() const {
  this->visit([](auto pixels) { std::reverse(pixels.begin(), pixels.end()); });
}

void Drives::light(const Rgb16 *picture, const Drive &most) const {
  this->visit([picture, &most](auto pixels) {
    const auto factors = factors_for(most);
    const Rgb16 *end = picture + pixels.size();
    auto *pixel = pixels.data();
    for (const Rgb16 *color = picture; color != end; color++, pixel++)
      light_pixel<16>(*pixel, to_linear(color->r), to_linear(color->g), to_linear(color->b), factors);
  });
}

void Drives::keep_lit(const Rgb16 *picture, uint32_t step) const {
  constexpr uint16_t CLEARLY_LIT = FULL / 8;
  this->visit([picture, step]<size_t Channels>(std::span<std::array<uint16_t, Channels>> pixels) {
    const Rgb16 *color = picture;
    for (auto *pixel = pixels.data(); pixel != pixels.data() + pixels.size(); pixel++, color++) {
      if ((color->r | color->g | color->b) < CLEARLY_LIT)
        continue;
      uint32_t any = 0;
#pragma GCC unroll 5
      for (size_t channel = 0; channel < Channels; channel++)
        any |= (*pixel)[channel];
      if (any < step && std::max({color->r, color->g, color->b}) >= CLEARLY_LIT)
        *std::max_element(pixel->begin(), pixel->end()) = static_cast<uint16_t>(step);
    }
  });
}

}  // namespace ws28xx
