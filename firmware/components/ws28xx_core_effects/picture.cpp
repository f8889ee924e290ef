#include "../ws28xx_core_base/optimize_for_speed.h"

#include "picture.h"

#include <algorithm>
#include <bit>

#include "../ws28xx_core_base/fields.h"
#include "machine.h"

namespace ws28xx {
namespace {

constexpr uint16_t MAX_PICTURE_SIDE = 4096;
constexpr uint16_t MAX_SCROLL = 4096;
constexpr uint8_t MAX_DOT_BITS = 8;
constexpr size_t DOT_COLOR_BYTES = 3;

uint32_t duration_of(ByteView durations, size_t frame) {
  return durations[2 * frame] | (uint32_t{durations[(2 * frame) + 1]} << 8);
}

// A palette may pass through black, where letters could not be read.
Rgb16 at_full_brightness(const op::Color &color) {
  const auto level = [](op::Fixed each) { return static_cast<uint32_t>(std::clamp<op::Fixed>(each, 1, FULL)); };
  const uint32_t gain = (uint32_t{FULL} << 16) / level(std::max({color.r, color.g, color.b}));
  const auto lifted = [&](op::Fixed each) { return static_cast<uint16_t>(((level(each) * gain) + FULL) >> 16); };
  return {lifted(color.r), lifted(color.g), lifted(color.b)};
}

}  // namespace

std::optional<Picture> Picture::read(ByteView record) {
  Picture picture;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case PICTURE_WIDTH: reader.read(picture.width, MAX_PICTURE_SIDE); break;
      case PICTURE_HEIGHT: reader.read(picture.height, MAX_PICTURE_SIDE); break;
      case PICTURE_SCALE: reader.read(picture.scale); break;
      case PICTURE_SCROLL: reader.read(picture.scroll, MAX_SCROLL); break;
      case PICTURE_BITS: reader.read(picture.bits, MAX_DOT_BITS); break;
      case PICTURE_COLORS: picture.colors = reader.bytes(); break;
      case PICTURE_DURATIONS: picture.durations = reader.bytes(); break;
      case PICTURE_DOTS: picture.dots = reader.bytes(); break;
      default: reader.reject();
    }
  }
  const uint64_t bits = uint64_t{picture.width} * picture.height * picture.frames() * picture.bits;
  const bool is_whole = reader.ok() && bits != 0 && picture.scale != 0 && std::has_single_bit(picture.bits) &&
                        picture.dots.size() == (bits + 7) / 8 && picture.colors.size() % DOT_COLOR_BYTES == 0 &&
                        picture.durations.size() % 2 == 0;
  return is_whole ? std::optional(picture) : std::nullopt;
}

uint32_t Picture::frame_at(uint64_t time) const {
  uint32_t cycle_ms = 0;
  for (size_t frame = 0; frame < this->durations.size() / 2; frame++)
    cycle_ms += duration_of(this->durations, frame);
  if (cycle_ms == 0)
    return 0;
  auto left_ms = static_cast<uint32_t>(((time * 1000) >> 16) % cycle_ms);
  uint32_t frame = 0;
  for (; left_ms >= duration_of(this->durations, frame); frame++)
    left_ms -= duration_of(this->durations, frame);
  return frame;
}

void PictureFrame::start(const EffectInputs &inputs) {
  this->picture_ = Picture::read(inputs.picture).value_or(Picture{});
  const Picture &picture = this->picture_;
  const Places *places = inputs.places;
  const uint64_t time = static_cast<uint64_t>(std::max<int64_t>(inputs.time, 0)) & format::MAX_TIME;
  this->ink_ = inputs.palette.empty() ? std::optional(inputs.color) : std::nullopt;
  this->places_ = places;
  this->columns_ = places != nullptr ? places->width : inputs.length;
  this->rows_ = places != nullptr ? places->height : 1;
  const auto columns = static_cast<int32_t>(this->columns_);
  const int32_t width = picture.width * picture.scale;
  this->left_ = (columns - width) / 2;
  if (picture.scroll != 0)
    this->left_ = columns - static_cast<int32_t>(((time * picture.scroll) >> 16) % (columns + width));
  this->top_ = (static_cast<int32_t>(this->rows_) - (picture.height * picture.scale)) / 2;
  this->first_dot_ = picture.frame_at(time) * picture.width * picture.height;
}

void PictureFrame::render(uint32_t first, std::span<Rgb16> out, const Palette &palette, std::span<int32_t> xs,
                          std::span<int32_t> ys) const {
  const Rows row(this->columns_, 1);
  const Places &places = this->places_ != nullptr ? *this->places_ : row;
  for (size_t done = 0; done < out.size(); done += xs.size()) {
    const size_t count = std::min(xs.size(), out.size() - done);
    places.read(Places::Axis::X, first + done, xs.first(count));
    places.read(Places::Axis::Y, first + done, ys.first(count));
    for (size_t k = 0; k < count; k++)
      out[done + k] = this->color_at_(xs[k], ys[k], palette);
  }
}

Rgb16 PictureFrame::color_at_(int32_t x, int32_t y, const Palette &palette) const {
  const Picture &picture = this->picture_;
  // What is left of the picture or above it wraps round, and so is past its end too.
  const uint32_t column = (((op::bits(x) * this->columns_) >> 16) - this->left_) / picture.scale;
  const uint32_t row = (((op::bits(y) * this->rows_) >> 16) - this->top_) / picture.scale;
  if (column >= picture.width || row >= picture.height)
    return {};
  const uint32_t bit = (this->first_dot_ + (row * picture.width) + column) * picture.bits;
  const uint32_t dot = (picture.dots[bit / 8] >> (bit % 8)) & ((1U << picture.bits) - 1);
  if (picture.colors.empty() && dot != 0)
    return this->ink_ ? *this->ink_
                      : at_full_brightness(palette.is_uneven() ? palette.uneven_ramp(x) : palette.ramp(x));
  if (dot * DOT_COLOR_BYTES >= picture.colors.size())
    return {};
  const auto level = [&](size_t channel) {
    return static_cast<uint16_t>(picture.colors[(dot * DOT_COLOR_BYTES) + channel] * (FULL / 255));
  };
  return {level(0), level(1), level(2)};
}

}  // namespace ws28xx
