#include "palette.h"

namespace ws28xx {
namespace {

using op::Color;
using op::Fixed;

Fixed from_byte(uint8_t level) { return (level * 257) + (level >> 7); }

/// The light's colour with its hue turned, and its saturation and brightness scaled.
Color derive(const Color &light, uint8_t turn, uint8_t saturation, uint8_t value) {
  const Fixed high = op::brightest(light);
  const Color turned =
      turn == 0 ? light : op::wheel(op::hue(light.r, light.g, light.b) + (turn << 8), op::dimmest(light), high);
  const auto channel = [&](Fixed level) {
    return op::multiply(high - op::multiply(high - level, from_byte(saturation)), from_byte(value));
  };
  return {channel(turned.r), channel(turned.g), channel(turned.b)};
}

}  // namespace

const char *verify_palette(std::span<const uint8_t> bytes) {
  if (bytes.empty() || bytes[0] != format::PALETTE_VERSION)
    return "palette_version";
  const size_t size = bytes.size() - 1;
  if (size == 0 || size % format::PALETTE_COLOR_BYTES != 0 || bytes.size() > format::MAX_PALETTE_BYTES)
    return "palette_length";
  for (size_t at = 1; at < bytes.size(); at += format::PALETTE_COLOR_BYTES) {
    if (bytes[at] != format::PALETTE_FIXED && bytes[at] != format::PALETTE_DERIVED)
      return "palette_kind";
  }
  return nullptr;
}

void Palette::load(std::span<const uint8_t> bytes, const Color &light) {
  this->size_ = 1;
  this->stops_[0].color = light;
  if (verify_palette(bytes) == nullptr) {
    this->size_ = static_cast<uint16_t>(bytes.size() / format::PALETTE_COLOR_BYTES);
    for (size_t k = 0; k < this->size_; k++) {
      const uint8_t *entry = &bytes[1 + (k * format::PALETTE_COLOR_BYTES)];
      this->stops_[k].color = entry[0] == format::PALETTE_FIXED
                                  ? Color{from_byte(entry[1]), from_byte(entry[2]), from_byte(entry[3])}
                                  : derive(light, entry[1], entry[2], entry[3]);
    }
  }
  for (size_t k = 0; k < this->size_; k++) {
    const Color &from = this->stops_[k].color;
    const Color &to = this->stops_[(k + 1) % this->size_].color;
    this->stops_[k].to_next = {2 * (to.r - from.r), 2 * (to.g - from.g), 2 * (to.b - from.b)};
  }
}

}  // namespace ws28xx
