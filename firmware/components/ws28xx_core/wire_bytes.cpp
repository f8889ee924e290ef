#include "wire_bytes.h"

namespace ws28xx {

void write_wire_bytes(std::span<const Drive> pixels, ByteOrder order, uint8_t *out) {
  for (const Drive &pixel : pixels) {
    for (const uint8_t color : order)
      *out++ = static_cast<uint8_t>((pixel[color] + (ONE_STEP / 2)) / ONE_STEP);
  }
}

}  // namespace ws28xx
