// One light's part of a shape: which pixels it has, and where in it each of them lies.
//
// Its spots are numbered from 0: on a matrix in rows from its top left, whatever the wiring, and on a map by pixel.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "../ws28xx_core_effects/light_axis.h"
#include "../ws28xx_core_effects/places.h"
#include "shape.h"

namespace ws28xx {

class Area final : public Places {
 public:
  /// No call takes more spots than this.
  static constexpr uint32_t CHUNK = 32;

  /// `light` is the whole strip or one of its segments.
  Area(const Shape &shape, const Placement &light);

  const Placement &light() const { return this->light_; }
  uint32_t spot_at(const Placement &piece) const {
    return ((piece.top - this->light_.top) * this->light_.pixels) + piece.first - this->light_.first;
  }
  /// Hands over the first and the number of each run of at most CHUNK spots in a piece of the light.
  void for_each_chunk(const Placement &piece, auto visit) const {
    const uint32_t run = piece.pixels == this->light_.pixels ? piece.count() : piece.pixels;
    uint32_t first = this->spot_at(piece);
    for (uint32_t left = piece.count(); left != 0; left -= run, first += this->light_.pixels) {
      for (uint32_t done = 0; done < run; done += CHUNK)
        visit(first + done, std::min(CHUNK, run - done));
    }
  }

  /// Gives the strip's pixel at each spot.
  void find_pixels(uint32_t first, std::span<uint16_t> out) const;
  /// For a matrix effect. The light is reversed and mirrored from left to right.
  void read(Axis axis, uint32_t first, std::span<int32_t> out) const override;

  /// How long the light is as a strip that is laid along an axis.
  uint32_t way(LightAxis axis) const { return this->light_.way_along(this->length_(axis)); }
  /// Gives each spot's place on that strip.
  void find_places(LightAxis axis, uint32_t first, std::span<uint16_t> out) const;

  /// Looks at every point of a map, to find its Box's `rings`.
  uint32_t count_rings() const;

 private:
  /// Before mirroring.
  uint32_t length_(LightAxis axis) const;
  uint32_t fineness_(size_t dimension) const {
    return this->map_ != nullptr ? this->map_->fields[dimension].fineness : 0;
  }
  uint32_t steps_(size_t dimension) const {
    return uint32_t{this->box_.sides[dimension]} << this->fineness_(dimension);
  }
  /// Counted from the box's corner.
  void find_steps_(size_t dimension, uint32_t first, std::span<uint16_t> out) const;
  void find_polar_(bool angles, uint32_t first, std::span<uint16_t> out) const;
  void count_along_(const Placement &within, uint32_t first, std::span<uint16_t> out) const;

  const Matrix &matrix_;
  const PointMap *map_;
  Placement light_;
  PointMap::Box box_;
};

}  // namespace ws28xx
