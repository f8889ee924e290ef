// An effect's bytecode, and the check that makes it safe to run. docs/developers/bytecode.md has the format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "format.h"

namespace ws28xx {

/// Returns why the machine must not run these bytes, or null if it may.
///
/// Bytecode that passes touches only registers that exist, reads none before writing it, and costs at most
/// format::MAX_COST a pixel. It has no jumps, so it ends.
const char *verify(std::span<const uint8_t> bytecode);

/// Whether it places pixels in a plane, rather than along a line. The bytecode must have passed verify().
bool is_matrix_effect(std::span<const uint8_t> bytecode);

/// The parts of some bytecode. They are all empty if its header does not fit its length.
struct Sections {
  std::span<const uint8_t> constants;
  std::span<const uint8_t> frame_code;
  std::span<const uint8_t> pixel_code;
  /// The registers that end up holding red, green and blue.
  std::span<const uint8_t> result;

  static Sections of(std::span<const uint8_t> bytecode);

  /// Whether its first constants are the defaults of the second and the third colour.
  bool has_extra_colors() const;
};

}  // namespace ws28xx
