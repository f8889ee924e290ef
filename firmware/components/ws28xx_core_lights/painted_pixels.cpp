#include "painted_pixels.h"

#include <algorithm>
#include <optional>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

// Painted black has to differ from unpainted. It borrows the darkest blue, and that is shown as black too.
constexpr uint32_t UNPAINTED = 0;
constexpr uint32_t PAINTED_BLACK = 1;

struct Run {
  uint32_t first{0};
  uint32_t pixels{0};
  uint32_t color{UNPAINTED};
};

std::optional<Run> read_run(ByteView record) {
  Run run;
  std::optional<uint32_t> color;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case RUN_FIRST: reader.read(run.first, FULL); break;
      case RUN_PIXELS: reader.read(run.pixels, FULL); break;
      case RUN_COLOR: reader.read(color, 0xFFFFFF); break;
      default: reader.reject();
    }
  }
  run.color = color ? std::max(*color, PAINTED_BLACK) : UNPAINTED;
  return reader.ok() ? std::optional(run) : std::nullopt;
}

/// Returns whether the whole record could be read.
template<typename Visit> bool for_each_run(ByteView record, Visit visit) {
  RecordReader reader(record);
  while (reader.next()) {
    if (reader.field() == PIXELS_STRIP)
      continue;
    const std::optional<Run> run = read_run(reader.bytes());
    reader.require(reader.field() == PIXELS_RUNS && run);
    if (reader.ok())
      visit(*run);
  }
  return reader.ok();
}

template<typename Visit>
void for_each_painted(const uint8_t *colors, const Placement &piece, uint16_t brightness, const Leds &leds,
                      Visit visit) {
  const auto widen = [](uint8_t level) { return static_cast<uint16_t>(level * (FULL / 255)); };
  uint32_t last_color = UNPAINTED;
  Drive drive{};
  const uint8_t *rgb = colors + (piece.first * COLOR_CHANNELS);
  const size_t end = piece.end();
  for (size_t pixel = piece.first; pixel < end; pixel++) {
    const auto color = static_cast<uint32_t>((rgb[0] << 16) | (rgb[1] << 8) | rgb[2]);
    if (color != UNPAINTED) {
      if (color != last_color) {
        const Rgb16 wide{widen(rgb[0]), widen(rgb[1]), widen(rgb[2])};
        drive = color == PAINTED_BLACK ? Drive{} : drive_for({wide, std::nullopt}, brightness, leds);
        last_color = color;
      }
      visit(pixel, drive);
    }
    rgb += COLOR_CHANNELS;
  }
}

}  // namespace

uint64_t strip_to_paint(ByteView record) {
  uint64_t strip = 0;
  RecordReader reader(record);
  while (reader.next()) {
    if (reader.field() == PIXELS_STRIP)
      reader.read(strip);
  }
  return strip;
}

Result PaintedPixels::apply(ByteView record, uint32_t pixels, Memory &memory) {
  uint32_t reach = 0;
  if (!for_each_run(record, [&reach](const Run &run) { reach = std::max(reach, run.first + run.pixels); }))
    return Result::malformed();
  if (reach > pixels)
    return Result::refuse("pixel_outside", pixels);

  const size_t bytes = pixels * COLOR_CHANNELS;
  if (this->wiper_)
    this->clear();
  if (this->is_empty())
    this->colors_ = allocate_block(memory, bytes);
  if (this->is_empty())
    return Result::refuse("out_of_memory");
  uint8_t *colors = this->colors_.get();
  for_each_run(record, [colors](const Run &run) {
    for (size_t i = run.first * COLOR_CHANNELS; i < (run.first + run.pixels) * COLOR_CHANNELS; i++)
      colors[i] = static_cast<uint8_t>(run.color >> (16 - (8 * (i % COLOR_CHANNELS))));
  });
  if (std::all_of(colors, colors + bytes, [](uint8_t byte) { return byte == 0; }))
    this->clear();
  return Result::accept();
}

void PaintedPixels::take_away(const Switching &switching, Micros now) {
  if (this->wiper_) {
    this->hurry(switching.span.length, now);
  } else if (this->colors_ && switching.wipe.travels() && switching.span.length != 0) {
    this->wiper_ = std::make_unique<Wiper>(FULL);
    this->wiper_->start(switching, false, now);
  } else {
    this->clear();
  }
}

void PaintedPixels::hurry(Micros length, Micros now) {
  if (this->wiper_)
    this->wiper_->hurry(length, now);
}

void PaintedPixels::paint(Canvas &canvas, uint16_t brightness) const {
  if (!this->colors_)
    return;
  for_each_painted(this->colors_.get(), {0, static_cast<uint32_t>(canvas.pixels.size())}, brightness, canvas.leds,
                   [&](size_t pixel, const Drive &drive) {
                     canvas.pixels.set(pixel, drive);
                     canvas.coverage.add(drive, brightness, 1);
                   });
}

void PaintedPixels::paint_leaving(Canvas &canvas, uint16_t brightness, const Placement &piece,
                                  const WipeMask &mask) const {
  const auto paint_one = [&](size_t pixel, const Placement &cell, const Drive &drive) {
    uint16_t share = 0;
    mask.fill(cell, &share);
    // What lies under it is leaving too, and should not show for a moment as it goes.
    const Progress kept = to_linear(to_linear(FULL - share));
    canvas.pixels.part(pixel, 1).paint(drive, {kept, to_linear(share)});
  };
  if (!canvas.is_matrix()) {
    for_each_painted(this->colors_.get(), piece, brightness, canvas.leds, [&](size_t pixel, const Drive &drive) {
      paint_one(pixel, {static_cast<uint32_t>(pixel), 1}, drive);
    });
    return;
  }
  const Matrix &matrix = canvas.shape->matrix;
  for (uint32_t y = piece.top; y < piece.bottom(); y++) {
    for (uint32_t x = piece.first; x < piece.end(); x++) {
      for_each_painted(this->colors_.get(), {matrix.count_at(matrix.all(), x, y), 1}, brightness, canvas.leds,
                       [&](size_t pixel, const Drive &drive) {
                         paint_one(pixel, {x, 1, y, 1}, drive);
                       });
    }
  }
}

}  // namespace ws28xx
