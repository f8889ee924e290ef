#include "output_layout.h"

#include <algorithm>
#include <string_view>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

constexpr uint32_t MAX_MICROAMPS = 80'000;

bool read_timing(ByteView record, Timing &timing) {
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case TIMING_T0H_NS: reader.read(timing.t0h_ns); break;
      case TIMING_T0L_NS: reader.read(timing.t0l_ns); break;
      case TIMING_T1H_NS: reader.read(timing.t1h_ns); break;
      case TIMING_T1L_NS: reader.read(timing.t1l_ns); break;
      case TIMING_RESET_NS: reader.read(timing.reset_ns); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

bool read_order(ByteView letters, ByteOrder &order) {
  constexpr std::string_view COLORS = "RGB";
  if (!std::is_permutation(letters.begin(), letters.end(), COLORS.begin(), COLORS.end()))
    return false;
  for (size_t i = 0; i < order.size(); i++)
    order[i] = static_cast<uint8_t>(COLORS.find(static_cast<char>(letters[i])));
  return true;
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
      default: reader.reject();
    }
  }
  if (!reader.ok() || !pin)
    return Result::malformed();
  if (output.pixels == 0 || output.pixels > MAX_PIXELS)
    return Result::refuse("bad_length", MAX_PIXELS);
  if (output.skipped > MAX_SKIPPED)
    return Result::refuse("too_many_skipped", MAX_SKIPPED);
  if (channels != COLOR_CHANNELS || !read_order(order, output.order))
    return Result::refuse("bad_order");
  if (!output.timing.is_sendable())
    return Result::refuse("bad_timing");
  output.pin = *pin;
  return Result::accept();
}

}  // namespace ws28xx
