#include "playback.h"

#include <algorithm>

#include "../ws28xx_core_base/clock.h"

namespace ws28xx {
namespace {

uint32_t slider_fraction(uint32_t position, uint32_t default_fraction) {
  if (position <= SLIDER_MIDDLE)
    return ((default_fraction * position) + (SLIDER_MIDDLE / 2)) / SLIDER_MIDDLE;
  const uint32_t beyond = (COMPLETE - default_fraction) * (position - SLIDER_MIDDLE);
  return default_fraction + ((beyond + (SLIDER_MIDDLE / 2)) / SLIDER_MIDDLE);
}

}  // namespace

int64_t Playback::time_at(int64_t shared) const {
  return std::clamp<int64_t>(this->phase + ((shared - this->since) * this->speed / NORMAL_SPEED), 0, MAX_CLOCK);
}

EffectInputs Playback::inputs(Rgb16 color, int64_t shared) const {
  EffectInputs inputs;
  inputs.bytecode = this->effect->bytecode;
  if (inputs.bytecode.empty())
    inputs.picture = this->effect->picture();
  inputs.palette = (this->palette ? this->palette : this->effect)->palette;
  inputs.color = color;
  inputs.extra_colors = this->extra_colors;
  // 65536 / 1,000,000 in its lowest terms.
  inputs.time = this->time_at(shared) * 1024 / 15625;
  for (size_t i = 0; i < this->sliders.size(); i++)
    inputs.sliders[i] = slider_fraction(this->sliders[i], this->effect->slider_defaults[i]);
  return inputs;
}

}  // namespace ws28xx
