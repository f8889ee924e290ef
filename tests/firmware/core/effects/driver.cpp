// The machine on standard input and output, for tests. Each line is a frame:
//   BYTECODE PALETTE TIME LENGTH RED GREEN BLUE SLIDER SLIDER SLIDER SLIDER FIRST COUNT WIDTH MICROS
// A WIDTH other than 0 lays the pixels out in rows. MICROS is the time of day, or -1.
// Bytes are hex after an "x". The answer is "refused REASON", or three numbers for each pixel.
#include <iostream>
#include <memory>
#include <string>
#include <vector>

#include "ws28xx_core_effects/machine.h"

namespace {

std::vector<uint8_t> from_hex(const std::string &text) {
  std::vector<uint8_t> bytes(text.size() / 2);
  for (size_t k = 0; k < bytes.size(); k++) {
    bytes[k] = static_cast<uint8_t>(std::stoi(text.substr(1 + (2 * k), 2), nullptr, 16));
  }
  return bytes;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  const auto machine = std::make_unique<ws28xx::Machine>();
  std::string bytecode_text;
  std::string palette_text;
  while (std::cin >> bytecode_text >> palette_text) {
    const auto bytecode = from_hex(bytecode_text);
    const auto palette = from_hex(palette_text);
    ws28xx::EffectInputs inputs;
    inputs.bytecode = bytecode;
    inputs.palette = palette;
    std::cin >> inputs.time >> inputs.length >> inputs.color.r >> inputs.color.g >> inputs.color.b;
    for (uint32_t &slider : inputs.sliders) {
      std::cin >> slider;
    }
    uint32_t first = 0;
    size_t count = 0;
    uint32_t width = 0;
    int64_t time_of_day = 0;
    std::cin >> first >> count >> width >> time_of_day;
    const ws28xx::Rows rows(width, width == 0 ? 0 : inputs.length / width);
    inputs.places = width == 0 ? nullptr : &rows;
    machine->wall_clock() = {};
    if (time_of_day >= 0)
      machine->wall_clock().set(time_of_day, 0);

    const char *reason = ws28xx::verify(bytecode);
    if (reason == nullptr && !palette.empty())
      reason = ws28xx::verify_palette(palette);
    if (reason != nullptr) {
      std::cout << "refused " << reason << std::endl;
      continue;
    }
    std::vector<ws28xx::Rgb16> pixels(count);
    machine->start_frame(inputs);
    machine->render(first, pixels);
    for (const ws28xx::Rgb16 &pixel : pixels) {
      std::cout << pixel.r << ' ' << pixel.g << ' ' << pixel.b << ' ';
    }
    std::cout << std::endl;
  }
}
