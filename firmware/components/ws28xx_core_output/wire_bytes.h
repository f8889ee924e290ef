// Amounts of light to the bytes that a chip takes, in its own order, and back.
#pragma once

#include <cstdint>

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_layout/output_layout.h"

namespace ws28xx {

/// How 16 bits become 8: scaled, raised by a threshold in 256ths of a step, and cut. A fine chip's are only scaled.
struct Rounding {
  Progress scale{COMPLETE};
  uint8_t threshold{ONE_STEP / 2};
  /// What the threshold grows by from one pixel to the next.
  uint8_t stride{0};

  /// Over a `cycle` of 2 or 4 frames, each pixel averages to its true light. Neighbours are out of step by the
  /// golden ratio, so they take their small steps at different times and the strip as a whole has none.
  static constexpr Rounding dithered(uint32_t frame, uint32_t cycle) {
    constexpr uint8_t THRESHOLDS[] = {0, 128, 64, 192};
    return {COMPLETE, THRESHOLDS[frame % cycle], 159};
  }
};

/// Writes each pixel's levels, and leaves its padding as it is.
void write_wire_bytes(const Drives &pixels, const OutputLayout &output, Rounding rounding, uint8_t *out);

/// The light that one pixel's bytes give.
Drive read_wire_bytes(const uint8_t *pixel, const OutputLayout &output);

/// The least that scaling leaves of a pixel that is lit without it.
enum class Floor : uint8_t { NONE, ONE_STEP_OF_LIGHT, HUE };

/// Raises the bytes that were written for `pixels` to the floor. The chip must not be a fine one.
void raise_to_floor(const Drives &pixels, const OutputLayout &output, Floor floor, uint8_t *out);

}  // namespace ws28xx
