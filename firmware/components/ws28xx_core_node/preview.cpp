#include "preview.h"

#include <algorithm>
#include <numeric>

#include "../ws28xx_core_base/fields.h"
#include "../ws28xx_core_output/spread.h"

namespace ws28xx {
namespace {

// In base64 that is just under 1 KB.
constexpr size_t MAX_LEVELS = 720;

using Steps = std::array<uint8_t, MAX_PIXEL_CHANNELS>;

unsigned light_of(const Steps &levels) { return std::accumulate(levels.begin(), levels.end(), 0U); }

Steps last_sent_to(const Strip &strip, const Outputs &outputs, size_t pixel) {
  const StripLayout &layout = strip.layout();
  size_t joined = wired_pixel_of(layout, static_cast<uint32_t>(pixel));
  if (layout.reversed)
    joined = layout.wired_pixels() - 1 - joined;
  size_t index = 0;
  for (; joined >= layout.outputs[index].pixels; index++)
    joined -= layout.outputs[index].pixels;
  const OutputLayout &output = layout.outputs[index];
  const ByteView frame = outputs.last_frame(strip.first_line() + index);
  Steps steps{};
  if (frame.empty())
    return steps;
  const size_t on_wire = output.reversed ? output.pixels - 1 - joined : joined;
  // Rounded up, so that a fine chip's dimmest light is still light.
  std::ranges::transform(read_wire_bytes(&frame[output.offset_of(on_wire)], output), steps.begin(),
                         [](uint32_t light) { return static_cast<uint8_t>((light + ONE_STEP - 1) / ONE_STEP); });
  return steps;
}

}  // namespace

std::optional<PreviewRequest> read_preview_request(ByteView record) {
  std::optional<uint64_t> strip;
  std::optional<uint16_t> first;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case PREVIEW_STRIP: reader.read(strip); break;
      case PREVIEW_FIRST: reader.read(first); break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || !strip)
    return std::nullopt;
  return PreviewRequest{*strip, first};
}

Bytes write_preview(const Strip &strip, const Outputs &outputs, std::optional<uint16_t> first) {
  const size_t channels = strip.layout().leds().channels;
  const size_t from = first.value_or(0);
  const size_t left = strip.layout().pixels() - from;
  const size_t samples = std::min(left, MAX_LEVELS / channels);
  const size_t pixels = first ? samples : left;
  Bytes colors;
  Bytes whites;
  colors.reserve(samples * COLOR_CHANNELS);
  whites.reserve(samples * (channels - COLOR_CHANNELS));
  for (size_t sample = 0, pixel = 0; sample < samples; sample++) {
    Steps brightest{};
    for (; pixel * samples / pixels == sample; pixel++)
      brightest = std::ranges::max(brightest, last_sent_to(strip, outputs, from + pixel), {}, light_of);
    const ByteView levels = std::span(brightest).first(channels);
    colors.insert(colors.end(), levels.begin(), levels.begin() + COLOR_CHANNELS);
    whites.insert(whites.end(), levels.begin() + COLOR_CHANNELS, levels.end());
  }
  RecordWriter writer;
  writer.number(PREVIEW_STRIP, strip.layout().id);
  if (first)
    writer.number(PREVIEW_FIRST, *first);
  writer.bytes(PREVIEW_COLORS, colors);
  if (!whites.empty())
    writer.bytes(PREVIEW_WHITES, whites);
  return writer.finish();
}

}  // namespace ws28xx
