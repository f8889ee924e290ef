#include "preview.h"

#include <algorithm>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

// In base64 that is just under 1 KB.
constexpr size_t MAX_SAMPLES = 240;

unsigned light_of(const uint8_t *pixel) { return pixel[0] + pixel[1] + pixel[2]; }

}  // namespace

Bytes write_preview(const Strip &strip, const Outputs &outputs) {
  const size_t pixels = strip.layout().pixels();
  const size_t samples = std::min(pixels, MAX_SAMPLES);
  Bytes colors(samples * COLOR_CHANNELS);
  size_t line = strip.first_line();
  size_t first = 0;
  for (const OutputLayout &output : strip.layout().outputs) {
    const ByteView frame = outputs.last_frame(line++);
    for (size_t at = output.skipped * COLOR_CHANNELS; at < frame.size(); at += COLOR_CHANNELS) {
      const size_t on_wire = (at / COLOR_CHANNELS) - output.skipped;
      const size_t joined = first + (output.reversed ? output.pixels - 1 - on_wire : on_wire);
      const size_t index = strip.layout().reversed ? pixels - 1 - joined : joined;
      uint8_t *sample = &colors[(index * samples / pixels) * COLOR_CHANNELS];
      if (light_of(&frame[at]) <= light_of(sample))
        continue;
      for (size_t byte = 0; byte < COLOR_CHANNELS; byte++)
        sample[output.order[byte]] = frame[at + byte];
    }
    first += output.pixels;
  }
  RecordWriter writer;
  writer.number(PREVIEW_STRIP, strip.layout().id);
  writer.bytes(PREVIEW_COLORS, colors);
  return writer.finish();
}

}  // namespace ws28xx
