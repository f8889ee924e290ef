#include "memory_strip.h"

namespace esphome::memory_strip {

light::LightTraits MemoryStrip::get_traits() {
  light::LightTraits traits;
  traits.set_supported_color_modes({light::ColorMode::RGB});
  return traits;
}

light::ESPColorView MemoryStrip::get_view_internal(int32_t index) const {
  uint8_t *green = &this->bytes[3 * index];
  return {green + 1, green, green + 2, nullptr, &this->effect_data_[index], &this->correction_};
}

}  // namespace esphome::memory_strip
