#include "../ws28xx_core_base/optimize_for_speed.h"

#include "painter.h"

#include <algorithm>

namespace ws28xx {

// A light gets an eighth of its budget at the bottom of its slider, and the rest evenly along it. If it could use the
// whole budget at any brightness, the slider would do nothing from there on.
void Coverage::add(const Drive &most, uint16_t level, size_t pixels) {
  const uint32_t light = strongest(most);
  const uint32_t allowed = (FULL + (7U * level)) / 8;
  this->ceiling += uint64_t{light} * pixels;
  this->claimed_ceiling += uint64_t{light * FULL / allowed} * pixels;
  if (light != 0)
    this->faintest = std::min(this->faintest, light);
}

void Painter::paint(Canvas &canvas, const Placement &placement, const Appearance &appearance, uint16_t opacity,
                    bool is_background) {
  const uint16_t level = appearance.strength.level;
  canvas.coverage.crossed = std::min(canvas.coverage.crossed, appearance.layers.front().weight);
  if (appearance.is_override) {
    canvas.coverage.has_override = true;
    canvas.coverage.is_between_flashes = canvas.coverage.is_between_flashes || level == 0;
  }
  // Pictures are added as light, so that a cross-fade does not dip in the middle.
  Progress kept = Progress{FULL} - to_linear(opacity);
  for (const Layer &layer : appearance.layers) {
    if (layer.weight != 0) {
      this->paint_layer_(canvas, placement, layer, level, {kept, layer.weight},
                         is_background || layer.playback->is_the_strips);
      kept = COMPLETE;
    }
  }
}

void Painter::paint_layer_(Canvas &canvas, Placement placement, const Layer &layer, uint16_t level, Blend blend,
                           bool spans_canvas) {
  const Leds &leds = canvas.leds;
  const Drives pixels = canvas.pixels.part(placement.first, placement.count());
  const bool runs_effect = layer.playback->effect && level != 0;
  const Drive most = runs_effect ? channels_of_picture(light_of_picture(level, leds), leds, layer.shade.whites)
                                 : drive_for(layer.shade, level, leds);
  canvas.coverage.add(most, level, (pixels.size() * blend.added) >> 16);
  if (runs_effect) {
    canvas.coverage.is_animated = canvas.coverage.is_animated || layer.playback->speed != 0;
    if (spans_canvas)
      placement.reversed = placement.mirrored = false;
    EffectInputs inputs = layer.playback->inputs(layer.shade.as_color(), canvas.shared_time);
    if (canvas.shape != nullptr) {
      const Area area(*canvas.shape, spans_canvas ? canvas.all() : placement);
      this->paint_effect_on_shape_({canvas, area, placement, most, blend}, *layer.playback, inputs);
      return;
    }
    const uint32_t shown = placement.way_along(placement.pixels);
    const Stretch stretch = layer.playback->long_strip.place(
        {spans_canvas ? placement.first : 0U, shown, spans_canvas ? static_cast<uint32_t>(canvas.pixels.size()) : shown,
         placement.reversed});
    inputs.length = stretch.length;
    placement.reversed = stretch.reversed;
    this->machine_.start_frame(inputs);
    this->paint_effect_(pixels, placement, stretch.first, most, leds.step, blend);
  } else if (canvas.is_matrix() && pixels.size() != canvas.pixels.size()) {
    paint_rectangle_(canvas, placement, most, blend);
  } else {
    pixels.paint(most, blend);
  }
}

void Painter::paint_effect_(const Drives &pixels, const Placement &placement, uint32_t offset, const Drive &white,
                            uint32_t step, Blend blend) {
  const uint32_t length = placement.way_along(placement.pixels);
  const size_t chunk = pixels.channels() == COLOR_CHANNELS ? CHUNK : CHUNK / 2;
  const bool is_direct = blend.is_opaque() && !placement.mirrored;
  const bool is_dim = strongest(white) < DIM_DRIVE;
  for (uint32_t first = 0; first < length; first += chunk) {
    const std::span<Rgb16> picture(this->picture_.data(), std::min<size_t>(chunk, length - first));
    const size_t lowest = placement.reversed ? length - first - picture.size() : first;
    const Drives place = pixels.part(lowest, picture.size());
    const Drives lit = is_direct ? place : Drives(this->lit_.data(), picture.size(), pixels.channels());
    this->machine_.render(offset + first, picture);
    if (placement.reversed)
      std::reverse(picture.begin(), picture.end());
    lit.light(picture.data(), white);
    if (is_dim)
      lit.keep_lit(picture.data(), step);
    if (!is_direct)
      place.paint(lit, blend);
    if (placement.mirrored) {
      // The middle pixel of an odd number has no twin.
      const Drives twins = lit.part(0, std::min(picture.size(), (pixels.size() / 2) - lowest));
      twins.reverse();
      pixels.part(pixels.size() - lowest - twins.size(), twins.size()).paint(twins, blend);
    }
  }
}

}  // namespace ws28xx
