// Bytes to RMT symbols: the last step before the wire.
#pragma once

#include <cstddef>
#include <cstdint>

namespace ws28xx {

constexpr uint32_t TICK_NS = 25;
constexpr uint32_t RMT_RESOLUTION_HZ = 1'000'000'000 / TICK_NS;
constexpr uint32_t MAX_SYMBOL_TICKS = 0x7FFF;

/// How long the line is high and low for a 0 and for a 1, and low to latch a frame.
struct Timing {
  uint32_t t0h_ns{0};
  uint32_t t0l_ns{0};
  uint32_t t1h_ns{0};
  uint32_t t1l_ns{0};
  uint32_t reset_ns{0};
  /// Whether high and low change places.
  bool inverted{false};

  bool operator==(const Timing &) const = default;

  /// Whether the RMT can send exactly these lengths, and they could be an LED chip's.
  bool is_sendable() const;
  /// The longest that a frame of this many bytes takes, its reset included.
  uint32_t frame_us(size_t bytes) const;
};

/// Writes symbols in the RMT's own format: two halves of 15 bits of duration and 1 bit of level.
class PulseEncoder {
 public:
  /// With this much room, encode() always makes progress.
  static constexpr size_t MIN_ROOM = 8;

  explicit PulseEncoder(const Timing &timing);

  static constexpr size_t symbols_in_frame(size_t bytes) { return (bytes * 8) + 1; }

  /// Continues a frame of which `written` symbols are out, and returns how many it added.
  /// The reset is a call of its own, because ESP-IDF can drop the tail of the chunk that sets `done`.
  ///
  /// This runs in an interrupt while the flash cache may be off, so it is inlined into its caller and
  /// calls nothing. `out` is volatile because RMT memory takes whole words only, which rules out memcpy.
  [[gnu::always_inline]] size_t encode(const uint8_t *bytes, size_t size, size_t written, size_t room,
                                       volatile uint32_t *out, bool *done) const {
    const size_t sent = written / 8;
    if (sent == size) {
      if (room == 0)
        return 0;
      *out = this->reset_;
      *done = true;
      return 1;
    }
    const size_t count = size - sent < room / 8 ? size - sent : room / 8;
    const uint8_t *end = bytes + sent + count;
    for (const uint8_t *byte = bytes + sent; byte != end; byte++, out += 8) {
      const uint32_t *high = this->nibbles_[*byte >> 4];
      const uint32_t *low = this->nibbles_[*byte & 0xF];
      out[0] = high[0];
      out[1] = high[1];
      out[2] = high[2];
      out[3] = high[3];
      out[4] = low[0];
      out[5] = low[1];
      out[6] = low[2];
      out[7] = low[3];
    }
    return count * 8;
  }

 private:
  uint32_t nibbles_[16][4]{};
  uint32_t reset_;
};

}  // namespace ws28xx
