#include "input_layout.h"

#include <algorithm>

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

constexpr uint32_t MAX_ON_SECONDS = 24 * 60 * 60;

}  // namespace

bool InputLayout::controls(uint64_t strip) const {
  return this->all_strips || std::ranges::find(this->strips, strip) != this->strips.end();
}

bool read_input(ByteView record, InputLayout &input) {
  std::optional<uint8_t> pin;
  size_t strips = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case INPUT_ID: reader.read(input.id); break;
      case INPUT_NAME: reader.label(); break;
      case INPUT_PIN: reader.read(pin); break;
      case INPUT_KIND: reader.read(input.wiring.kind, static_cast<uint8_t>(InputKind::MOTION)); break;
      case INPUT_PULL: reader.read(input.wiring.pull, static_cast<uint8_t>(Pull::DOWN)); break;
      case INPUT_INVERTED: reader.read(input.wiring.inverted); break;
      case INPUT_STRIPS:
        reader.require(strips < input.strips.size());
        if (reader.ok())
          reader.read(input.strips[strips++]);
        break;
      case INPUT_ALL_STRIPS: reader.read(input.all_strips); break;
      case INPUT_ON_SECONDS: reader.read(input.on_seconds, MAX_ON_SECONDS); break;
      default: reader.reject();
    }
  }
  input.wiring.pin = pin.value_or(0);
  return reader.ok() && pin;
}

}  // namespace ws28xx
