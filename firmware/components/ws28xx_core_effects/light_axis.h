#pragma once

#include <cstdint>

namespace ws28xx {

/// The way that strip effects and wipes run across a matrix or a map.
enum class LightAxis : uint8_t { RIGHT, LEFT, DOWN, UP, OUTWARD, INWARD, AROUND, WIRING };

}  // namespace ws28xx
