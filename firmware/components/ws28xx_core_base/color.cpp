#include "optimize_for_speed.h"

#include "color.h"

#include <algorithm>

namespace ws28xx {
namespace {

consteval double power(double x, int exponent) { return exponent == 0 ? 1 : x * power(x, exponent - 1); }

consteval double root(double x, int degree) {
  double guess = 1;
  for (int i = 0; i < 32; i++)
    guess = (((degree - 1) * guess) + (x / power(guess, degree - 1))) / degree;
  return guess;
}

consteval uint32_t rounded(double fraction) { return static_cast<uint32_t>(((2 * FULL * fraction) + 1) / 2); }

consteval uint32_t gamma_point(uint32_t index) {
  const double x = static_cast<double>(index) / 256;
  return index == 0 ? 0 : rounded(x * x * root(x, 5));
}

consteval uint32_t inverse_point(uint32_t index) {
  return index == 0 ? 0 : rounded(power(root(static_cast<double>(index) / 256, 11), 5));
}

consteval std::array<GammaPiece, 256> pieces(bool is_inverse) {
  std::array<GammaPiece, 256> table{};
  uint32_t low = 0;
  for (uint32_t i = 0; i < table.size(); i++) {
    const uint32_t high = is_inverse ? inverse_point(i + 1) : gamma_point(i + 1);
    // The upper half starts one value early, so that FULL reaches the last point.
    const uint32_t start = (i * 256) - (i / 128);
    table[i] = {(low * 256) - ((high - low) * start), high - low};
    low = high;
  }
  return table;
}

constexpr auto INVERSE = pieces(true);
constexpr uint32_t INVERSE_OF_A_SIXTEENTH = inverse_point(16);

}  // namespace

constexpr std::array<GammaPiece, 256> GAMMA = pieces(false);

uint16_t to_perceptual(uint32_t linear) {
  // Near 0 the curve is too steep for straight pieces, but it has the same shape at every scale.
  uint32_t scale = COMPLETE;
  for (; linear != 0 && linear < COMPLETE / 16; linear *= 16)
    scale = (scale * INVERSE_OF_A_SIXTEENTH) >> 16;
  const GammaPiece &piece = INVERSE[linear >> 8];
  return static_cast<uint16_t>((((piece.offset + (piece.slope * linear)) >> 8) * scale) >> 16);
}

Rgb16 Shade::as_color() const {
  const uint32_t white = this->whites ? to_linear((*this->whites)[0]) + to_linear((*this->whites)[1]) : 0;
  if (white == 0)
    return this->color;
  const auto [r, g, b] = this->color;
  const uint32_t most = std::max<uint32_t>(FULL, to_linear(std::max({r, g, b})) + white);
  const auto with_white = [&](uint16_t level) {
    return to_perceptual(static_cast<uint32_t>(uint64_t{to_linear(level) + white} * FULL / most));
  };
  return {with_white(r), with_white(g), with_white(b)};
}

}  // namespace ws28xx
