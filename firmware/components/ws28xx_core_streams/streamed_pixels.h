// A strip's part of a stream. It takes memory only while packets come.
#pragma once

#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/time_span.h"
#include "../ws28xx_core_hardware/pixel_block.h"
#include "../ws28xx_core_lights/painter.h"
#include "ddp.h"

namespace ws28xx {

class StreamedPixels {
 public:
  StreamedPixels(uint32_t pixels, bool has_white) : pixels_(pixels), has_white_(has_white) {}

  /// The memory that it takes while it is live.
  size_t bytes() const { return this->pixels_ * (COLOR_CHANNELS + (this->has_white_ ? 1 : 0)); }
  bool is_live() const { return this->colors_ != nullptr; }
  /// Whether it needs power now: it is live, not all black, and has not been faded out.
  bool is_lit(Micros now);
  /// When the strip returns to its own look, unless more comes for it.
  Micros ends_at() const { return this->is_live() ? this->ends_at_ : NEVER; }
  void end();

  /// Whether it has had a pixel that is not black. A black frame after that changes nothing.
  bool has_been_lit() const { return this->has_been_lit_; }
  /// Fades it out, and keeps it off the strip until unmute() or its end.
  void mute(Micros length, Micros now);
  void unmute() { this->fade_out_.reset(); }
  bool is_muted() const { return this->fade_out_.has_value(); }
  bool is_fading_out(Micros now) const { return this->fade_out_ && !this->fade_out_->is_over(now); }

  /// Takes what the packet has for a strip that starts at the node's pixel `first`. Returns whether it had any.
  bool write(const DdpPacket &packet, uint64_t first, Memory &memory, Micros now);

  /// Keeps a half-written frame off the strip until this time. Further packets do not move it.
  void hold_until(Micros time) { this->held_until_ = this->held_until_ == 0 ? time : this->held_until_; }
  void release() { this->held_until_ = 0; }
  Micros held_until() const { return this->held_until_; }

  void paint(Canvas &canvas, Micros now) const;

 private:
  void write_with_white_(ByteView data, uint64_t start);

  uint32_t pixels_;
  bool has_white_;
  /// Whether the sender's white is kept, as a fourth byte.
  bool keeps_white_{false};
  /// Red, green and blue for each pixel.
  PixelBlock colors_;
  /// Worked out when it is first asked for after a packet.
  std::optional<bool> is_lit_;
  bool has_been_lit_{false};
  std::optional<TimeSpan> fade_out_;
  Micros ends_at_{0};
  Micros held_until_{0};
};

}  // namespace ws28xx
