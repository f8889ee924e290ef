// Takes from a painted strip what its wipes hide.
#include "../ws28xx_core_base/optimize_for_speed.h"

#include <algorithm>
#include <array>

#include "strip_lights.h"

namespace ws28xx {
namespace {

constexpr size_t WIPED_AT_A_TIME = 32;

using Shares = std::array<uint16_t, WIPED_AT_A_TIME>;

void dim_by(const Drives &pixels, const Shares &shares) {
  pixels.visit([&shares]<size_t Channels>(std::span<std::array<uint16_t, Channels>> all) {
    const uint16_t *share = shares.data();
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

Placement chunk_of(const Placement &piece, uint32_t done) {
  return {piece.first + done, std::min<uint32_t>(WIPED_AT_A_TIME, piece.pixels - done)};
}

void wipe_opaque(const Canvas &canvas, const Placement &piece, const Wiped &light) {
  for (uint32_t done = 0; light.appearance.wiper != nullptr && done < piece.pixels; done += WIPED_AT_A_TIME) {
    const Placement chunk = chunk_of(piece, done);
    Shares shares;
    light.mask.fill(chunk.first, std::span(shares).first(chunk.pixels));
    dim_by(canvas.pixels.part(chunk.first, chunk.pixels), shares);
  }
}

// The background is drawn again under the overlay, a few pixels at a time, so that it needs no second canvas.
void wipe_overlay(Painter &painter, Canvas &canvas, const Placement &piece, const Wiped &overlay, const Wiped &whole) {
  if (overlay.appearance.wiper == nullptr && whole.appearance.wiper == nullptr)
    return;
  const uint16_t presence = overlay.appearance.strength.presence;
  if (presence != FULL)
    painter.paint(canvas, piece, overlay.appearance, FULL, false);
  for (uint32_t done = 0; done < piece.pixels; done += WIPED_AT_A_TIME) {
    const Placement chunk = chunk_of(piece, done);
    const Drives pixels = canvas.pixels.part(chunk.first, chunk.pixels);
    Shares over;
    Shares under;
    overlay.mask.fill(chunk.first, std::span(over).first(chunk.pixels));
    whole.mask.fill(chunk.first, std::span(under).first(chunk.pixels));
    dim_by(pixels, over);
    if (!keep_what_shows_through(std::span(under).first(chunk.pixels), whole.appearance.strength.presence, over,
                                 presence))
      continue;
    std::array<uint16_t, WIPED_AT_A_TIME * MAX_PIXEL_CHANNELS> levels;
    const Drives aside(levels.data(), pixels.size(), pixels.channels());
    aside.paint(pixels, {});
    painter.paint(canvas, chunk, whole.appearance, FULL, true);
    dim_by(pixels, under);
    pixels.paint(aside, {COMPLETE, COMPLETE});
  }
}

}  // namespace

void StripLights::wipe(Painter &painter, const Canvas &painted, Micros now) const {
  std::array<uint16_t, MAX_SEGMENTS> starts{};
  for (size_t i = 1; i < this->lights_.size(); i++)
    starts[i - 1] = static_cast<uint16_t>(this->lights_[i].placement.first);
  const Placement &all = this->lights_.front().placement;
  const Course course{all.pixels, std::span(starts).first(this->lights_.size() - 1)};
  const auto wiped = [&course, now](const Entry &entry) {
    const Appearance appearance = entry.light.appearance(now);
    return Wiped{appearance, WipeMask(appearance.wiper, entry.placement, course, now)};
  };
  const Wiped whole = wiped(this->lights_.front());
  const uint16_t painted_level = this->painted_level_.at(now);

  // A copy, since what is painted again has been counted.
  Canvas canvas = painted;
  if (this->painted_.wiper() != nullptr)
    this->paint_lights_(painter, canvas, whole.appearance, now);
  for (Placement piece; piece.first < all.pixels; piece.first += piece.pixels) {
    const Entry *segment = this->take_piece_(piece);
    const Wiped part = segment != nullptr ? wiped(*segment) : whole;
    if (segment == nullptr || segment->dark_when_off) {
      wipe_opaque(canvas, piece, part);
    } else if (part.appearance.strength.presence == 0) {
      wipe_opaque(canvas, piece, whole);
    } else {
      wipe_overlay(painter, canvas, segment->placement, part, whole);
    }
    if (const Wiper *leaving = this->painted_.wiper())
      this->painted_.paint_leaving(canvas, painted_level, piece, WipeMask(leaving, all, course, now));
  }
  if (this->painted_.wiper() == nullptr)
    this->painted_.paint(canvas, painted_level);
}

const StripLights::Entry *StripLights::take_piece_(Placement &piece) const {
  uint32_t end = this->lights_.front().placement.pixels;
  for (const Entry &segment : this->segments_()) {
    if (segment.placement.first == piece.first) {
      piece.pixels = segment.placement.pixels;
      return &segment;
    }
    if (segment.placement.first > piece.first)
      end = std::min(end, segment.placement.first);
  }
  piece.pixels = end - piece.first;
  return nullptr;
}

}  // namespace ws28xx
