// The RMT's refill callback and a plain one, with the arguments that ESP-IDF gives them.
#include <optional>

#include "ws28xx_core_hardware/pulses.h"

namespace {

std::optional<ws28xx::PulseEncoder> encoder;
uint32_t zero_symbol;
uint32_t one_symbol;

}  // namespace

extern "C" {

const void *prepare(uint32_t t0h, uint32_t t0l, uint32_t t1h, uint32_t t1l, uint32_t reset) {
  encoder.emplace(ws28xx::Timing{t0h, t0l, t1h, t1l, reset});
  const uint8_t zero_then_ones = 0x7F;
  uint32_t symbols[8];
  bool done = false;
  encoder->encode(&zero_then_ones, 1, 0, 8, symbols, &done);
  zero_symbol = symbols[0];
  one_symbol = symbols[1];
  return &*encoder;
}

size_t refill(const uint8_t *frame, size_t size, size_t written, size_t room, uint32_t *symbols, bool *done,
              const ws28xx::PulseEncoder *pulses) {
  return pulses->encode(frame, size, written, room, symbols, done);
}

size_t plain_refill(const uint8_t *frame, size_t size, size_t written, size_t room, volatile uint32_t *symbols,
                    bool *done, const ws28xx::PulseEncoder *pulses) {
  if (written == size * 8)
    return refill(frame, size, written, room, const_cast<uint32_t *>(symbols), done, pulses);
  size_t added = 0;
  for (size_t byte = written / 8; byte < size && added + 8 <= room; byte++) {
    for (unsigned bit = 0x80; bit != 0; bit >>= 1)
      symbols[added++] = (frame[byte] & bit) != 0 ? one_symbol : zero_symbol;
  }
  return added;
}
}
