#include "press_log.h"

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

// Enough for a client to connect again. Any later, an automation would surprise whoever pressed.
constexpr Micros KEPT_FOR = 30 * SECOND;

}  // namespace

void PressLog::add(uint64_t input, Gesture gesture, Micros now) {
  if (this->presses_.size() == MAX_PRESSES)
    this->presses_.erase(this->presses_.begin());
  this->presses_.push_back({input, now, ++this->serial_, gesture});
}

bool PressLog::forget_old(Micros now) {
  return std::erase_if(this->presses_, [now](const Press &press) { return now - press.at >= KEPT_FOR; }) != 0;
}

void PressLog::write(RecordWriter &inputs) const {
  for (const Press &press : this->presses_) {
    RecordWriter writer;
    writer.number(PRESS_SERIAL, press.serial);
    writer.number(PRESS_INPUT, press.input);
    writer.number(PRESS_GESTURE, static_cast<uint8_t>(press.gesture));
    inputs.bytes(INPUTS_PRESSES, writer.finish());
  }
}

}  // namespace ws28xx
