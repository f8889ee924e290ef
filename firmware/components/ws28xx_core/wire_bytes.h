// Amounts of light to the bytes that a chip takes, in its own order.
#pragma once

#include <cstdint>
#include <span>

#include "color.h"
#include "layout.h"

namespace ws28xx {

/// Writes COLOR_CHANNELS bytes for each pixel.
void write_wire_bytes(std::span<const Drive> pixels, ByteOrder order, uint8_t *out);

}  // namespace ws28xx
