// No bytes can crash or hang the machine. An input is the frame's settings, then a palette, then bytecode.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "ws28xx_core_effects/machine.h"

namespace {

struct [[gnu::packed]] Settings {
  int64_t time;
  uint32_t length;
  uint32_t first;
  uint32_t sliders[ws28xx::format::MAX_SLIDERS];
  uint16_t color[3];
  uint8_t count;
  uint8_t width;
  uint8_t palette_size;
};

/// Holds the machine to its promise, on which a map's table relies.
struct CheckedRows final : ws28xx::Places {
  ws28xx::Rows rows;
  uint32_t length;

  CheckedRows(uint32_t columns, uint32_t pixels) : rows(columns, (pixels / columns) + 1), length(pixels) {
    this->width = this->rows.width;
    this->height = this->rows.height;
  }
  void read(Axis axis, uint32_t first, std::span<int32_t> out) const override {
    if (uint64_t{first} + out.size() > this->length)
      std::abort();
    this->rows.read(axis, first, out);
  }
};

// The first keeps what earlier inputs left in its registers.
ws28xx::Machine machine;
ws28xx::Machine fresh_machine;

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Settings settings;
  if (size < sizeof(settings))
    return 0;
  std::memcpy(&settings, data, sizeof(settings));
  const uint8_t *rest = data + sizeof(settings);
  const uint8_t *end = data + size;
  const uint8_t *middle = rest + std::min<size_t>(settings.palette_size, end - rest);
  // Copies, so that the sanitizer sees a read past the end of either.
  const std::vector<uint8_t> palette(rest, middle);
  const std::vector<uint8_t> bytecode(middle, end);
  if (ws28xx::verify(bytecode) != nullptr)
    return 0;

  ws28xx::EffectInputs inputs{
      bytecode,        settings.time,
      settings.length, {settings.color[0], settings.color[1], settings.color[2]},
      palette,         {settings.sliders[0], settings.sliders[1], settings.sliders[2], settings.sliders[3]}};
  inputs.extra_colors[settings.count % 2] = inputs.color;
  const CheckedRows places(settings.width + 1, std::clamp<uint32_t>(inputs.length, 1, ws28xx::format::MAX_LENGTH));
  // Pixels' numbers must not wrap round to those that have places.
  if (settings.width != 0 && settings.first < (1U << 31))
    inputs.places = &places;
  machine.wall_clock().set(settings.sliders[0], settings.time);
  std::vector<ws28xx::Rgb16> pixels(settings.count % (ws28xx::Machine::CHUNK + 9));
  machine.start_frame(inputs);
  machine.render(settings.first, pixels);

  // A pixel depends neither on what ran before, nor on which others are rendered with it.
  if (!pixels.empty()) {
    ws28xx::Rgb16 last;
    fresh_machine = {};
    fresh_machine.wall_clock() = machine.wall_clock();
    fresh_machine.start_frame(inputs);
    fresh_machine.render(settings.first + pixels.size() - 1, {&last, 1});
    if (last != pixels.back())
      std::abort();
  }
  return 0;
}
