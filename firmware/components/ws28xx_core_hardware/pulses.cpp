#include "pulses.h"

#include <algorithm>

namespace ws28xx {
namespace {

constexpr uint32_t MIN_PULSE_NS = 100;
constexpr uint32_t MAX_PULSE_NS = 5000;
constexpr uint32_t LATCH_NS = 280'000;
constexpr uint32_t MAX_RESET_NS = 2 * MAX_SYMBOL_TICKS * TICK_NS;
constexpr uint32_t LEVEL_HIGH = 1U << 15;

bool is_pulse(uint32_t ns) { return ns >= MIN_PULSE_NS && ns <= MAX_PULSE_NS && ns % TICK_NS == 0; }

uint32_t bit_symbol(uint32_t high_ns, uint32_t low_ns) {
  return (high_ns / TICK_NS) | LEVEL_HIGH | ((low_ns / TICK_NS) << 16);
}

// Both halves are used, because a duration of zero means "stop".
uint32_t reset_symbol(uint32_t ns) {
  const uint32_t ticks = ns / TICK_NS;
  return (ticks / 2) | ((ticks - (ticks / 2)) << 16);
}

uint32_t inversion_of(const Timing &timing) { return timing.inverted ? LEVEL_HIGH | (LEVEL_HIGH << 16) : 0; }

}  // namespace

bool Timing::is_sendable() const {
  const bool latches = this->reset_ns > LATCH_NS && this->reset_ns <= MAX_RESET_NS && this->reset_ns % TICK_NS == 0;
  return is_pulse(this->t0h_ns) && is_pulse(this->t0l_ns) && is_pulse(this->t1h_ns) && is_pulse(this->t1l_ns) &&
         this->t0h_ns < this->t1h_ns && latches;
}

uint32_t Timing::frame_us(size_t bytes) const {
  const uint64_t bit_ns = std::max(this->t0h_ns + this->t0l_ns, this->t1h_ns + this->t1l_ns);
  return static_cast<uint32_t>(((bit_ns * 8 * bytes) + this->reset_ns + 999) / 1000);
}

PulseEncoder::PulseEncoder(const Timing &timing) : reset_(reset_symbol(timing.reset_ns) ^ inversion_of(timing)) {
  const uint32_t zero = bit_symbol(timing.t0h_ns, timing.t0l_ns) ^ inversion_of(timing);
  const uint32_t one = bit_symbol(timing.t1h_ns, timing.t1l_ns) ^ inversion_of(timing);
  for (unsigned nibble = 0; nibble < 16; nibble++) {
    for (unsigned bit = 0; bit < 4; bit++)
      this->nibbles_[nibble][bit] = (nibble & (8U >> bit)) != 0 ? one : zero;
  }
}

}  // namespace ws28xx
