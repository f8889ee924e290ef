// The painter's way with a matrix or a map.
#include "../ws28xx_core_base/optimize_for_speed.h"

#include <algorithm>
#include <optional>

#include "painter.h"

namespace ws28xx {
namespace {

using Spots = std::array<uint16_t, Area::CHUNK>;

static_assert(Area::CHUNK == Machine::CHUNK);

/// Hands over every row or column in which the wire runs through a piece of a matrix.
void for_each_line(const Matrix &matrix, const Placement &piece, auto visit) {
  for (uint32_t panel = 0; panel < uint32_t{matrix.panels_across} * matrix.panels_down; panel++) {
    const Placement part = overlap_of(matrix.panel(panel % matrix.panels_across, panel / matrix.panels_across), piece);
    if (matrix.wiring.columns) {
      for (uint32_t x = part.first; x < part.end(); x++)
        visit(Placement(x, 1, part.top, part.rows));
    } else if (part.pixels != 0) {
      for (uint32_t y = part.top; y < part.bottom(); y++)
        visit(Placement(part.first, part.pixels, y, 1));
    }
  }
}

}  // namespace

void Painter::paint_rectangle_(const Canvas &canvas, const Placement &piece, const Drive &drive, Blend blend) {
  const Matrix &matrix = canvas.shape->matrix;
  for_each_line(matrix, piece, [&](const Placement &line) {
    const uint32_t one_end = matrix.count_at(matrix.all(), line.first, line.top);
    const uint32_t other_end = matrix.count_at(matrix.all(), line.end() - 1, line.bottom() - 1);
    canvas.pixels.part(std::min(one_end, other_end), line.count()).paint(drive, blend);
  });
}

void Painter::paint_effect_on_shape_(const Job &job, const Playback &playback, EffectInputs &inputs) {
  if (!inputs.picture.empty() || is_matrix_effect(inputs.bytecode)) {
    inputs.length = job.area.light().count();
    inputs.places = &job.area;
    this->machine_.start_frame(inputs);
    job.area.for_each_chunk(job.piece, [&](uint32_t first, uint32_t count) {
      Spots pixels;
      job.area.find_pixels(first, {pixels.data(), count});
      job.canvas.pixels.paint_at(pixels.data(), this->light_(job, {first, count}), job.blend);
    });
    return;
  }
  const uint32_t way = job.area.way(playback.axis);
  const Stretch whole = playback.long_strip.place({0, way, way, false});
  inputs.length = whole.length;
  this->machine_.start_frame(inputs);
  if (playback.axis == LightAxis::WIRING) {
    this->paint_along_wiring_(job, whole);
  } else {
    this->paint_along_axis_(job, whole, playback.axis);
  }
}

// The effect is worked out once for each place, a band of places at a time, and copied to the pixels that lie there.
void Painter::paint_along_axis_(const Job &job, const Stretch &whole, LightAxis axis) {
  const uint32_t band = job.canvas.pixels.channels() == COLOR_CHANNELS ? CHUNK : CHUNK / 2;
  for (uint32_t lowest = 0; lowest < whole.pixels;) {
    const uint32_t size = std::min(band, whole.pixels - lowest);
    uint32_t next = whole.pixels;
    std::optional<Drives> lit;
    job.area.for_each_chunk(job.piece, [&](uint32_t first, uint32_t count) {
      Spots places;
      job.area.find_places(axis, first, {places.data(), count});
      bool is_in_band = size == whole.pixels;
      for (uint16_t *place = places.data(); size != whole.pixels && place != places.data() + count; place++) {
        if (*place >= lowest + size && *place < next)
          next = *place;
        *place = static_cast<uint16_t>(*place - lowest);
        is_in_band = is_in_band || *place < size;
      }
      if (!is_in_band)
        return;
      if (!lit)
        lit = this->light_(job, whole.part(lowest, size));
      Spots pixels;
      job.area.find_pixels(first, {pixels.data(), count});
      job.canvas.pixels.paint_at({pixels.data(), count}, places.data(), *lit, job.blend);
    });
    lowest = next;
  }
}

void Painter::paint_along_wiring_(const Job &job, const Stretch &whole) {
  const Placement &light = job.area.light();
  const auto paint_run = [&](uint32_t pixel, uint32_t place, uint32_t length) {
    for (uint32_t done = 0; done < length; done += Area::CHUNK) {
      const uint32_t count = std::min(Area::CHUNK, length - done);
      Spots pixels;
      Spots places;
      uint32_t lowest = whole.pixels;
      uint32_t highest = 0;
      for (uint32_t i = 0; i < count; i++) {
        const uint32_t turned = light.place_along(light.count(), place + done + i);
        lowest = turned < lowest ? turned : lowest;
        highest = turned > highest ? turned : highest;
        places[i] = static_cast<uint16_t>(turned);
        pixels[i] = static_cast<uint16_t>(pixel + done + i);
      }
      for (uint32_t i = 0; i < count; i++)
        places[i] = static_cast<uint16_t>(places[i] - lowest);
      const Drives lit = this->light_(job, whole.part(lowest, highest - lowest + 1));
      job.canvas.pixels.paint_at({pixels.data(), count}, places.data(), lit, job.blend);
    }
  };
  if (job.canvas.shape->map || job.piece.count() == job.canvas.pixels.size()) {
    paint_run(job.piece.first, job.piece.first - light.first, job.piece.count());
    return;
  }
  const Matrix &matrix = job.canvas.shape->matrix;
  for_each_line(matrix, job.piece, [&](const Placement &line) {
    const auto first_within = [&](const Placement &within) {
      return std::min(matrix.count_at(within, line.first, line.top),
                      matrix.count_at(within, line.end() - 1, line.bottom() - 1));
    };
    paint_run(first_within(matrix.all()), first_within(light), line.count());
  });
}

Drives Painter::light_(const Job &job, const Stretch &stretch) {
  const std::span<Rgb16> picture(this->picture_.data(), stretch.pixels);
  const Drives lit(this->lit_.data(), picture.size(), job.canvas.pixels.channels());
  this->machine_.render(stretch.first, picture);
  if (stretch.reversed)
    std::reverse(picture.begin(), picture.end());
  lit.light(picture.data(), job.white);
  if (strongest(job.white) < DIM_DRIVE)
    lit.keep_lit(picture.data(), job.canvas.leds.step);
  return lit;
}

}  // namespace ws28xx
