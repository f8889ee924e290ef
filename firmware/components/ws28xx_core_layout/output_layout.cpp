#include "output_layout.h"

#include <algorithm>
#include <string_view>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

constexpr uint32_t MAX_MICROAMPS = 80'000;
constexpr size_t MAX_HEADER_BYTES = 16;
constexpr uint8_t MAX_PADDING = 3;
constexpr uint16_t MIN_REFRESH_MS = 50;
constexpr uint32_t MIN_WHITE_KELVIN = 1500;
constexpr uint32_t MAX_WHITE_KELVIN = 10'000;
// A change of layout waits for three frames, and a main loop that waits much longer is taken for a hung one.
constexpr uint32_t MAX_FRAME_US = 520'000;

bool read_timing(ByteView record, Timing &timing) {
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case TIMING_T0H_NS: reader.read(timing.t0h_ns); break;
      case TIMING_T0L_NS: reader.read(timing.t0l_ns); break;
      case TIMING_T1H_NS: reader.read(timing.t1h_ns); break;
      case TIMING_T1L_NS: reader.read(timing.t1l_ns); break;
      case TIMING_RESET_NS: reader.read(timing.reset_ns); break;
      case TIMING_INVERTED: reader.read(timing.inverted); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

bool read_order(ByteView letters, size_t channels, ChannelOrder &order) {
  const std::string_view names = std::string_view("RGBWC").substr(0, channels);
  if (channels < COLOR_CHANNELS || channels > names.size() ||
      !std::is_permutation(letters.begin(), letters.end(), names.begin(), names.end()))
    return false;
  for (size_t i = 0; i < channels; i++)
    order[i] = static_cast<uint8_t>(names.find(static_cast<char>(letters[i])));
  return true;
}

bool read_framing(ByteView record, Framing &framing) {
  uint8_t bits = 8;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case FRAMING_BITS: reader.read(bits); break;
      case FRAMING_PADDING: reader.read(framing.padding, MAX_PADDING); break;
      case FRAMING_HEADER: framing.header = copy_of(reader.bytes(MAX_HEADER_BYTES)); break;
      case FRAMING_TRAILER: framing.trailer = copy_of(reader.bytes(MAX_HEADER_BYTES)); break;
      case FRAMING_OWN_GAMMA: reader.read(framing.own_gamma); break;
      case FRAMING_REFRESH_MS: reader.read(framing.refresh_ms, MAX_REFRESH_MS); break;
      default: reader.reject();
    }
  }
  framing.level_bytes = bits / 8;
  return reader.ok() && (bits == 8 || bits == 16) && framing.refresh_ms >= MIN_REFRESH_MS;
}

uint32_t most_pixels(OutputLayout output) {
  output.pixels = MAX_PIXELS;
  while (output.timing.frame_us(output.line().frame_bytes) > MAX_FRAME_US)
    output.pixels--;
  return output.pixels;
}

bool read_electrics(ByteView record, Electrics &electrics) {
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case ELECTRICS_CHANNEL_MICROAMPS: reader.read(electrics.channel_microamps, MAX_MICROAMPS); break;
      case ELECTRICS_REST_MICROAMPS: reader.read(electrics.rest_microamps, MAX_MICROAMPS); break;
      case ELECTRICS_IN_SERIES: reader.read(electrics.in_series); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

}  // namespace

Result read_output(ByteView record, OutputLayout &output) {
  std::optional<uint8_t> pin;
  size_t channels = 0;
  size_t whites = 0;
  uint32_t kelvin = 0;
  ByteView order;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case OUTPUT_PIN: reader.read(pin); break;
      case OUTPUT_CHIP: reader.label(); break;
      case OUTPUT_PIXELS: reader.read(output.pixels); break;
      case OUTPUT_SKIP: reader.read(output.skipped); break;
      case OUTPUT_CHANNELS: reader.read(channels); break;
      case OUTPUT_ORDER: order = reader.bytes(); break;
      case OUTPUT_TIMING: reader.require(read_timing(reader.bytes(), output.timing)); break;
      case OUTPUT_ELECTRICS: reader.require(read_electrics(reader.bytes(), output.electrics)); break;
      case OUTPUT_REVERSED: reader.read(output.reversed); break;
      case OUTPUT_FRAMING: reader.require(read_framing(reader.bytes(), output.framing)); break;
      case OUTPUT_WHITE_KELVINS:
        reader.read(kelvin, MAX_WHITE_KELVIN);
        reader.require(kelvin >= MIN_WHITE_KELVIN);
        whites++;
        break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || !pin)
    return Result::malformed();
  if (output.pixels == 0 || output.pixels > MAX_PIXELS)
    return Result::refuse("bad_length", MAX_PIXELS);
  if (output.skipped > MAX_SKIPPED)
    return Result::refuse("too_many_skipped", MAX_SKIPPED);
  if (channels != COLOR_CHANNELS + whites || !read_order(order, channels, output.order))
    return Result::refuse("bad_order");
  if (!output.timing.is_sendable())
    return Result::refuse("bad_timing");
  output.pin = *pin;
  output.channels = static_cast<uint8_t>(channels);
  if (const uint32_t most = most_pixels(output); output.pixels > most)
    return Result::refuse("bad_length", most);
  return Result::accept();
}

}  // namespace ws28xx
