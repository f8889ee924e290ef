// The effect machine alone, as functions that the emulator can call.
#include "ws28xx_core_effects/machine.h"

namespace {

ws28xx::Machine machine;

}  // namespace

extern "C" {

void start_frame(const uint8_t *bytecode, size_t size, const uint8_t *palette, size_t palette_size, const int64_t *time,
                 uint32_t length, const uint32_t *sliders) {
  machine.start_frame({{bytecode, size},
                       *time,
                       length,
                       {0xFFFF, 0x8000, 0x2000},
                       {palette, palette_size},
                       {sliders[0], sliders[1], sliders[2], sliders[3]}});
}

const char *check(const uint8_t *bytecode, size_t size) { return ws28xx::verify({bytecode, size}); }

void render(ws28xx::Rgb16 *pixels, size_t count) { machine.render(0, {pixels, count}); }
}
