// Which of a strip's lights shows where.
#include <algorithm>

#include "strip_lights.h"

namespace ws28xx {
namespace {

// What both have faded by counts as dimming, so that the background does not show through as they fade together.
uint16_t opacity_of(const StripLights::Entry &segment, uint32_t presence, uint16_t backgrounds_presence) {
  if (segment.dark_when_off)
    return FULL;
  return static_cast<uint16_t>(presence * FULL / std::max<uint32_t>({presence, backgrounds_presence, 1}));
}

}  // namespace

void StripLights::paint(Painter &painter, Canvas &canvas, Micros now) {
  bool is_wiping = this->painted_.is_still_leaving(now);
  for (Entry &entry : this->lights_) {
    entry.light.release_finished(now);
    is_wiping |= entry.light.fader.is_wiping();
  }
  const Appearance whole = this->lights_.front().light.appearance(now);
  this->paint_lights_(painter, canvas, whole, now);
  if (whole.is_override)
    return;
  this->painted_.paint(canvas, this->painted_level_.at(now));
  canvas.coverage.is_wiping = is_wiping;
}

void StripLights::paint_lights_(Painter &painter, Canvas &canvas, const Appearance &whole, Micros now) const {
  this->paint_background_(painter, canvas, whole, now);
  if (whole.is_override)
    return;
  for (const Entry &segment : this->segments_()) {
    const Appearance part = segment.light.appearance(now);
    if (const uint16_t opacity = opacity_of(segment, part.strength.presence, whole.strength.presence); opacity != 0)
      painter.paint(canvas, segment.placement, part, opacity, false);
  }
}

// Only where it can be seen: what a segment hides would cost time to draw, and count against the budget.
void StripLights::paint_background_(Painter &painter, Canvas &canvas, const Appearance &whole, Micros now) const {
  const Placement &all = this->lights_.front().placement;
  if (whole.is_override || this->segments_().empty()) {
    painter.paint(canvas, all, whole, FULL, true);
    return;
  }
  for (uint32_t top = 0; top < all.rows;) {
    const Placement band = this->band_at_(top);
    for (uint32_t first = 0; first < all.pixels;) {
      Placement hidden(all.pixels, 0);
      for (const Entry &segment : this->segments_()) {
        const Placement &place = segment.placement;
        if (place.first >= first && place.first < hidden.first && place.has_row(top) &&
            opacity_of(segment, segment.light.appearance(now).strength.presence, whole.strength.presence) == FULL)
          hidden = place;
      }
      if (hidden.first != first)
        painter.paint(canvas, {first, hidden.first - first, top, band.rows}, whole, FULL, true);
      first = hidden.end();
    }
    top = band.bottom();
  }
}

Placement StripLights::band_at_(uint32_t top) const {
  uint32_t bottom = this->lights_.front().placement.rows;
  if (bottom != 1) {
    for (const Entry &segment : this->segments_()) {
      const uint32_t edge = segment.placement.top > top ? segment.placement.top : segment.placement.bottom();
      if (edge > top)
        bottom = std::min(bottom, edge);
    }
  }
  return {0, 0, top, bottom - top};
}

}  // namespace ws28xx
