// A strip's part of a stream. It takes memory only while packets come.
#pragma once

#include <cstdint>
#include <optional>

#include "ddp.h"
#include "painter.h"
#include "pixel_block.h"
#include "time_span.h"

namespace ws28xx {

class StreamedPixels {
 public:
  explicit StreamedPixels(uint32_t pixels) : pixels_(pixels) {}

  bool is_live() const { return this->colors_ != nullptr; }
  /// Whether it is live and not all black.
  bool is_lit();
  /// When the strip returns to its own look, unless more comes for it.
  Micros ends_at() const { return this->is_live() ? this->ends_at_ : NEVER; }
  void end();

  /// Takes what the packet has for a strip that starts at the node's pixel `first`. Returns whether it had any.
  bool write(const DdpPacket &packet, uint64_t first, Memory &memory, Micros now);

  /// Keeps a half-written frame off the strip until this time. Further packets do not move it.
  void hold_until(Micros time) { this->held_until_ = this->held_until_ == 0 ? time : this->held_until_; }
  void release() { this->held_until_ = 0; }
  Micros held_until() const { return this->held_until_; }

  void paint(Canvas &canvas) const;

 private:
  void write_with_white_(ByteView data, uint64_t start);

  uint32_t pixels_;
  /// Red, green and blue for each pixel.
  PixelBlock colors_;
  /// Worked out when it is first asked for after a packet.
  std::optional<bool> is_lit_;
  Micros ends_at_{0};
  Micros held_until_{0};
};

}  // namespace ws28xx
