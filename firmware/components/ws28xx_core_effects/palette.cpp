#include "palette.h"

#include <algorithm>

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

size_t entry_bytes(uint8_t version) {
  return version == format::STOPS_VERSION ? format::STOP_BYTES : format::PALETTE_COLOR_BYTES;
}

uint32_t position_of(const uint8_t *stop) {
  return stop[format::PALETTE_COLOR_BYTES] | (stop[format::PALETTE_COLOR_BYTES + 1] << 8);
}

}  // namespace

const char *verify_palette(std::span<const uint8_t> bytes) {
  if (bytes.empty() || (bytes[0] != format::PALETTE_VERSION && bytes[0] != format::STOPS_VERSION))
    return "palette_version";
  const size_t size = bytes.size() - 1;
  const size_t step = entry_bytes(bytes[0]);
  if (size == 0 || size % step != 0 || size / step > format::MAX_PALETTE_COLORS)
    return "palette_length";
  uint32_t reached = 0;
  for (size_t at = 1; at < bytes.size(); at += step) {
    if (bytes[at] != format::PALETTE_FIXED && bytes[at] != format::PALETTE_DERIVED)
      return "palette_kind";
    const uint32_t position = bytes[0] == format::STOPS_VERSION ? position_of(&bytes[at]) : 0;
    if (position < reached || position > format::STOP_END)
      return "palette_position";
    reached = position;
  }
  return nullptr;
}

void Palette::load(std::span<const uint8_t> bytes, const Color &light) {
  this->size_ = 1;
  this->is_uneven_ = false;
  this->stops_[0].color = light;
  if (verify_palette(bytes) == nullptr) {
    const size_t step = entry_bytes(bytes[0]);
    this->size_ = static_cast<uint16_t>(bytes.size() / step);
    this->is_uneven_ = bytes[0] == format::STOPS_VERSION && this->size_ > 1;
    for (size_t k = 0; k < this->size_; k++) {
      const uint8_t *entry = &bytes[1 + (k * step)];
      this->stops_[k].color = entry[0] == format::PALETTE_FIXED
                                  ? Color{from_byte(entry[1]), from_byte(entry[2]), from_byte(entry[3])}
                                  : derive(light, entry[1], entry[2], entry[3]);
      if (this->is_uneven_)
        this->stops_[k].position = op::wrap(position_of(entry) * (op::ONE / format::STOP_END));
    }
  }
  for (size_t k = 0; k < this->size_; k++) {
    const Color &from = this->stops_[k].color;
    const Color &to = this->stops_[(k + 1) % this->size_].color;
    this->stops_[k].to_next = {2 * (to.r - from.r), 2 * (to.g - from.g), 2 * (to.b - from.b)};
  }
}

// The stops take the share of the loop that they would if they were even, and the rest leads back to the first.
Color Palette::uneven_cycle(Fixed position) const {
  const uint32_t place = op::bits(position & op::FRACTION_MASK) * this->size_;
  const uint32_t last = this->size_ - 1U;
  return (place >> 16) == last ? this->blend_(place) : this->uneven_ramp(op::wrap(place / last));
}

Color Palette::uneven_ramp(Fixed position) const {
  const Fixed level = op::unit(position);
  const std::span stops(this->stops_, this->size_);
  const auto next = std::ranges::upper_bound(stops, level, {}, &Stop::position);
  if (next == stops.begin())
    return next->color;
  const auto stop = next - 1;
  if (next == stops.end())
    return stop->color;
  const uint32_t part = (op::bits(level - stop->position) << 16) / op::bits(next->position - stop->position);
  return this->blend_((static_cast<uint32_t>(stop - stops.begin()) << 16) | part);
}

}  // namespace ws28xx
