// The node's own effect machine as WebAssembly, for the card's previews. `scripts/card-machine` builds it.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "ws28xx_core_lights/light_state.h"

namespace {

constexpr size_t MAX_RECORD_BYTES = 8192;
constexpr size_t MAX_PIXELS = 256;

std::array<uint8_t, MAX_RECORD_BYTES> record;
std::array<ws28xx::Rgb16, MAX_PIXELS> pixels;
ws28xx::LightState light;
ws28xx::Machine machine;
alignas(std::max_align_t) std::array<std::byte, 4 * MAX_RECORD_BYTES> heap;
size_t heap_used = 0;

}  // namespace

#ifdef __wasm__
// Each command starts on an empty heap. With these three, the module needs nothing of a system.
void *operator new(size_t bytes) {
  bytes = (bytes + alignof(std::max_align_t) - 1) / alignof(std::max_align_t) * alignof(std::max_align_t);
  if (bytes > heap.size() - heap_used)
    __builtin_trap();
  return &heap[std::exchange(heap_used, heap_used + bytes)];
}
void operator delete(void * /*block*/) noexcept {}
void std::__libcpp_verbose_abort(const char * /*format*/, ...) { __builtin_trap(); }
#endif

/// Where to put the command to a light that `obey` reads.
[[clang::export_name("record")]] uint8_t *record_address() { return record.data(); }

/// Returns whether a node would have accepted it.
[[clang::export_name("obey")]] bool obey(size_t bytes) {
  light = {};
  heap_used = 0;
  ws28xx::AssetPool assets;
  ws28xx::LightCommand command;
  if (bytes > record.size() || !read_light_command(std::span(record).first(bytes), assets, command).accepted())
    return false;
  light.apply(command, 0);
  return true;
}

/// The time of day, for clocks. It stands still.
[[clang::export_name("set_hour")]] void set_hour(double hour) {
  machine.wall_clock().set(static_cast<ws28xx::Micros>(hour * 3600 * ws28xx::SECOND), 0);
}

/// Returns where the frame is: red, green and blue for each pixel in rows, as perceptual levels of 16 bits.
/// A strip effect runs to the right.
[[clang::export_name("frame")]] const ws28xx::Rgb16 *frame(uint32_t width, uint32_t height, double seconds) {
  pixels.fill(light.shade.color);
  const uint32_t count = width * height;
  if (!light.playback.effect || count == 0 || count > pixels.size())
    return pixels.data();
  const ws28xx::Rows rows(width, height);
  ws28xx::EffectInputs inputs = light.playback.inputs(light.shade.color, static_cast<int64_t>(seconds * 1e6));
  inputs.places = &rows;
  inputs.length = ws28xx::is_matrix_effect(inputs.bytecode) ? count : width;
  machine.start_frame(inputs);
  machine.render(0, std::span(pixels).first(inputs.length));
  for (uint32_t done = inputs.length; done < count; done += width)
    std::copy_n(pixels.begin(), width, pixels.begin() + done);
  return pixels.data();
}
