#pragma once

#include <cstdint>

#include "fake/chip.h"

namespace esphome {

inline uint32_t millis() { return static_cast<uint32_t>(fake::now_ns() / 1'000'000); }
inline void delay(uint32_t ms) { fake::advance(uint64_t{ms} * 1'000'000); }

}  // namespace esphome
