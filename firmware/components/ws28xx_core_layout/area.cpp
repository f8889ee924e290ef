#include "../ws28xx_core_base/optimize_for_speed.h"

#include "area.h"

#include "../ws28xx_core_effects/polar.h"

namespace ws28xx {
namespace {

constexpr size_t ACROSS = 0;
constexpr size_t DOWNWARDS = 1;
// Each band of places costs the painter a look at every pixel's angle.
constexpr uint32_t MAX_PLACES_AROUND = 256;

/// In cells, with 16 fractional bits.
[[gnu::always_inline]] inline op::Fixed from_middle(uint32_t step, uint32_t steps, uint32_t fineness) {
  return op::wrap(((2 * step) + 1 - steps) << (15 - fineness));
}

// The rings of a disc lie near whole distances, and must not be split there.
[[gnu::always_inline]] inline uint32_t ring_at(op::Fixed across, op::Fixed down) {
  return op::bits(op::hypotenuse(across, down) + (op::ONE / 4)) >> 16;
}

/// Not a range-for, whose iterators would stay calls where ESPHome builds for size.
template<typename T> [[gnu::always_inline]] inline void rewrite(std::span<T> all, auto value_for) {
  const T *end = all.data() + all.size();
  for (T *each = all.data(); each != end; each++)
    *each = static_cast<T>(value_for(*each));
}

[[gnu::always_inline]] inline void count_from(uint32_t first, std::span<uint16_t> out) {
  rewrite(
      out, [&first](uint32_t) __attribute__((always_inline)) { return first++; });
}

[[gnu::always_inline]] inline void turn(const Placement light, uint32_t length, std::span<uint16_t> places) {
  if (light.reversed || light.mirrored)
    rewrite(
        places, [=](uint32_t place) __attribute__((always_inline)) { return light.place_along(length, place); });
}

}  // namespace

Area::Area(const Shape &shape, const Placement &light) : matrix_(shape.matrix), map_(shape.map.get()), light_(light) {
  if (this->map_ == nullptr) {
    this->box_.sides = {light.pixels, light.rows, 1};
  } else if (light.pixels == this->map_->pixels) {
    this->box_ = this->map_->boxes.front();
  } else {
    const auto segments = std::span(this->map_->boxes).subspan(1);
    this->box_ = *std::ranges::find(segments, light.first, &PointMap::Box::first_pixel);
  }
  this->width = light.way_along(this->box_.sides[ACROSS]);
  this->height = this->box_.sides[DOWNWARDS];
}

void Area::find_pixels(uint32_t first, std::span<uint16_t> out) const {
  if (this->map_ != nullptr) {
    count_from(this->light_.first + first, out);
  } else {
    this->count_along_(this->matrix_.all(), first, out);
  }
}

void Area::read(Axis axis, uint32_t first, std::span<int32_t> out) const {
  const auto dimension = static_cast<size_t>(axis);
  std::array<uint16_t, CHUNK> room;
  const std::span<uint16_t> found(room.data(), out.size());
  this->find_steps_(dimension, first, found);
  uint32_t steps = this->steps_(dimension);
  if (dimension == ACROSS) {
    turn(this->light_, steps, found);
    steps = this->light_.way_along(steps);
  }
  const uint32_t half_step = ((1U << 31) + steps - 1) / steps;
  const uint16_t *step = found.data();
  rewrite(
      out,
      [&step, half_step ](int32_t) __attribute__((always_inline)) { return (((2U * *step++) + 1) * half_step) >> 16; });
}

void Area::find_places(LightAxis axis, uint32_t first, std::span<uint16_t> out) const {
  const uint32_t length = this->length_(axis);
  if (axis <= LightAxis::UP) {
    const size_t dimension = axis <= LightAxis::LEFT ? ACROSS : DOWNWARDS;
    this->find_steps_(dimension, first, out);
    if (const uint32_t fineness = this->fineness_(dimension); fineness != 0)
      rewrite(
          out, [fineness](uint32_t step) __attribute__((always_inline)) { return step >> fineness; });
  } else if (axis == LightAxis::AROUND) {
    this->find_polar_(true, first, out);
    rewrite(
        out, [length](uint32_t angle) __attribute__((always_inline)) { return (angle * length) >> 16; });
  } else if (axis != LightAxis::WIRING) {
    this->find_polar_(false, first, out);
    // A hole may lie further out than any pixel.
    rewrite(
        out, [length](uint32_t ring) __attribute__((always_inline)) { return ring < length ? ring : length - 1; });
  } else if (this->map_ != nullptr) {
    count_from(first, out);
  } else {
    this->count_along_(this->light_, first, out);
  }
  if (axis == LightAxis::LEFT || axis == LightAxis::UP || axis == LightAxis::INWARD)
    rewrite(
        out, [length](uint32_t place) __attribute__((always_inline)) { return length - 1 - place; });
  turn(this->light_, length, out);
}

uint32_t Area::count_rings() const {
  uint16_t last = 0;
  for (uint32_t spot = 0; spot < this->light_.pixels; spot++) {
    uint16_t ring = 0;
    if (!this->map_->is_hole(this->light_.first + spot))
      this->find_polar_(false, spot, {&ring, 1});
    last = std::max(last, ring);
  }
  return last + 1U;
}

uint32_t Area::length_(LightAxis axis) const {
  const uint32_t across = this->box_.sides[ACROSS];
  const uint32_t down = this->box_.sides[DOWNWARDS];
  switch (axis) {
    case LightAxis::RIGHT:
    case LightAxis::LEFT: return across;
    case LightAxis::DOWN:
    case LightAxis::UP: return down;
    case LightAxis::OUTWARD:
    case LightAxis::INWARD:
      return this->map_ != nullptr ? this->box_.rings : ring_at(from_middle(0, across, 0), from_middle(0, down, 0)) + 1;
    // The circle through the middles of the outer cells. Half of pi is about 11/7.
    case LightAxis::AROUND: return std::clamp<uint32_t>((across + down - 2) * 11 / 7, 1, MAX_PLACES_AROUND);
    default: return this->light_.count();
  }
}

void Area::find_steps_(size_t dimension, uint32_t first, std::span<uint16_t> out) const {
  if (this->map_ != nullptr) {
    const PointMap &map = *this->map_;
    const PointMap::Field field = map.fields[dimension];
    const uint32_t corner = uint32_t{this->box_.corner[dimension]} << field.fineness;
    const uint32_t steps = this->steps_(dimension);
    uint32_t pixel = this->light_.first + first;
    rewrite(
        out, [&](uint32_t) __attribute__((always_inline)) {
          // Only a hole is outside the box.
          const uint32_t step = map.step_of(field, pixel++) - corner;
          return step < steps ? step : 0;
        });
    return;
  }
  const uint32_t columns = this->light_.pixels;
  uint32_t row = first / columns;
  for (uint32_t column = first % columns; !out.empty(); column = 0, row++) {
    const std::span<uint16_t> part = out.first(std::min<size_t>(out.size(), columns - column));
    if (dimension == ACROSS) {
      count_from(column, part);
    } else {
      rewrite(
          part, [step = dimension == DOWNWARDS ? row : 0](uint32_t) __attribute__((always_inline)) { return step; });
    }
    out = out.subspan(part.size());
  }
}

// Angles run clockwise from the top, in 65,536ths of a turn.
void Area::find_polar_(bool angles, uint32_t first, std::span<uint16_t> out) const {
  std::array<uint16_t, CHUNK> rows;
  this->find_steps_(ACROSS, first, out);
  this->find_steps_(DOWNWARDS, first, {rows.data(), out.size()});
  const uint32_t steps_across = this->steps_(ACROSS);
  const uint32_t steps_down = this->steps_(DOWNWARDS);
  const uint32_t fineness_across = this->fineness_(ACROSS);
  const uint32_t fineness_down = this->fineness_(DOWNWARDS);
  const uint16_t *row = rows.data();
  rewrite(
      out, [&](uint32_t column) __attribute__((always_inline)) {
        const op::Fixed across = from_middle(column, steps_across, fineness_across);
        const op::Fixed down = from_middle(*row++, steps_down, fineness_down);
        return angles ? op::bits(op::direction(across, -down)) : ring_at(across, down);
      });
}

void Area::count_along_(const Placement &within, uint32_t first, std::span<uint16_t> out) const {
  const uint32_t columns = this->light_.pixels;
  uint32_t row = this->light_.top + (first / columns);
  for (uint32_t column = first % columns; !out.empty(); column = 0, row++) {
    const size_t count = std::min<size_t>(out.size(), columns - column);
    this->matrix_.count_along(within, this->light_.first + column, row, out.first(count));
    out = out.subspan(count);
  }
}

}  // namespace ws28xx
