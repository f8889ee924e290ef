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
    const uint32_t through = above >= below ? 0 : FULL - to_linear(above * FULL / below);
    under[i] =
        through == 0 || through == FULL ? through & under[i] : to_perceptual((to_linear(under[i]) * through) >> 16);
    shows = shows || under[i] != 0;
  }
  return shows;
}

}  // namespace

void StripLights::wipe(Painter &painter, const Canvas &painted, Micros now) const {
  // What is painted again has been counted.
  Canvas canvas = painted;
  const Appearance whole = this->lights_.front().light.appearance(now);
  if (this->painted_.wiper() != nullptr)
    this->paint_lights_(painter, canvas, whole, now);

  std::array<uint16_t, MAX_SEGMENTS> starts{};
  for (size_t i = 1; i < this->lights_.size(); i++)
    starts[i - 1] = static_cast<uint16_t>(this->lights_[i].placement.first);
  const Placement &all = this->lights_.front().placement;
  const Course course{all.pixels, std::span(starts).first(this->lights_.size() - 1)};
  const WipeMask background(whole.wiper, all, course, now);

  for (Placement piece; piece.first < all.pixels; piece.first += piece.pixels) {
    const Entry *segment = this->take_piece_(piece);
    const Appearance part = segment != nullptr ? segment->light.appearance(now) : Appearance{};
    const bool hides = segment != nullptr && (segment->dark_when_off || part.strength.presence != 0);
    const bool is_overlay = hides && !segment->dark_when_off && (part.wiper != nullptr || whole.wiper != nullptr);
    const WipeMask own(part.wiper, segment != nullptr ? segment->placement : all, course, now);
    if (is_overlay && part.strength.presence != FULL)
      painter.paint(canvas, segment->placement, part, FULL, false);
    const bool is_wiped = is_overlay || (hides ? part.wiper : whole.wiper) != nullptr;

    for (uint32_t done = 0; done < piece.pixels; done += WIPED_AT_A_TIME) {
      const Placement chunk{piece.first + done, std::min<uint32_t>(WIPED_AT_A_TIME, piece.pixels - done)};
      const Drives pixels = canvas.pixels.part(chunk.first, chunk.pixels);
      Shares shares;
      if (is_wiped) {
        (hides ? own : background).fill(chunk.first, std::span(shares).first(chunk.pixels));
        dim_by(pixels, shares);
      }
      if (!is_overlay)
        continue;
      Shares under;
      background.fill(chunk.first, std::span(under).first(chunk.pixels));
      if (keep_what_shows_through(std::span(under).first(chunk.pixels), whole.strength.presence, shares,
                                  part.strength.presence)) {
        std::array<uint16_t, WIPED_AT_A_TIME * MAX_PIXEL_CHANNELS> levels;
        const Drives overlay(levels.data(), pixels.size(), pixels.channels());
        overlay.paint(pixels, {});
        painter.paint(canvas, chunk, whole, FULL, true);
        dim_by(pixels, under);
        pixels.paint(overlay, {COMPLETE, COMPLETE});
      }
    }
    if (this->painted_.wiper() != nullptr) {
      this->painted_.paint_leaving(canvas, this->painted_level_.at(now), piece,
                                   WipeMask(this->painted_.wiper(), all, course, now));
    }
  }
  if (this->painted_.wiper() == nullptr)
    this->painted_.paint(canvas, this->painted_level_.at(now));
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
