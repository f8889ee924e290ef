#include "../ws28xx_core_base/optimize_for_speed.h"

#include "waves.h"

namespace ws28xx::op {
namespace {

// Floating point runs only in the compiler, to make the tables.
constexpr double TURN = 6.283185307179586;
constexpr double LN2 = 0.6931471805599453;
constexpr int TERMS = 40;

constexpr double cosine(double angle) {
  double sum = 0;
  double term = 1;
  for (int k = 1; k < 2 * TERMS; k += 2) {
    sum += term;
    term *= -angle * angle / (k * (k + 1));
  }
  return sum;
}

constexpr double exponential(double a) {
  double sum = 0;
  double term = 1;
  for (int k = 1; k < TERMS; k++) {
    sum += term;
    term *= a / k;
  }
  return sum;
}

constexpr double logarithm(double a) {
  const double ratio = (a - 1) / (a + 1);
  double sum = 0;
  double term = 2 * ratio;
  for (int k = 1; k < TERMS; k += 2) {
    sum += term / k;
    term *= ratio * ratio;
  }
  return sum;
}

constexpr double arctangent(double a) {
  const double ratio = a * a / (1 + (a * a));
  double sum = 0;
  double term = a / (1 + (a * a));
  for (int k = 2; k < 2 * TERMS; k += 2) {
    sum += term;
    term *= ratio * k / (k + 1);
  }
  return sum;
}

template<typename Function> constexpr Curve tabulate(Function function) {
  Curve curve{};
  for (size_t k = 0; k <= Curve::STEPS; k++) {
    const double halves = function(static_cast<double>(k) / Curve::STEPS) * 2 * ONE;
    curve.points[k] = (static_cast<int32_t>(halves) + 1) / 2;
  }
  return curve;
}

/// Shifts `a`, which is not 0, left in pairs of bits until one of its top two is set. Returns how far.
WS28XX_INLINE int normalize(uint32_t &a) {
  int shift = 0;
  const auto try_shift = [&](int width) __attribute__((always_inline)) {
    if ((a >> (32 - width)) == 0) {
      a <<= width;
      shift += width;
    }
  };
  try_shift(16);
  try_shift(8);
  try_shift(4);
  try_shift(2);
  return shift;
}

}  // namespace

constexpr Curve WAVE_CURVE = tabulate([](double a) { return (1 - cosine(TURN * a)) / 2; });
constexpr Curve EXP2_CURVE = tabulate([](double a) { return exponential(LN2 * a); });
constexpr Curve LOG2_CURVE = tabulate([](double a) { return logarithm(1 + a) / LN2; });
constexpr Curve SECANT_CURVE = tabulate([](double a) { return exponential(logarithm(1 + (a * a)) / 2) - 1; });
constexpr Curve ARCTANGENT_CURVE = tabulate([](double a) { return arctangent(a) * 8 / TURN; });

Fixed square_root(Fixed a) {
  if (a <= 0)
    return 0;
  uint32_t square = bits(a);
  const int shift = normalize(square);
  // Newton's method from a tangent gives 16 bits, and one more step the rest.
  uint32_t root = (square >> 17) + 0x8000;
  root = (root + (square / root)) >> 1;
  root = (root + (square / root)) >> 1;
  root = (root + (square / root)) >> 1;
  root -= square / root < root ? 1 : 0;
  const uint32_t fine = (root << 8) + (((square - (root * root)) << 8) / ((2 * root) + 1));
  return wrap(fine >> (shift / 2));
}

Fixed exp2(Fixed a) {
  const int32_t whole = a >> 16;
  if (whole >= 15)
    return LARGEST;
  if (whole < -16)
    return 0;
  return (EXP2_CURVE.at(bits(a)) << 14) >> (14 - whole);
}

Fixed log2(Fixed a) {
  uint32_t mantissa = bits(maximum(a, 1));
  int shift = normalize(mantissa);
  if ((mantissa >> 31) == 0) {
    mantissa <<= 1;
    shift++;
  }
  return ((15 - shift) * ONE) + LOG2_CURVE.at(mantissa >> 15);
}

Fixed power(Fixed base, Fixed exponent) {
  if (base <= 0)
    return exponent == 0 ? ONE : 0;
  const Long product = multiply_wide(log2(base), exponent);
  return exp2(saturate(product.low, product.high));
}

}  // namespace ws28xx::op
