#include "light_state.h"

namespace ws28xx {
namespace {

enum LightField : uint8_t {
  LIGHT_ID = 1,
  LIGHT_ON,
  LIGHT_BRIGHTNESS,
  LIGHT_COLOR,
  LIGHT_KELVIN,
  LIGHT_TRANSITION,
  LIGHT_FLASHES,
};

uint64_t pack(Rgb16 color) { return (uint64_t{color.r} << 32) | (uint64_t{color.g} << 16) | color.b; }

Rgb16 read_color(RecordReader &reader) {
  uint64_t packed = 0;
  reader.read(packed, pack({FULL, FULL, FULL}));
  return {static_cast<uint16_t>(packed >> 32), static_cast<uint16_t>(packed >> 16), static_cast<uint16_t>(packed)};
}

}  // namespace

void LightState::apply(const LightCommand &command) {
  this->on = command.on.value_or(this->on);
  this->brightness = command.brightness.value_or(this->brightness);
  if (command.color) {
    this->color = *command.color;
    this->kelvin = command.kelvin;
  }
}

std::optional<LightCommand> read_light_command(ByteView record) {
  LightCommand command;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case LIGHT_ID: reader.read(command.light); break;
      case LIGHT_ON: reader.read(command.on); break;
      case LIGHT_BRIGHTNESS: reader.read(command.brightness); break;
      case LIGHT_COLOR: command.color = read_color(reader); break;
      case LIGHT_KELVIN: reader.read(command.kelvin); break;
      case LIGHT_TRANSITION: reader.read(command.transition_ms); break;
      case LIGHT_FLASHES: reader.read(command.flashes); break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || command.brightness == 0)
    return std::nullopt;
  return command;
}

Bytes write_light_state(uint64_t light, const LightState &state) {
  RecordWriter writer;
  writer.number(LIGHT_ID, light);
  writer.number(LIGHT_ON, state.on ? 1 : 0);
  writer.number(LIGHT_BRIGHTNESS, state.brightness);
  writer.number(LIGHT_COLOR, pack(state.color));
  if (state.kelvin != 0)
    writer.number(LIGHT_KELVIN, state.kelvin);
  return writer.finish();
}

}  // namespace ws28xx
