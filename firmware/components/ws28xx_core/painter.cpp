#include "hot.h"

#include "painter.h"

#include <algorithm>

namespace ws28xx {
namespace {

uint16_t strongest(const Drive &drive) { return std::max({drive[0], drive[1], drive[2]}); }

}  // namespace

void Coverage::add(const Drive &most, size_t pixels) {
  this->ceiling += uint64_t{strongest(most)} * pixels;
  this->is_dim = this->is_dim || (strongest(most) != 0 && strongest(most) < DIM_DRIVE);
}

void Painter::paint(Canvas &canvas, const Placement &placement, const Appearance &appearance, uint16_t master,
                    bool covers) {
  Glow glow = appearance.glow;
  if (glow.presence == 0 && !covers)
    return;
  canvas.coverage.crossed = std::min(canvas.coverage.crossed, appearance.crossed);
  if (appearance.is_interlude) {
    canvas.coverage.has_interlude = true;
    canvas.coverage.is_between_flashes = canvas.coverage.is_between_flashes || glow.level == 0;
  }
  glow.level = dimmed(dimmed(glow.level, glow.presence), master);
  Blend blend{covers ? Progress{0} : Progress{FULL} - to_linear(glow.presence), appearance.crossed};
  // Two pictures are added as light, so that a cross-fade does not dip in the middle.
  if (appearance.outgoing != nullptr) {
    this->paint_show_(canvas, placement, *appearance.outgoing, glow, {blend.kept, COMPLETE - appearance.crossed});
    blend.kept = COMPLETE;
  }
  this->paint_show_(canvas, placement, *appearance.show, glow, blend);
}

void Painter::blend_in(Drive &pixel, const Drive &paint, Blend blend) {
  for (size_t color = 0; color < pixel.size(); color++) {
    const uint32_t sum = ((pixel[color] * blend.kept) >> 16) + ((paint[color] * blend.added) >> 16);
    pixel[color] = static_cast<uint16_t>(std::min(sum, FULL_DRIVE));
  }
}

void Painter::paint_show_(Canvas &canvas, const Placement &placement, const Show &show, const Glow &glow, Blend blend) {
  const std::span<Drive> pixels = canvas.pixels.subspan(placement.first, placement.pixels);
  const bool runs_effect = show.effect && glow.level != 0;
  const Drive most =
      runs_effect ? white_of_picture(glow.level, canvas.balance) : drive_for(glow.color, glow.level, canvas.balance);
  canvas.coverage.add(most, (pixels.size() * blend.added) >> 16);
  if (runs_effect) {
    canvas.coverage.is_animated = canvas.coverage.is_animated || show.speed != 0;
    this->paint_effect_(pixels, placement, show.inputs(glow.color, canvas.shared_time), most, blend);
  } else if (blend.kept == 0 && blend.added == COMPLETE) {
    std::fill(pixels.begin(), pixels.end(), most);
  } else {
    for (Drive &pixel : pixels)
      blend_in(pixel, most, blend);
  }
}

void Painter::paint_effect_(std::span<Drive> pixels, const Placement &placement, EffectInputs inputs,
                            const Drive &white, Blend blend) {
  const uint32_t length = placement.mirrored ? (placement.pixels + 1) / 2 : placement.pixels;
  const bool is_opaque = blend.kept == 0 && blend.added == COMPLETE;
  inputs.length = length;
  this->machine_.start_frame(inputs);
  for (uint32_t first = 0; first < length; first += CHUNK) {
    const std::span<Rgb16> picture(this->picture_.data(), std::min<size_t>(CHUNK, length - first));
    const size_t lowest = placement.reversed ? length - first - picture.size() : first;
    Drive *lit = is_opaque ? &pixels[lowest] : this->lit_.data();
    this->machine_.render(first, picture);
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
