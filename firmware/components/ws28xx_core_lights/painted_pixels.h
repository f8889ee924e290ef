// Pixels that were painted one by one, for status displays. They take memory only while there are any.
#pragma once

#include <cstdint>
#include <memory>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_hardware/pixel_block.h"
#include "painter.h"
#include "wipe_mask.h"

namespace ws28xx {

/// Returns the strip that a Pixels record is for, or 0.
uint64_t strip_to_paint(ByteView record);

class PaintedPixels {
 public:
  /// Those that a wipe is taking away do not count.
  bool is_empty() const { return this->colors_ == nullptr || this->wiper_; }
  void clear() { *this = {}; }
  /// Clears them as the edge of their strip's wipe passes, or at once if it has none.
  void take_away(const Switching &switching, Micros now);
  void hurry(Micros length, Micros now);
  const Wiper *wiper() const { return this->wiper_.get(); }
  /// Lets go of them once the wipe has ended.
  bool is_still_leaving(Micros now) {
    if (this->wiper_ && now >= this->wiper_->ends_at())
      this->clear();
    return this->wiper_ != nullptr;
  }
  bool is_changing(const TimeSpan &dimming, Micros now) const {
    return this->colors_ && (this->wiper_ ? now < this->wiper_->ends_at() : !dimming.is_over(now));
  }

  /// Takes a Pixels record whole, or refuses it whole.
  Result apply(ByteView record, uint32_t pixels, Memory &memory);
  void paint(Canvas &canvas, uint16_t brightness) const;
  void paint_leaving(Canvas &canvas, uint16_t brightness, const Placement &piece, const WipeMask &mask) const;

 private:
  /// Red, green and blue for each pixel. All zeros is a pixel that is not painted.
  PixelBlock colors_;
  std::unique_ptr<Wiper> wiper_;
};

}  // namespace ws28xx
