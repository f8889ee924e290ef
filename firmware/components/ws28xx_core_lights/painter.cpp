#include "../ws28xx_core_base/optimize_for_speed.h"

#include "painter.h"

#include <algorithm>

namespace ws28xx {
namespace {

uint32_t effect_length(const Placement &placement) {
  return placement.mirrored ? (placement.pixels + 1) / 2 : placement.pixels;
}

}  // namespace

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

void Painter::blend_in(Drive &pixel, const Drive &paint, Blend blend) {
  for (size_t color = 0; color < pixel.size(); color++) {
    const uint32_t sum = ((pixel[color] * blend.kept) >> 16) + ((paint[color] * blend.added) >> 16);
    pixel[color] = static_cast<uint16_t>(std::min(sum, FULL_DRIVE));
  }
}

void Painter::paint_layer_(Canvas &canvas, Placement placement, const Layer &layer, uint16_t level, Blend blend,
                           bool spans_canvas) {
  const std::span<Drive> pixels = canvas.pixels.subspan(placement.first, placement.pixels);
  const bool runs_effect = layer.playback->effect && level != 0;
  const Drive most =
      runs_effect ? white_of_picture(level, canvas.balance) : drive_for(layer.color, level, canvas.balance);
  canvas.coverage.add(most, level, (pixels.size() * blend.added) >> 16);
  if (runs_effect) {
    canvas.coverage.is_animated = canvas.coverage.is_animated || layer.playback->speed != 0;
    if (spans_canvas)
      placement.reversed = placement.mirrored = false;
    EffectInputs inputs = layer.playback->inputs(layer.color, canvas.shared_time);
    inputs.length = spans_canvas ? static_cast<uint32_t>(canvas.pixels.size()) : effect_length(placement);
    this->machine_.start_frame(inputs);
    this->paint_effect_(pixels, placement, spans_canvas ? placement.first : 0, most, blend);
  } else if (blend.kept == 0 && blend.added == COMPLETE) {
    std::fill(pixels.begin(), pixels.end(), most);
  } else {
    for (Drive &pixel : pixels)
      blend_in(pixel, most, blend);
  }
}

void Painter::paint_effect_(std::span<Drive> pixels, const Placement &placement, uint32_t offset, const Drive &white,
                            Blend blend) {
  const uint32_t length = effect_length(placement);
  const bool is_opaque = blend.kept == 0 && blend.added == COMPLETE;
  for (uint32_t first = 0; first < length; first += CHUNK) {
    const std::span<Rgb16> picture(this->picture_.data(), std::min<size_t>(CHUNK, length - first));
    const size_t lowest = placement.reversed ? length - first - picture.size() : first;
    Drive *lit = is_opaque ? &pixels[lowest] : this->lit_.data();
    this->machine_.render(offset + first, picture);
    if (placement.reversed)
      std::reverse(picture.begin(), picture.end());
    light_picture(picture, white, lit);
    if (strongest(white) < DIM_DRIVE)
      keep_lit(picture, lit);
    for (size_t i = 0; !is_opaque && i < picture.size(); i++) {
      const size_t place = lowest + i;
      const size_t twin = pixels.size() - 1 - place;
      blend_in(pixels[place], lit[i], blend);
      if (placement.mirrored && twin != place)
        blend_in(pixels[twin], lit[i], blend);
    }
  }
  if (is_opaque && placement.mirrored)
    std::reverse_copy(pixels.data(), pixels.data() + (pixels.size() / 2), pixels.data() + length);
}

}  // namespace ws28xx
