// Pixels that were painted one by one, for status displays. They take memory only while there are any.
#pragma once

#include <cstdint>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_hardware/pixel_block.h"
#include "painter.h"

namespace ws28xx {

/// Returns the strip that a Pixels record is for, or 0.
uint64_t strip_to_paint(ByteView record);

class PaintedPixels {
 public:
  bool is_empty() const { return this->colors_ == nullptr; }
  void clear() { this->colors_.reset(); }

  /// Takes a Pixels record whole, or refuses it whole.
  Result apply(ByteView record, uint32_t pixels, Memory &memory);
  void paint(Canvas &canvas, uint16_t brightness) const;

 private:
  /// Red, green and blue for each pixel. All zeros is a pixel that is not painted.
  PixelBlock colors_;
};

}  // namespace ws28xx
