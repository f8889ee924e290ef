// A picture, an animation or a line of text. It plays like an effect: a colour follows from a place and the time.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/record.h"
#include "palette.h"
#include "places.h"

namespace ws28xx {

struct EffectInputs;

/// The views point into its record.
struct Picture {
  uint16_t width{0};
  uint16_t height{0};
  uint16_t scroll{0};
  uint8_t scale{1};
  uint8_t bits{1};
  ByteView colors;
  ByteView durations;
  ByteView dots;

  /// Returns nothing unless every dot that a frame can ask for is there.
  static std::optional<Picture> read(ByteView record);

  uint32_t frames() const { return this->durations.empty() ? 1 : this->durations.size() / 2; }
  /// `time` is in seconds, with 16 fractional bits.
  uint32_t frame_at(uint64_t time) const;
};

/// A picture as it lies on a light at one moment.
class PictureFrame {
 public:
  /// Without places, the light is one row. The inputs' picture must be one that Picture::read() takes.
  void start(const EffectInputs &inputs);
  /// `xs` and `ys` are room to work in, of any one size.
  void render(uint32_t first, std::span<Rgb16> out, const Palette &palette, std::span<int32_t> xs,
              std::span<int32_t> ys) const;

 private:
  Rgb16 color_at_(int32_t x, int32_t y, const Palette &palette) const;

  Picture picture_;
  /// The colour of text, unless it has a palette.
  std::optional<Rgb16> ink_;
  const Places *places_{nullptr};
  uint32_t columns_{1};
  uint32_t rows_{1};
  /// The light's cell at the picture's top left, which may be outside the light.
  int32_t left_{0};
  int32_t top_{0};
  uint32_t first_dot_{0};
};

}  // namespace ws28xx
