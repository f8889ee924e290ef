// Amounts of light for each of a pixel's LEDs, and the way there from a colour and a brightness.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "color.h"

namespace ws28xx {

/// A pixel's channels are red, green and blue, and then its only or warm white and its cold white if it has them.
constexpr size_t COLOR_CHANNELS = 3;
constexpr size_t WARM = 3;
constexpr size_t COLD = 4;
constexpr size_t MAX_PIXEL_CHANNELS = 5;

/// Amounts of light, in 256ths of a step of 8 bits. Those of channels that a strip lacks are 0.
using Drive = std::array<uint16_t, MAX_PIXEL_CHANNELS>;

constexpr uint32_t ONE_STEP = 256;
constexpr uint32_t FULL_DRIVE = 255 * ONE_STEP;
/// Where a chip with 16 bits or a gamma of its own starts. The least that it can show might not be seen as light.
constexpr uint32_t FINE_STEP = 16;

template<size_t Channels>
[[gnu::always_inline]] constexpr uint16_t strongest(const std::array<uint16_t, Channels> &drive) {
  uint16_t most = 0;
  for (const uint16_t light : drive)
    most = light > most ? light : most;
  return most;
}

/// White balance: how much of its full light each channel may give, from 0 to 65535.
using Balance = std::array<uint16_t, MAX_PIXEL_CHANNELS>;

constexpr Balance NEUTRAL = {FULL, FULL, FULL, FULL, FULL};

/// What a strip's pixels can show.
struct Leds {
  size_t channels{COLOR_CHANNELS};
  Balance balance{NEUTRAL};
  /// The least light of a channel that is lit.
  uint32_t step{ONE_STEP};
};

/// The light that shows `shade` at a perceptual `brightness`.
/// Any brightness above 0 gives some light, and enough to keep the hue once it is rounded to whole steps.
Drive drive_for(const Shade &shade, uint16_t brightness, const Leds &leds);

/// The least light that keeps the hue of `drive`, which is not black, once it is rounded to 8 bits.
Drive least_of_hue(const Drive &drive);

/// What each channel gives, out of `light`, for a picture's full colours and for its white part.
/// Two white LEDs share that part as they do in the light's own `whites`.
Drive channels_of_picture(uint32_t light, const Leds &leds, const std::optional<Whites> &whites);

/// The light of a picture's white at a perceptual `brightness`. Even the least leaves a few steps to draw with.
uint32_t light_of_picture(uint16_t brightness, const Leds &leds);

}  // namespace ws28xx
