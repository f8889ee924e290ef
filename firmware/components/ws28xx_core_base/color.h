// Colour: from the perceptual values that people pick and fades move through, to amounts of light.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace ws28xx {

/// A perceptual colour, from 0 to 65535.
struct Rgb16 {
  uint16_t r{0};
  uint16_t g{0};
  uint16_t b{0};

  bool operator==(const Rgb16 &) const = default;
};

constexpr uint16_t FULL = 0xFFFF;

/// Amounts of red, green and blue light, in 256ths of a step on the wire.
using Drive = std::array<uint16_t, 3>;

constexpr uint32_t ONE_STEP = 256;
constexpr uint32_t FULL_DRIVE = 255 * ONE_STEP;

constexpr uint16_t strongest(const Drive &drive) { return std::max({drive[0], drive[1], drive[2]}); }

/// How far something has come, from 0 to COMPLETE.
using Progress = uint32_t;

constexpr Progress COMPLETE = 0x10000;

constexpr uint16_t mix(uint16_t from, uint16_t to, Progress progress) {
  return static_cast<uint16_t>(((from * (COMPLETE - progress)) + (to * progress) + (COMPLETE / 2)) >> 16);
}

constexpr Rgb16 mix(Rgb16 from, Rgb16 to, Progress progress) {
  return {mix(from.r, to.r, progress), mix(from.g, to.g, progress), mix(from.b, to.b, progress)};
}

/// Gamma 2.2, from 0 to 65535 both ways.
uint16_t to_linear(uint16_t perceptual);

/// White balance: how much of its full light each of red, green and blue may give, from 0 to 65535.
using Balance = std::array<uint16_t, 3>;

constexpr Balance NEUTRAL = {FULL, FULL, FULL};

/// The light that shows `color` at a perceptual `brightness`.
/// Any brightness above 0 gives some light, and enough to keep the hue once it is rounded to 8 bits.
Drive drive_for(Rgb16 color, uint16_t brightness, const Balance &balance);

/// The least light that keeps the hue of `drive`, which is not black, once it is rounded to 8 bits.
Drive least_of_hue(const Drive &drive);

/// The light of a picture's white at a perceptual `brightness`. Even the least leaves a few steps to draw with.
Drive white_of_picture(uint16_t brightness, const Balance &balance);

/// The light of each pixel of a picture.
void light_picture(std::span<const Rgb16> picture, const Drive &white, Drive *out);

/// Gives one step of light to each pixel that is clearly lit in the picture but would round to black.
void keep_lit(std::span<const Rgb16> picture, Drive *lit);

}  // namespace ws28xx
