// Takes from a painted strip what its wipes hide.
#include "../ws28xx_core_base/optimize_for_speed.h"

#include <algorithm>
#include <array>

#include "strip_lights.h"

namespace ws28xx {
namespace {

constexpr uint32_t WIPED_AT_A_TIME = Area::CHUNK;

using Shares = std::array<uint16_t, WIPED_AT_A_TIME>;
using Levels = std::array<uint16_t, WIPED_AT_A_TIME * MAX_PIXEL_CHANNELS>;

void dim_by(const Drives &pixels, const uint16_t *shares) {
  pixels.visit([shares]<size_t Channels>(std::span<std::array<uint16_t, Channels>> all) {
    const uint16_t *share = shares;
    for (auto *pixel = all.data(); pixel != all.data() + all.size(); pixel++, share++) {
      if (*share == FULL)
        continue;
      const uint32_t light = to_linear(*share);
#pragma GCC unroll 5
      for (size_t channel = 0; channel < Channels; channel++)
        (*pixel)[channel] = static_cast<uint16_t>(((*pixel)[channel] * light) >> 16);
    }
  });
}

/// Leaves in `under` what shows of the background through a light. Returns whether any does.
bool keep_what_shows_through(std::span<uint16_t> under, uint32_t unders_presence, const Shares &over,
                             uint32_t overs_presence) {
  bool shows = false;
  for (size_t i = 0; i < under.size(); i++) {
    // As in a fade, what both are hidden by counts as dimming.
    const uint32_t below = (under[i] * unders_presence) >> 16;
    const uint32_t above = (over[i] * overs_presence) >> 16;
    if (above >= below) {
      under[i] = 0;
    } else if (above != 0) {
      under[i] = to_perceptual((to_linear(under[i]) * (FULL - to_linear(above * FULL / below))) >> 16);
    }
    shows = shows || under[i] != 0;
  }
  return shows;
}

/// One light of a frame that is being wiped.
struct Wiped {
  Appearance appearance;
  WipeMask mask;
};

/// The pixels of a chunk side by side. A matrix's lie anywhere on the canvas, so they are copied out and back.
class Gathered {
 public:
  Gathered(const Canvas &canvas, const Placement &chunk) : canvas_(canvas), chunk_(chunk) {
    if (canvas.is_matrix())
      canvas.shape->matrix.count_along(canvas.all(), chunk.first, chunk.top, {this->pixels_.data(), chunk.pixels});
  }

  Drives take() {
    if (!this->canvas_.is_matrix())
      return this->canvas_.pixels.part(this->chunk_.first, this->chunk_.pixels);
    const Drives copy(this->levels_.data(), this->chunk_.pixels, this->canvas_.pixels.channels());
    copy.take_from(this->canvas_.pixels, this->pixels_.data());
    return copy;
  }
  void put_back(const Drives &taken) const {
    if (this->canvas_.is_matrix())
      this->canvas_.pixels.paint_at(this->pixels_.data(), taken, {});
  }
  /// Has `paint` draw on the canvas, dims that, and adds what was taken.
  void put_back_over(const Drives &taken, auto paint, const Shares &shares) {
    constexpr Blend ADDING{COMPLETE, COMPLETE};
    if (this->canvas_.is_matrix()) {
      paint();
      for (size_t i = 0; i < taken.size(); i++)
        dim_by(this->canvas_.pixels.part(this->pixels_[i], 1), &shares[i]);
      this->canvas_.pixels.paint_at(this->pixels_.data(), taken, ADDING);
      return;
    }
    const Drives aside(this->levels_.data(), taken.size(), taken.channels());
    aside.paint(taken, {});
    paint();
    dim_by(taken, shares.data());
    taken.paint(aside, ADDING);
  }

 private:
  const Canvas &canvas_;
  Placement chunk_;
  std::array<uint16_t, WIPED_AT_A_TIME> pixels_;
  Levels levels_;
};

[[gnu::always_inline]] inline void for_each_chunk_of(const Placement &piece, auto visit) {
  for (uint32_t row = piece.top; row < piece.bottom(); row++) {
    for (uint32_t first = piece.first; first < piece.end(); first += WIPED_AT_A_TIME)
      visit(Placement(first, std::min(WIPED_AT_A_TIME, piece.end() - first), row, 1));
  }
}

// These three stay calls, so that their buffers are never on the stack together.
[[gnu::noinline]] void wipe_opaque(const Canvas &canvas, const Placement &piece, const Wiped &light) {
  if (light.appearance.wiper == nullptr)
    return;
  for_each_chunk_of(
      piece, [&](const Placement &chunk) __attribute__((always_inline)) {
        Gathered gathered(canvas, chunk);
        const Drives pixels = gathered.take();
        Shares shares;
        light.mask.fill(chunk, shares.data());
        dim_by(pixels, shares.data());
        gathered.put_back(pixels);
      });
}

// The background is drawn again under the overlay, a few pixels at a time, so that it needs no second canvas.
[[gnu::noinline]] void wipe_overlay(Painter &painter, Canvas &canvas, const Placement &piece, const Wiped &overlay,
                                    const Wiped &whole) {
  if (overlay.appearance.wiper == nullptr && whole.appearance.wiper == nullptr)
    return;
  const uint16_t presence = overlay.appearance.strength.presence;
  if (presence != FULL)
    painter.paint(canvas, piece, overlay.appearance, FULL, false);
  for_each_chunk_of(
      piece, [&](const Placement &chunk) __attribute__((always_inline)) {
        Gathered gathered(canvas, chunk);
        const Drives pixels = gathered.take();
        Shares over;
        Shares under;
        overlay.mask.fill(chunk, over.data());
        whole.mask.fill(chunk, under.data());
        dim_by(pixels, over.data());
        if (keep_what_shows_through(std::span(under).first(chunk.pixels), whole.appearance.strength.presence, over,
                                    presence)) {
          gathered.put_back_over(
              pixels, [&] { painter.paint(canvas, chunk, whole.appearance, FULL, true); }, under);
        } else {
          gathered.put_back(pixels);
        }
      });
}

[[gnu::noinline]] void wipe_painted(const PaintedPixels &painted, Canvas &canvas, uint16_t level,
                                    const Placement &piece, const Course &course, Micros now) {
  painted.paint_leaving(canvas, level, piece, WipeMask(painted.wiper(), course.all, course.axis, course, now));
}

}  // namespace

void StripLights::wipe(Painter &painter, Canvas &canvas, Micros now) const {
  std::array<uint16_t, MAX_SEGMENTS> starts{};
  const size_t ranges = canvas.is_matrix() ? 0 : this->segments_().size();
  for (size_t i = 0; i < ranges; i++)
    starts[i] = this->segments_()[i].placement.first;
  const Entry &strip = this->lights_.front();
  const Placement &all = strip.placement;
  const Course course{all, std::span(starts).first(ranges), canvas.shape, strip.light.state.playback.axis};
  const auto wiped = [&course, now](const Entry &entry) {
    const Appearance appearance = entry.light.appearance(now);
    return Wiped{appearance, WipeMask(appearance.wiper, entry.placement, entry.light.state.playback.axis, course, now)};
  };
  const Wiped whole = wiped(strip);
  const uint16_t painted_level = this->painted_level_.at(now);

  // What is painted again has been counted.
  const Coverage counted = canvas.coverage;
  if (this->painted_.wiper() != nullptr)
    this->paint_lights_(painter, canvas, whole.appearance, now);
  for (Placement piece; piece.top < all.rows; piece.top += piece.rows) {
    for (piece = this->band_at_(piece.top); piece.first < all.pixels; piece.first += piece.pixels) {
      const Entry *segment = this->take_piece_(piece);
      const Wiped part = segment != nullptr ? wiped(*segment) : whole;
      if (segment == nullptr || segment->dark_when_off) {
        wipe_opaque(canvas, piece, part);
      } else if (part.appearance.strength.presence == 0) {
        wipe_opaque(canvas, piece, whole);
      } else if (piece.top == segment->placement.top) {
        wipe_overlay(painter, canvas, segment->placement, part, whole);
      }
      if (this->painted_.wiper() != nullptr)
        wipe_painted(this->painted_, canvas, painted_level, piece, course, now);
    }
  }
  if (this->painted_.wiper() == nullptr)
    this->painted_.paint(canvas, painted_level);
  canvas.coverage = counted;
}

const StripLights::Entry *StripLights::take_piece_(Placement &piece) const {
  uint16_t end = this->lights_.front().placement.pixels;
  for (const Entry &segment : this->segments_()) {
    if (!segment.placement.has_row(piece.top))
      continue;
    if (segment.placement.first == piece.first) {
      piece.pixels = segment.placement.pixels;
      return &segment;
    }
    if (segment.placement.first > piece.first)
      end = std::min(end, segment.placement.first);
  }
  piece.pixels = static_cast<uint16_t>(end - piece.first);
  return nullptr;
}

}  // namespace ws28xx
