// Perceptual colour, which people pick and fades move through.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace ws28xx {

/// A perceptual colour, from 0 to 65535.
struct Rgb16 {
  uint16_t r{0};
  uint16_t g{0};
  uint16_t b{0};

  bool operator==(const Rgb16 &) const = default;
};

constexpr uint16_t FULL = 0xFFFF;

/// The perceptual levels of a pixel's only or warm white LED, and of its cold one.
using Whites = std::array<uint16_t, 2>;

/// With `whites`, each channel is as it is given. Without, the colour's white part goes to the coolest white LED.
struct Shade {
  Rgb16 color;
  std::optional<Whites> whites;

  bool operator==(const Shade &) const = default;

  /// With its whites added to all three colours: for an effect to draw with, or for a strip that has no white LED.
  Rgb16 as_color() const;
};

/// How far something has come, from 0 to COMPLETE.
using Progress = uint32_t;

constexpr Progress COMPLETE = 0x10000;

constexpr uint16_t mix(uint16_t from, uint16_t to, Progress progress) {
  return static_cast<uint16_t>(((from * (COMPLETE - progress)) + (to * progress) + (COMPLETE / 2)) >> 16);
}

constexpr Rgb16 mix(Rgb16 from, Rgb16 to, Progress progress) {
  return {mix(from.r, to.r, progress), mix(from.g, to.g, progress), mix(from.b, to.b, progress)};
}

/// A straight piece of the gamma curve, for 256 perceptual values: `(offset + slope * value) / 256`.
struct GammaPiece {
  uint32_t offset;
  uint32_t slope;
};

extern const std::array<GammaPiece, 256> GAMMA;

/// Gamma 2.2, from 0 to 65535 both ways.
[[gnu::always_inline]] inline uint32_t to_linear(uint32_t perceptual) {
  const GammaPiece &piece = GAMMA[perceptual >> 8];
  return (piece.offset + (piece.slope * perceptual)) >> 8;
}

uint16_t to_perceptual(uint32_t linear);

}  // namespace ws28xx
