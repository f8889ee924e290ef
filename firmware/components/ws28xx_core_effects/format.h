// Made by `python -m ws28xx_sim.generate` from formats.py and opcodes.py. Do not edit.
#pragma once

#include <cstdint>

namespace ws28xx::format {

constexpr uint32_t VERSION = 1;
constexpr uint32_t MAX_PROGRAM_BYTES = 1536;
constexpr uint32_t MAX_COST = 2000;
constexpr uint32_t RESULT_COST = 11;
constexpr uint32_t SCALARS = 256;
constexpr uint32_t VECTORS = 32;
constexpr uint32_t MAX_LENGTH = 8192;
constexpr uint32_t MAX_SLIDERS = 4;
constexpr uint64_t MAX_TIME = 281474976710655;
constexpr uint32_t INPUT_TIME = 0;
constexpr uint32_t INPUT_TIME_HIGH = 1;
constexpr uint32_t INPUT_LENGTH = 2;
constexpr uint32_t INPUT_RED = 3;
constexpr uint32_t INPUT_GREEN = 4;
constexpr uint32_t INPUT_BLUE = 5;
constexpr uint32_t INPUT_SLIDERS = 6;
constexpr uint32_t FIRST_CONSTANT = 10;
constexpr uint32_t EXTRA_COLORS = 2;
constexpr uint32_t MATRIX_MARK = 94;
constexpr uint32_t PALETTE_VERSION = 1;
constexpr uint32_t MAX_PALETTE_COLORS = 16;
constexpr uint32_t PALETTE_COLOR_BYTES = 4;
constexpr uint32_t MAX_PALETTE_BYTES = 65;
constexpr uint32_t PALETTE_FIXED = 0;
constexpr uint32_t PALETTE_DERIVED = 1;
constexpr uint32_t STOPS_VERSION = 2;
constexpr uint32_t STOP_BYTES = 6;
constexpr uint32_t STOP_END = 32768;

}  // namespace ws28xx::format

// A row for each opcode: its operation, how many outputs and inputs it has,
// a bit for each input that is a vector (the first lowest), and its cost.
// clang-format off
#define WS28XX_OPCODES(ROW) \
  ROW(spread, 1, 1, 0b0, 2) \
  ROW(index, 1, 0, 0b0, 3) \
  ROW(position, 1, 0, 0b0, 4) \
  ROW(add, 1, 2, 0b01, 4) \
  ROW(add, 1, 2, 0b11, 5) \
  ROW(subtract, 1, 2, 0b01, 4) \
  ROW(subtract, 1, 2, 0b10, 4) \
  ROW(subtract, 1, 2, 0b11, 5) \
  ROW(mask, 1, 2, 0b01, 4) \
  ROW(absolute, 1, 1, 0b1, 6) \
  ROW(minimum, 1, 2, 0b01, 5) \
  ROW(minimum, 1, 2, 0b11, 6) \
  ROW(maximum, 1, 2, 0b01, 4) \
  ROW(maximum, 1, 2, 0b11, 5) \
  ROW(unit, 1, 1, 0b1, 4) \
  ROW(less, 1, 2, 0b01, 5) \
  ROW(less, 1, 2, 0b10, 5) \
  ROW(less, 1, 2, 0b11, 6) \
  ROW(equal, 1, 2, 0b01, 6) \
  ROW(equal, 1, 2, 0b11, 7) \
  ROW(select, 1, 3, 0b001, 5) \
  ROW(select, 1, 3, 0b011, 5) \
  ROW(select, 1, 3, 0b101, 6) \
  ROW(select, 1, 3, 0b111, 6) \
  ROW(multiply, 1, 2, 0b01, 8) \
  ROW(multiply, 1, 2, 0b11, 9) \
  ROW(multiply_whole, 1, 2, 0b01, 4) \
  ROW(multiply_whole, 1, 2, 0b10, 4) \
  ROW(multiply_whole, 1, 2, 0b11, 5) \
  ROW(multiply_small, 1, 2, 0b01, 5) \
  ROW(multiply_small, 1, 2, 0b11, 7) \
  ROW(multiply_add, 1, 3, 0b001, 6) \
  ROW(multiply_add, 1, 3, 0b101, 7) \
  ROW(multiply_add, 1, 3, 0b011, 8) \
  ROW(multiply_add, 1, 3, 0b111, 10) \
  ROW(multiply_wide, 2, 2, 0b01, 13) \
  ROW(multiply_wide, 2, 2, 0b11, 14) \
  ROW(multiply_low, 1, 3, 0b100, 10) \
  ROW(multiply_low, 1, 3, 0b011, 12) \
  ROW(multiply_low, 1, 3, 0b111, 14) \
  ROW(shrink, 1, 2, 0b01, 6) \
  ROW(scale, 1, 3, 0b001, 8) \
  ROW(modulo, 1, 2, 0b01, 6) \
  ROW(modulo, 1, 2, 0b11, 10) \
  ROW(divide_whole, 1, 2, 0b01, 7) \
  ROW(divide_whole, 1, 2, 0b11, 10) \
  ROW(divide, 2, 2, 0b01, 22) \
  ROW(divide, 2, 2, 0b10, 24) \
  ROW(divide, 2, 2, 0b11, 36) \
  ROW(saturate, 1, 2, 0b11, 6) \
  ROW(long_add, 2, 4, 0b0001, 13) \
  ROW(long_add, 2, 4, 0b0011, 14) \
  ROW(long_add, 2, 4, 0b1111, 19) \
  ROW(long_subtract, 2, 4, 0b0001, 13) \
  ROW(long_subtract, 2, 4, 0b0100, 13) \
  ROW(long_subtract, 2, 4, 0b0011, 14) \
  ROW(long_subtract, 2, 4, 0b1100, 14) \
  ROW(long_subtract, 2, 4, 0b1111, 19) \
  ROW(long_multiply, 2, 4, 0b0011, 44) \
  ROW(long_multiply, 2, 4, 0b1111, 52) \
  ROW(long_scale, 2, 4, 0b0011, 331) \
  ROW(long_divide, 2, 4, 0b0011, 253) \
  ROW(long_divide, 2, 4, 0b0100, 251) \
  ROW(long_divide, 2, 4, 0b1111, 261) \
  ROW(long_modulo, 2, 4, 0b0011, 93) \
  ROW(long_modulo, 2, 4, 0b0100, 92) \
  ROW(long_modulo, 2, 4, 0b1111, 101) \
  ROW(wave, 1, 1, 0b1, 13) \
  ROW(triangle, 1, 1, 0b1, 8) \
  ROW(ease, 1, 1, 0b1, 8) \
  ROW(spot, 1, 4, 0b0001, 9) \
  ROW(spot, 1, 4, 0b0011, 10) \
  ROW(spot, 1, 4, 0b1111, 11) \
  ROW(square_root, 1, 1, 0b1, 48) \
  ROW(exp2, 1, 1, 0b1, 28) \
  ROW(log2, 1, 1, 0b1, 42) \
  ROW(power, 1, 2, 0b01, 87) \
  ROW(power, 1, 2, 0b10, 87) \
  ROW(power, 1, 2, 0b11, 88) \
  ROW(hash, 1, 2, 0b01, 15) \
  ROW(hash, 1, 2, 0b10, 15) \
  ROW(hash, 1, 2, 0b11, 20) \
  ROW(drift, 1, 2, 0b01, 47) \
  ROW(drift, 1, 2, 0b10, 39) \
  ROW(drift, 1, 2, 0b11, 49) \
  ROW(noise, 1, 2, 0b01, 27) \
  ROW(noise, 1, 2, 0b11, 146) \
  ROW(palette, 3, 1, 0b1, 25) \
  ROW(gradient, 3, 1, 0b1, 25) \
  ROW(wheel, 3, 3, 0b001, 20) \
  ROW(wheel, 3, 3, 0b101, 22) \
  ROW(wheel, 3, 3, 0b110, 13) \
  ROW(wheel, 3, 3, 0b111, 24) \
  ROW(hue, 1, 3, 0b111, 41) \
  ROW(width, 1, 0, 0b0, 4) \
  ROW(height, 1, 0, 0b0, 2) \
  ROW(hour, 1, 0, 0b0, 2) \
  ROW(place_x, 1, 0, 0b0, 4) \
  ROW(place_y, 1, 0, 0b0, 2) \
  ROW(place_z, 1, 0, 0b0, 2) \
  ROW(hypotenuse, 1, 2, 0b01, 36) \
  ROW(hypotenuse, 1, 2, 0b11, 40) \
  ROW(direction, 1, 2, 0b11, 40) \
  ROW(noise_3d, 1, 3, 0b011, 60) \
  ROW(noise_3d, 1, 3, 0b111, 340)
// clang-format on
