#include "wipe.h"

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

constexpr uint16_t MAX_WIPE_MS = 60'000;
constexpr uint8_t MAX_SOFTNESS = 100;

}  // namespace

Wipe Wipe::with(const WipeChange &change) const {
  return {
      .length_ms = change.length_ms.value_or(this->length_ms),
      .style = change.style ? static_cast<WipeStyle>(*change.style) : this->style,
      .steps = change.steps.value_or(this->steps),
      .softness = change.softness.value_or(this->softness),
  };
}

Switching Switching::plain(std::optional<uint32_t> transition_ms, Micros now) {
  Switching switching;
  switching.span = {now, transition_ms.value_or(0) * MILLISECOND};
  return switching;
}

WipeChange read_wipe(RecordReader &outer) {
  WipeChange change;
  RecordReader reader(outer.bytes());
  while (reader.next()) {
    switch (reader.field()) {
      case WIPE_STYLE: reader.read(change.style, static_cast<uint8_t>(WipeStyle::DISSOLVE)); break;
      case WIPE_LENGTH_MS: reader.read(change.length_ms, MAX_WIPE_MS); break;
      case WIPE_STEPS: reader.read(change.steps); break;
      case WIPE_SOFTNESS: reader.read(change.softness, MAX_SOFTNESS); break;
      default: reader.reject();
    }
  }
  outer.require(reader.ok());
  return change;
}

Bytes write_wipe(const Wipe &wipe) {
  RecordWriter writer;
  writer.number(WIPE_STYLE, static_cast<uint8_t>(wipe.style));
  writer.number(WIPE_LENGTH_MS, wipe.length_ms);
  writer.number(WIPE_STEPS, wipe.steps);
  writer.number(WIPE_SOFTNESS, wipe.softness);
  return writer.finish();
}

}  // namespace ws28xx
