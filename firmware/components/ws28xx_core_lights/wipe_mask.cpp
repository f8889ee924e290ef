#include "../ws28xx_core_base/optimize_for_speed.h"

#include "wipe_mask.h"

#include <algorithm>

namespace ws28xx {
namespace {

constexpr unsigned RANK_BITS = 8;
constexpr unsigned SLOPE_BITS = 15;

/// From 0 to 65535. The odd factors are the golden ratio's and the root of two's first 32 bits.
[[gnu::always_inline]] inline uint32_t lot_of(uint32_t cell) {
  const uint32_t spread = (cell + 1) * 0x9E3779B9U;
  return ((spread ^ (spread >> 15)) * 0x6A09E667U) >> 16;
}

[[gnu::always_inline]] inline uint32_t rank_of(uint32_t cell, uint32_t cells, WipeStyle style) {
  const uint32_t from_end = cells - 1 - cell;
  switch (style) {
    case WipeStyle::FROM_START: return cell;
    case WipeStyle::FROM_END: return from_end;
    case WipeStyle::FROM_MIDDLE: return (cell > from_end ? cell : from_end) - (cells / 2);
    case WipeStyle::TO_MIDDLE: return cell < from_end ? cell : from_end;
    case WipeStyle::DISSOLVE: return (lot_of(cell) * cells) >> 16;
    default: return 0;
  }
}

}  // namespace

WipeMask::WipeMask(const Wiper *wiper, const Placement &light, LightAxis axis, const Course &strip, Micros now)
    : segments_(strip.segments), shape_(strip.shape) {
  if (wiper == nullptr)
    return;
  this->shown_ = wiper->shown_at_first();
  for (const Wiper::Edge &edge : wiper->edges()) {
    const Wipe &wipe = edge.wipe;
    const Placement along = edge.is_the_strips ? strip.all : light;
    // Pixels dissolve one by one, and not a column at a time.
    const bool is_by_pixel = wipe.style == WipeStyle::DISSOLVE && wipe.steps == 0;
    const LightAxis lights_axis = edge.is_the_strips ? strip.axis : axis;
    const LightAxis fronts_axis = is_by_pixel ? LightAxis::WIRING : lights_axis;
    const uint32_t length =
        strip.shape != nullptr ? Area(*strip.shape, along).way(fronts_axis) : along.way_along(along.pixels);
    const bool has_steps = wipe.steps != 0 && wipe.steps <= length;
    const uint32_t cells = has_steps ? wipe.steps : length;
    const bool has_two_ways = wipe.style == WipeStyle::FROM_MIDDLE || wipe.style == WipeStyle::TO_MIDDLE;
    const uint32_t ranks = !wipe.travels() ? 1 : (cells + (has_two_ways ? 1 : 0)) / (has_two_ways ? 2 : 1);
    // Even the hardest edge fades one cell at a time, or a slow wipe would tick.
    const uint32_t width = std::max(1U << RANK_BITS, static_cast<unsigned>((ranks << RANK_BITS) * wipe.softness / 100));
    const uint64_t whole_way = ((ranks - 1) << RANK_BITS) + width;
    const uint32_t way = edge.way.at(now);
    this->fronts_[this->count_++] = {
        .along = along,
        .way = static_cast<uint16_t>(length),
        .cells = static_cast<uint16_t>(cells),
        .axis = fronts_axis,
        .place = static_cast<uint32_t>((whole_way * (way + (way >> 15))) >> 16),
        .width = width,
        .style = wipe.style,
        .has_steps = has_steps,
        .steps_are_segments = has_steps && edge.is_the_strips && wipe.steps == strip.segments.size(),
        .lights = edge.lights,
    };
  }
}

void WipeMask::fill(const Placement &chunk, uint16_t *shares) const {
  std::fill_n(shares, chunk.pixels, this->shown_);
  for (size_t i = 0; i < this->count_; i++)
    this->cross_(this->fronts_[i], chunk, {shares, chunk.pixels});
}

void WipeMask::cross_(const Front &front, const Placement &chunk, std::span<uint16_t> shares) const {
  const uint32_t first = chunk.first;
  const uint16_t target = front.lights ? FULL : 0;
  const uint32_t slope = (COMPLETE << SLOPE_BITS) / front.width;
  const auto cross_cells = [&, front ](auto cell_of) __attribute__((always_inline)) {
    uint32_t pixel = first;
    for (uint16_t *share = shares.data(); share != shares.data() + shares.size(); share++, pixel++) {
      const uint32_t reached_at = rank_of(cell_of(pixel), front.cells, front.style) << RANK_BITS;
      if (front.place <= reached_at)
        continue;
      const uint32_t depth = front.place - reached_at;
      *share = depth >= front.width ? target : mix(*share, target, (depth * slope) >> SLOPE_BITS);
    }
  };
  if (front.steps_are_segments) {
    // Pixels are wiped a light at a time, so these are all of one step. Those in a gap go with the step before.
    const auto begun = std::ranges::count_if(this->segments_, [first](uint16_t start) { return start <= first; });
    cross_cells([step = static_cast<uint32_t>(begun == 0 ? 0 : begun - 1)](uint32_t) { return step; });
  } else if (this->shape_ == nullptr) {
    cross_cells([front](uint32_t pixel) __attribute__((always_inline)) {
      return front.cell_at(front.along.place_along(front.along.pixels, pixel - front.along.first));
    });
  } else {
    const Area area(*this->shape_, front.along);
    std::array<uint16_t, Area::CHUNK> places;
    area.find_places(front.axis, area.spot_at(chunk), {places.data(), shares.size()});
    cross_cells([ front, first, &places ](uint32_t pixel)
                    __attribute__((always_inline)) { return front.cell_at(places[pixel - first]); });
  }
}

}  // namespace ws28xx
