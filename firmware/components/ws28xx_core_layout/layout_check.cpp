#include "layout_check.h"

#include <algorithm>

#include "../ws28xx_core_effects/format.h"

namespace ws28xx {
namespace {

bool are_ids(std::vector<uint64_t> ids) {
  ids.push_back(0);
  std::sort(ids.begin(), ids.end());
  return std::adjacent_find(ids.begin(), ids.end()) == ids.end();
}

Result check_ids(const Layout &layout) {
  std::vector<uint64_t> lights;
  std::vector<uint64_t> supplies;
  supplies.reserve(layout.supplies.size());
  for (const SupplyLayout &supply : layout.supplies)
    supplies.push_back(supply.id);
  for (const StripLayout &strip : layout.strips) {
    if (strip.supply != 0 && std::find(supplies.begin(), supplies.end(), strip.supply) == supplies.end())
      return Result::malformed();
    lights.push_back(strip.id);
    for (const SegmentLayout &segment : strip.segments)
      lights.push_back(segment.id);
  }
  for (const InputLayout &input : layout.inputs) {
    lights.push_back(input.id);
    supplies.push_back(input.id);
  }
  return are_ids(lights) && are_ids(supplies) ? Result::accept() : Result::malformed();
}

// Strips may share a power pin, as long as they agree on how it works.
std::vector<uint8_t> pins_of(const Layout &layout) {
  std::vector<uint8_t> pins;
  std::vector<PowerPin> power_pins;
  for (const StripLayout &strip : layout.strips) {
    for (const OutputLayout &output : strip.outputs)
      pins.push_back(output.pin);
    if (strip.power_pin && std::find(power_pins.begin(), power_pins.end(), *strip.power_pin) == power_pins.end()) {
      power_pins.push_back(*strip.power_pin);
      pins.push_back(strip.power_pin->pin);
      for_each_pin(strip.power_pin->also, [&pins](uint8_t pin) { pins.push_back(pin); });
    }
  }
  return pins;
}

Result take_pin(uint8_t pin, PinSet able, PinSet reserved, PinSet &taken) {
  if (!contains(able, pin))
    return Result::refuse("pin_unusable", pin);
  if (contains(reserved, pin))
    return Result::refuse("pin_reserved", pin);
  if (contains(taken, pin))
    return Result::refuse("pin_taken", pin);
  taken |= PinSet{1} << pin;
  return Result::accept();
}

Result check_pins(const Layout &layout, const Board &board, PinSet reserved) {
  PinSet taken = 0;
  for (const uint8_t pin : pins_of(layout)) {
    if (Result result = take_pin(pin, board.usable_pins, reserved, taken); !result.accepted())
      return result;
  }
  for (const InputLayout &input : layout.inputs) {
    if (Result result = take_pin(input.wiring.pin, board.input_pins(), reserved, taken); !result.accepted())
      return result;
  }
  return Result::accept();
}

Result check_segments(const StripLayout &strip) {
  const Placement all = strip.all();
  for (size_t i = 0; i < strip.segments.size(); i++) {
    const Placement &one = strip.segments[i].placement;
    if (strip.segments[i].is_rectangle != strip.is_matrix())
      return Result::refuse("wrong_kind_of_segment");
    if (one.end() > all.end() || one.bottom() > all.bottom())
      return strip.is_matrix() ? Result::refuse("rectangle_outside") : Result::refuse("segment_outside", one.end());
    for (size_t j = 0; j < i; j++) {
      const Placement both = overlap_of(one, strip.segments[j].placement);
      if (both.count() == 0)
        continue;
      return strip.is_matrix() ? Result::refuse("rectangles_overlap")
                               : Result::refuse("segments_overlap", both.first + 1);
    }
  }
  return Result::accept();
}

Result check_lengths(const StripLayout &strip) {
  if (strip.wired_pixels() > format::MAX_LENGTH)
    return Result::refuse("strip_too_long", format::MAX_LENGTH);
  if (strip.shape) {
    const uint32_t places = strip.is_matrix() ? strip.shape->wired.all().count() : strip.shape->map->pixels;
    if (places != (strip.is_matrix() ? strip.wired_pixels() : strip.pixels()))
      return Result::refuse("shape_differs", places);
  }
  return check_segments(strip);
}

Result check_budget(const SupplyLayout &supply, const Layout &layout) {
  uint32_t rest_microamps = 0;
  for (const StripLayout &strip : layout.strips) {
    if (strip.supply == supply.id)
      rest_microamps += strip.rest_microamps();
  }
  const uint32_t rest_milliamps = (rest_microamps + 999) / 1000;
  if (supply.budget_milliamps < rest_milliamps)
    return Result::refuse("budget_below_rest", rest_milliamps);
  return Result::accept();
}

}  // namespace

Result check_layout(const Layout &layout, const Board &board, PinSet reserved) {
  Result result = check_ids(layout);
  if (result.accepted())
    result = check_pins(layout, board, reserved);
  for (const StripLayout &strip : layout.strips) {
    if (result.accepted())
      result = check_lengths(strip);
  }
  for (const SupplyLayout &supply : layout.supplies) {
    if (result.accepted())
      result = check_budget(supply, layout);
  }
  return result;
}

}  // namespace ws28xx
