#include "../ws28xx_core_base/optimize_for_speed.h"

#include "fixed.h"

namespace ws28xx::op {
namespace {

struct Division {
  uint64_t quotient;
  int64_t rest;
};

int64_t signed_join(Fixed low, int32_t high) { return static_cast<int64_t>(join(low, high)); }
uint64_t long_magnitude(int64_t a) { return a < 0 ? 0 - static_cast<uint64_t>(a) : static_cast<uint64_t>(a); }

/// Divides as Python does: the rest has the divisor's sign.
Division floor_divide(int64_t a, int64_t b) {
  if (b == 0)
    return {0, 0};
  if (b == -1)
    return {0 - static_cast<uint64_t>(a), 0};
  const int64_t quotient = a / b;
  const int64_t rest = a - (quotient * b);
  if (rest != 0 && (rest ^ b) < 0)
    return {static_cast<uint64_t>(quotient) - 1, rest + b};
  return {static_cast<uint64_t>(quotient), rest};
}

}  // namespace

Long long_multiply(Fixed a, int32_t a_high, Fixed b, int32_t b_high) {
  const auto lows = static_cast<uint64_t>((int64_t{a} * b) >> 16);
  const uint64_t crossed = static_cast<uint64_t>(int64_t{a_high} * b) + static_cast<uint64_t>(int64_t{b_high} * a);
  const uint64_t highs = uint64_t{bits(a_high) * bits(b_high)};
  return split(lows + (crossed << 16) + (highs << 48));
}

Long long_divide(Fixed a, int32_t a_high, Fixed b, int32_t b_high) {
  const Division whole = floor_divide(signed_join(a, a_high), signed_join(b, b_high));
  const uint64_t divisor = long_magnitude(signed_join(b, b_high));
  const uint64_t rest = long_magnitude(whole.rest);
  if (rest == 0)
    return split(whole.quotient << 16);
  // A huge divisor gives up its last bits, to make room for the fraction's.
  const uint64_t fraction = (divisor >> 48) == 0 ? (rest << 16) / divisor : rest / (divisor >> 16);
  return split((whole.quotient << 16) + fraction);
}

Long long_modulo(Fixed a, int32_t a_high, Fixed b, int32_t b_high) {
  return split(static_cast<uint64_t>(floor_divide(signed_join(a, a_high), signed_join(b, b_high)).rest));
}

Long long_scale(Fixed a, int32_t a_high, int32_t numerator, int32_t denominator) {
  const Division whole = floor_divide(signed_join(a, a_high), denominator);
  const Division part = floor_divide(whole.rest * numerator, denominator);
  return split((whole.quotient * static_cast<uint64_t>(int64_t{numerator})) + part.quotient);
}

}  // namespace ws28xx::op
