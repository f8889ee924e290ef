#include "../ws28xx_core_base/optimize_for_speed.h"

#include "machine.h"

#include <cstring>
#include <type_traits>

#include "kernels.h"
#include "picture.h"

namespace ws28xx {
namespace {

using op::Fixed;
using op::Kernel;
using op::LANE_GROUP;

#define WS28XX_FRAME_KERNEL(name, outputs, inputs, vectors, cost) op::run_once<op::name, outputs, inputs>,
#define WS28XX_PIXEL_KERNEL(name, outputs, inputs, vectors, cost) \
  op::run_over_chunk<op::name, outputs, inputs, vectors, cost>,
constexpr Kernel FRAME_KERNELS[] = {WS28XX_OPCODES(WS28XX_FRAME_KERNEL)};
constexpr Kernel PIXEL_KERNELS[] = {WS28XX_OPCODES(WS28XX_PIXEL_KERNEL)};
#undef WS28XX_FRAME_KERNEL
#undef WS28XX_PIXEL_KERNEL

WS28XX_INLINE void run(const Kernel *kernels, std::span<const uint8_t> code, Machine::State &state) {
  const uint8_t *end = code.data() + code.size();
  for (const uint8_t *instruction = code.data(); instruction != end;) {
    instruction = kernels[*instruction](instruction, state);
  }
}

Fixed from_level(uint16_t level) { return level == UINT16_MAX ? op::ONE : level; }

void put_extra_colors(const ExtraColors &colors, Fixed *to) {
  for (const std::optional<Rgb16> &color : colors) {
    if (color) {
      to[0] = from_level(color->r);
      to[1] = from_level(color->g);
      to[2] = from_level(color->b);
    }
    to += 3;
  }
}

WS28XX_INLINE void to_level(Fixed a, uint16_t &level) {
  level = static_cast<uint16_t>(a);
  if (op::bits(a) > UINT16_MAX) [[unlikely]]
    level = static_cast<uint16_t>(~(a >> 31));
}

void to_pixels(const Fixed *red, const Fixed *green, const Fixed *blue, Rgb16 *pixels, size_t count) {
  const auto convert = [&](size_t lane) __attribute__((always_inline)) {
    to_level(red[lane], pixels[lane].r);
    to_level(green[lane], pixels[lane].g);
    to_level(blue[lane], pixels[lane].b);
  };
  in_groups<LANE_GROUP>(count, convert, red, green, blue, pixels);
}

// A picture runs no instructions, so its frame is kept in a register and takes no memory of its own.
constexpr size_t PICTURE_VECTOR = 2;
static_assert(std::is_trivially_copyable_v<PictureFrame> && sizeof(PictureFrame) <= sizeof(Machine::State::vectors[0]));

[[gnu::noinline]] void start_picture(const EffectInputs &inputs, Machine::State &state) {
  PictureFrame frame;
  frame.start(inputs);
  std::memcpy(state.vectors[PICTURE_VECTOR], &frame, sizeof(frame));
}

[[gnu::noinline]] void render_picture(uint32_t first, std::span<Rgb16> out, Machine::State &state) {
  PictureFrame frame;
  std::memcpy(static_cast<void *>(&frame), state.vectors[PICTURE_VECTOR], sizeof(frame));
  frame.render(first, out, state.palette, state.vectors[0], state.vectors[1]);
}

}  // namespace

void Machine::start_frame(const EffectInputs &inputs) {
  State &state = this->state_;
  const Sections program = Sections::of(inputs.bytecode);
  this->pixel_code_ = program.pixel_code;
  this->result_ = program.result;

  // The compiler relies on each input's range.
  const op::Long time = op::split(inputs.time < 0 ? 0 : static_cast<uint64_t>(inputs.time) & format::MAX_TIME);
  const uint32_t length =
      inputs.length > format::MAX_LENGTH ? format::MAX_LENGTH : op::maximum(op::wrap(inputs.length), 1);
  const op::Color color{from_level(inputs.color.r), from_level(inputs.color.g), from_level(inputs.color.b)};
  state.scalars[format::INPUT_TIME] = time.low;
  state.scalars[format::INPUT_TIME_HIGH] = time.high;
  state.scalars[format::INPUT_LENGTH] = op::wrap(length << 16);
  state.scalars[format::INPUT_RED] = color.r;
  state.scalars[format::INPUT_GREEN] = color.g;
  state.scalars[format::INPUT_BLUE] = color.b;
  for (size_t k = 0; k < format::MAX_SLIDERS; k++) {
    state.scalars[format::INPUT_SLIDERS + k] = inputs.sliders[k] > op::ONE ? op::ONE : op::wrap(inputs.sliders[k]);
  }

  Fixed *constant = &state.scalars[format::FIRST_CONSTANT];
  for (size_t at = 0; at < program.constants.size(); at += sizeof(Fixed)) {
    const uint8_t *bytes = &program.constants[at];
    *constant++ = op::wrap(bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (uint32_t{bytes[3]} << 24));
  }
  if (program.has_extra_colors())
    put_extra_colors(inputs.extra_colors, &state.scalars[format::FIRST_CONSTANT]);

  state.first_pixel = 0;
  state.pixel_width = ((1U << 31) + length - 1) / length;
  state.length = length;
  state.places = inputs.places;
  state.palette.load(inputs.palette, color);
  if (!inputs.picture.empty())
    start_picture(inputs, state);
  run(FRAME_KERNELS, program.frame_code, state);
}

void Machine::render(uint32_t first, std::span<Rgb16> out) {
  State &state = this->state_;
  if (this->result_.empty()) [[unlikely]] {
    render_picture(first, out, state);
    return;
  }
  for (size_t done = 0; done < out.size(); done += CHUNK) {
    const size_t count = out.size() - done < CHUNK ? out.size() - done : CHUNK;
    state.first_pixel = first + static_cast<uint32_t>(done);
    state.lanes = (count + LANE_GROUP - 1) / LANE_GROUP * LANE_GROUP;
    run(PIXEL_KERNELS, this->pixel_code_, state);

    const auto result = this->result_;
    to_pixels(state.vectors[result[0]], state.vectors[result[1]], state.vectors[result[2]], &out[done], count);
  }
}

}  // namespace ws28xx
