// The machine's arithmetic. Numbers have 16 fractional bits, results round down, and every input has a defined
// result: overflow wraps, and dividing by zero gives zero.
#pragma once

#include <cstdint>

// ESPHome builds for size, and would otherwise leave a call in each turn of the machine's loops.
#define WS28XX_INLINE [[gnu::always_inline]] inline

namespace ws28xx::op {

using Fixed = int32_t;
constexpr Fixed ONE = 0x10000;
constexpr Fixed FRACTION_MASK = ONE - 1;
constexpr Fixed LARGEST = INT32_MAX;

/// A number too large for one register: low + high * 2^32. Both are signed, so `high` is 0 for any that would fit.
struct Long {
  Fixed low;
  int32_t high;
};

WS28XX_INLINE uint32_t bits(Fixed a) { return static_cast<uint32_t>(a); }
WS28XX_INLINE Fixed wrap(uint32_t a) { return static_cast<Fixed>(a); }
WS28XX_INLINE uint32_t magnitude(Fixed a) { return a < 0 ? 0 - bits(a) : bits(a); }
WS28XX_INLINE int32_t high_product(int32_t a, int32_t b) { return static_cast<int32_t>((int64_t{a} * b) >> 32); }

WS28XX_INLINE uint64_t join(Fixed low, int32_t high) {
  return (uint64_t{bits(high) + bits(low >> 31)} << 32) | bits(low);
}
WS28XX_INLINE Long split(uint64_t a) {
  const auto low = static_cast<uint32_t>(a);
  return {wrap(low), wrap(static_cast<uint32_t>(a >> 32) + (low >> 31))};
}

WS28XX_INLINE Fixed spread(Fixed a) { return a; }
WS28XX_INLINE Fixed add(Fixed a, Fixed b) { return wrap(bits(a) + bits(b)); }
WS28XX_INLINE Fixed subtract(Fixed a, Fixed b) { return wrap(bits(a) - bits(b)); }
WS28XX_INLINE Fixed mask(Fixed a, Fixed b) { return a & b; }
WS28XX_INLINE Fixed absolute(Fixed a) { return wrap(magnitude(a)); }
WS28XX_INLINE Fixed minimum(Fixed a, Fixed b) { return a < b ? a : b; }
WS28XX_INLINE Fixed maximum(Fixed a, Fixed b) { return a > b ? a : b; }
WS28XX_INLINE Fixed less(Fixed a, Fixed b) { return static_cast<Fixed>(a < b) << 16; }
WS28XX_INLINE Fixed equal(Fixed a, Fixed b) { return static_cast<Fixed>(a == b) << 16; }
WS28XX_INLINE Fixed select(Fixed condition, Fixed yes, Fixed no) { return condition != 0 ? yes : no; }

/// Limits to 0..top, with one comparison for a number that is already there.
WS28XX_INLINE Fixed limit(Fixed a, Fixed top) {
  if (bits(a) > bits(top)) [[unlikely]]
    return top & ~(a >> 31);
  return a;
}
WS28XX_INLINE Fixed unit(Fixed a) { return limit(a, ONE); }

WS28XX_INLINE Fixed multiply(Fixed a, Fixed b) { return static_cast<Fixed>((int64_t{a} * b) >> 16); }
WS28XX_INLINE Fixed multiply_whole(Fixed a, Fixed whole) { return wrap(bits(a) * bits(whole >> 16)); }
/// For factors between -128 and 128.
WS28XX_INLINE Fixed multiply_small(Fixed a, Fixed b) { return high_product(wrap(bits(a) << 8), wrap(bits(b) << 8)); }
WS28XX_INLINE Fixed multiply_add(Fixed a, Fixed b, Fixed c) { return add(multiply_small(a, b), c); }
WS28XX_INLINE Long multiply_wide(Fixed a, Fixed b) { return split(static_cast<uint64_t>((int64_t{a} * b) >> 16)); }
/// The low register of a long number times a short one.
WS28XX_INLINE Fixed multiply_low(Fixed low, int32_t high, Fixed b) {
  return add(multiply(low, b), wrap((bits(high) << 16) * bits(b)));
}

/// Multiplies by a constant with 32 fractional bits, given rounded up. For a negative number it is rounded down
/// instead, so that the product is never too low and a third of 3 is 1.
WS28XX_INLINE Fixed shrink(Fixed a, int32_t fraction) { return high_product(a, add(fraction, a >> 31)); }
WS28XX_INLINE Fixed scale(Fixed a, Fixed whole, int32_t fraction) {
  return add(multiply_whole(a, whole), shrink(a, fraction));
}

WS28XX_INLINE Fixed modulo(Fixed a, Fixed b) {
  if (b == 0 || b == -1)
    return 0;
  const Fixed rest = a % b;
  return (rest ^ b) < 0 && rest != 0 ? rest + b : rest;
}

/// For a divisor that is whole and positive.
WS28XX_INLINE Fixed divide_whole(Fixed a, Fixed whole) {
  const uint32_t divisor = bits(whole) >> 16;
  const uint32_t sign = bits(a >> 31);
  return divisor == 0 ? 0 : wrap(((bits(a) ^ sign) / divisor) ^ sign);
}

/// Long division in digits that suit the divisor, since 32-bit processors divide 64 bits slowly.
WS28XX_INLINE Long divide(Fixed a, Fixed b) {
  const uint32_t divisor = magnitude(b);
  if (divisor == 0)
    return {0, 0};
  const uint32_t whole = magnitude(a) / divisor;
  uint32_t rest = magnitude(a) % divisor;
  uint32_t fraction = 0;
  const auto digit = [&](int width) __attribute__((always_inline)) {
    fraction = (fraction << width) | ((rest << width) / divisor);
    rest = (rest << width) % divisor;
  };
  if (divisor < (1U << 16)) {
    digit(16);
  } else if (divisor < (1U << 24)) {
    digit(8);
    digit(8);
  } else {
    const int width = divisor < (1U << 28) ? 4 : 1;
    for (int done = 0; done < 16; done += width) {
      digit(width);
    }
  }
  const uint64_t quotient = (uint64_t{whole} << 16) | fraction;
  return split((a ^ b) < 0 ? ~quotient + (rest == 0 ? 1 : 0) : quotient);
}

WS28XX_INLINE Fixed saturate(Fixed low, int32_t high) {
  if (high != 0)
    return high < 0 ? -LARGEST : LARGEST;
  return maximum(low, -LARGEST);
}

WS28XX_INLINE Long long_add(Fixed a, int32_t a_high, Fixed b, int32_t b_high) {
  return split(join(a, a_high) + join(b, b_high));
}
WS28XX_INLINE Long long_subtract(Fixed a, int32_t a_high, Fixed b, int32_t b_high) {
  return split(join(a, a_high) - join(b, b_high));
}
Long long_multiply(Fixed a, int32_t a_high, Fixed b, int32_t b_high);
Long long_divide(Fixed a, int32_t a_high, Fixed b, int32_t b_high);
Long long_modulo(Fixed a, int32_t a_high, Fixed b, int32_t b_high);
/// Multiplies by a ratio of plain integers, exactly.
Long long_scale(Fixed a, int32_t a_high, int32_t numerator, int32_t denominator);

}  // namespace ws28xx::op
