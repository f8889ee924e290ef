#include "preview.h"

#include <algorithm>
#include <numeric>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

// In base64 that is just under 1 KB.
constexpr size_t MAX_LEVELS = 720;

unsigned light_of(ByteView levels) { return std::accumulate(levels.begin(), levels.end(), 0U); }

}  // namespace

Bytes write_preview(const Strip &strip, const Outputs &outputs) {
  const size_t pixels = strip.layout().pixels();
  const size_t channels = strip.layout().leds().channels;
  const size_t samples = std::min(pixels, MAX_LEVELS / channels);
  Bytes colors(samples * COLOR_CHANNELS);
  Bytes whites(samples * (channels - COLOR_CHANNELS));
  size_t line = strip.first_line();
  size_t first = 0;
  for (const OutputLayout &output : strip.layout().outputs) {
    const ByteView frame = outputs.last_frame(line++);
    for (size_t on_wire = 0; on_wire < output.pixels && !frame.empty(); on_wire++) {
      const size_t joined = first + (output.reversed ? output.pixels - 1 - on_wire : on_wire);
      const size_t sample = (strip.layout().reversed ? pixels - 1 - joined : joined) * samples / pixels;
      const auto color = std::span(colors).subspan(sample * COLOR_CHANNELS, COLOR_CHANNELS);
      const auto white = std::span(whites).subspan(sample * (channels - COLOR_CHANNELS), channels - COLOR_CHANNELS);
      // Rounded up, so that a fine chip's dimmest light is still light.
      std::array<uint8_t, MAX_PIXEL_CHANNELS> steps{};
      std::ranges::transform(read_wire_bytes(&frame[output.offset_of(on_wire)], output), steps.begin(),
                             [](uint32_t light) { return static_cast<uint8_t>((light + ONE_STEP - 1) / ONE_STEP); });
      if (light_of(steps) > light_of(color) + light_of(white)) {
        std::copy_n(steps.begin(), color.size(), color.begin());
        std::copy_n(steps.begin() + COLOR_CHANNELS, white.size(), white.begin());
      }
    }
    first += output.pixels;
  }
  RecordWriter writer;
  writer.number(PREVIEW_STRIP, strip.layout().id);
  writer.bytes(PREVIEW_COLORS, colors);
  if (!whites.empty())
    writer.bytes(PREVIEW_WHITES, whites);
  return writer.finish();
}

}  // namespace ws28xx
