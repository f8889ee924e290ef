#include "frame_writer.h"

#include <algorithm>

namespace ws28xx {
namespace {

// With this many steps, a pixel shows any hue.
constexpr uint32_t LEAST_STEPS = 7;

}  // namespace

Load FrameWriter::wanted() const {
  Load wanted = 0;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++)
    wanted += load_of(this->pixels_of_(i), this->layout_.outputs[i].electrics);
  return wanted;
}

Load FrameWriter::least() const {
  const uint32_t step = this->layout_.leds().step;
  Load least = 0;
  for (const OutputLayout &output : this->layout_.outputs)
    least += Load{output.pixels} * LEAST_STEPS * step * output.electrics.channel_microamps;
  return least;
}

Load FrameWriter::write(Rounding rounding, Floor floor) {
  Load load = 0;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++)
    load += this->write_output_(i, rounding, floor);
  return load;
}

Load FrameWriter::write_within(Load limit, Rounding rounding, Floor floor) {
  return write_to_fit(rounding.scale, limit, [&](Progress tried) {
    rounding.scale = tried;
    return this->write(rounding, floor);
  });
}

Floor FrameWriter::floor_that_fits(const Coverage &coverage, Progress scale, Load limit) {
  if (scale == COMPLETE || coverage.faintest * scale / COMPLETE >= LEAST_STEPS * ONE_STEP)
    return Floor::NONE;
  for (const Floor floor : {Floor::HUE, Floor::ONE_STEP_OF_LIGHT}) {
    // Finding each pixel's hue takes divisions, which are too slow for an animation.
    if ((floor != Floor::HUE || !coverage.is_animated) && this->write({.scale = 0}, floor) <= limit)
      return floor;
  }
  return Floor::NONE;
}

bool FrameWriter::hold_back(const CurrentDraw &draw, Load limit, Rounding rounding) {
  const auto rise_of = [&](size_t i) { return this->loads_[i] - std::min(this->loads_[i], draw.committed(i)); };
  Load rise = 0;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++)
    rise += rise_of(i);
  const Progress granted = scale_to_fit(rise, limit - std::min(limit, draw.committed()));
  if (granted == COMPLETE)
    return false;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++) {
    const Load most = draw.committed(i) + (rise_of(i) / COMPLETE * granted);
    Rounding held = rounding;
    // No search for the very best scale, since the next frame makes up for it.
    for (Progress margin = 1; this->loads_[i] > most; margin *= 8) {
      held.scale = static_cast<Progress>(uint64_t{held.scale} * scale_to_fit(this->loads_[i], most) / COMPLETE);
      held.scale -= std::min(held.scale, margin);
      this->write_output_(i, held, Floor::NONE);
    }
  }
  return true;
}

Drives FrameWriter::pixels_of_(size_t output) const {
  size_t first = 0;
  for (size_t i = 0; i < output; i++)
    first += this->layout_.outputs[i].pixels;
  return this->pixels_.part(first, this->layout_.outputs[output].pixels);
}

Load FrameWriter::write_output_(size_t output, Rounding rounding, Floor floor) {
  const OutputLayout &wired = this->layout_.outputs[output];
  const std::span<uint8_t> frame = this->outputs_.next_frame(this->first_line_ + output);
  const Framing &framing = wired.framing;
  const Drives pixels = this->pixels_of_(output);
  // Skipped pixels and padding are never written, and stay 0.
  uint8_t *first_pixel = &frame[wired.offset_of(0)];
  std::ranges::copy(framing.header, frame.begin());
  std::ranges::copy(framing.trailer, frame.last(framing.trailer.size()).begin());
  write_wire_bytes(pixels, wired, rounding, first_pixel);
  if (floor != Floor::NONE && !framing.is_fine())
    raise_to_floor(pixels, wired, floor, first_pixel);
  // Sixteen linear bits are never rounded up, so they need not be read back.
  const bool is_as_scaled = framing.is_fine() && !framing.own_gamma;
  return this->loads_[output] =
             is_as_scaled ? load_of(pixels, wired.electrics) * rounding.scale / COMPLETE : load_of(first_pixel, wired);
}

}  // namespace ws28xx
