// Turns each operation, a plain function of numbers, into instructions: one that runs it once, and one for each
// form in which it runs over a chunk of pixels.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "../ws28xx_core_base/unrolled.h"
#include "fixed.h"
#include "hsv.h"
#include "machine.h"
#include "noise.h"
#include "polar.h"
#include "waves.h"

namespace ws28xx::op {

/// Runs an instruction, and returns the next.
using Kernel = const uint8_t *(*)(const uint8_t *instruction, Machine::State &state);

/// Instructions run over a multiple of this many pixels, so that their loops can be unrolled with no remainder.
constexpr size_t LANE_GROUP = 8;
static_assert(Machine::CHUNK % LANE_GROUP == 0);

/// What an operation may need besides its inputs. It takes this, or its NoiseCache, as a first argument.
struct Cursor : NoiseCache {
  WS28XX_INLINE explicit Cursor(const Machine::State &state)
      : state(state),
        palette(state.palette),
        index(state.first_pixel << 16),
        width(state.pixel_width),
        middle((state.first_pixel * state.pixel_width) + (state.pixel_width / 2)) {}

  WS28XX_INLINE void advance() {
    this->index += ONE;
    this->middle += this->width;
  }

  const Machine::State &state;
  const Palette &palette;
  uint32_t index;
  uint32_t width;
  uint32_t middle;
};

WS28XX_INLINE Fixed index(Cursor &cursor) { return wrap(cursor.index); }
WS28XX_INLINE Fixed position(Cursor &cursor) { return wrap(cursor.middle >> 15); }
WS28XX_INLINE Color palette(Cursor &cursor, Fixed a) { return cursor.palette.cycle(a); }
WS28XX_INLINE Color gradient(Cursor &cursor, Fixed a) { return cursor.palette.ramp(a); }
WS28XX_INLINE Color uneven_palette(Cursor &cursor, Fixed a) { return cursor.palette.uneven_cycle(a); }
WS28XX_INLINE Color uneven_gradient(Cursor &cursor, Fixed a) { return cursor.palette.uneven_ramp(a); }

WS28XX_INLINE Fixed width(Cursor &cursor) {
  const Places *places = cursor.state.places;
  return places == nullptr ? wrap(cursor.state.length << 16) : wrap(places->width << 16);
}
WS28XX_INLINE Fixed height(Cursor &cursor) {
  return cursor.state.places == nullptr ? ONE : wrap(cursor.state.places->height << 16);
}
WS28XX_INLINE Fixed hour(Cursor &cursor) { return cursor.state.wall_clock.hour(); }

// The places of a light that has none, and so is one row.
WS28XX_INLINE Fixed place_x(Cursor &cursor) { return position(cursor); }
WS28XX_INLINE Fixed place_y(Cursor & /*cursor*/) { return Places::MIDDLE; }
WS28XX_INLINE Fixed place_z(Cursor & /*cursor*/) { return Places::MIDDLE; }

/// The axis that a light's places are asked for, in an operation's stead.
template<auto Operation> inline constexpr auto AXIS_OF = nullptr;
template<> inline constexpr auto AXIS_OF<place_x> = Places::Axis::X;
template<> inline constexpr auto AXIS_OF<place_y> = Places::Axis::Y;
template<> inline constexpr auto AXIS_OF<place_z> = Places::Axis::Z;
template<auto Operation>
concept ReadsPlaces = std::is_enum_v<decltype(AXIS_OF<Operation>)>;

inline void read_places(Places::Axis axis, const Machine::State &state, Fixed *to) {
  // Not the register that holds the length, which bytecode may overwrite.
  const uint32_t length = state.length;
  const size_t count = state.first_pixel < length ? std::min<size_t>(state.lanes, length - state.first_pixel) : 0;
  if (count != 0)
    state.places->read(axis, state.first_pixel, {to, count});
  std::fill(to + count, to + state.lanes, Places::MIDDLE);
}

/// What takes an operation's place with an uneven palette. It is chosen once a chunk, so even ones pay nothing.
template<auto Operation> inline constexpr auto IF_UNEVEN = nullptr;
template<> inline constexpr auto IF_UNEVEN<palette> = uneven_palette;
template<> inline constexpr auto IF_UNEVEN<gradient> = uneven_gradient;
template<auto Operation>
concept ReadsPalette = std::is_pointer_v<decltype(IF_UNEVEN<Operation>)>;

/// Only the operation that takes a SquareCache has one.
struct SquareCursor : Cursor, SquareCache {
  using Cursor::Cursor;
};
template<auto Operation>
using CursorFor = std::conditional_t<std::is_invocable_v<decltype(Operation), SquareCache &, Fixed, Fixed, Fixed>,
                                     SquareCursor, Cursor>;

template<auto Operation, typename... Inputs> WS28XX_INLINE auto call(CursorFor<Operation> &cursor, Inputs... inputs) {
  if constexpr (std::is_invocable_v<decltype(Operation), Inputs...>) {
    return Operation(inputs...);
  } else {
    return Operation(cursor, inputs...);
  }
}

// The size of each array makes the compiler check the table of opcodes against the operation's result.
WS28XX_INLINE void store(Fixed *const (&to)[1], size_t lane, Fixed result) { to[0][lane] = result; }
WS28XX_INLINE void store(Fixed *const (&to)[2], size_t lane, Long result) {
  to[0][lane] = result.low;
  to[1][lane] = result.high;
}
WS28XX_INLINE void store(Fixed *const (&to)[3], size_t lane, Color result) {
  to[0][lane] = result.r;
  to[1][lane] = result.g;
  to[2][lane] = result.b;
}

template<auto Operation, size_t... Out, size_t... In>
WS28XX_INLINE void apply_once(const uint8_t *operands, Machine::State &state, std::index_sequence<Out...> /*outputs*/,
                              std::index_sequence<In...> /*inputs*/) {
  CursorFor<Operation> cursor(state);
  Fixed *const to[] = {&state.scalars[operands[Out]]...};
  store(to, 0, call<Operation>(cursor, state.scalars[operands[sizeof...(Out) + In]]...));
}

template<auto Operation, size_t Outputs, size_t Inputs>
const uint8_t *run_once(const uint8_t *instruction, Machine::State &state) {
  if constexpr (ReadsPalette<Operation>) {
    if (state.palette.is_uneven())
      return run_once<IF_UNEVEN<Operation>, Outputs, Inputs>(instruction, state);
  }
  apply_once<Operation>(instruction + 1, state, std::make_index_sequence<Outputs>{},
                        std::make_index_sequence<Inputs>{});
  return instruction + 1 + Outputs + Inputs;
}

/// An input that is the same for every pixel, or else one that has a value for each.
template<bool IsVector> struct Input {
  Fixed value;
  WS28XX_INLINE Input(const Machine::State &state, uint8_t index) : value(state.scalars[index]) {}
  WS28XX_INLINE Fixed at(size_t /*lane*/) const { return this->value; }
  WS28XX_INLINE void advance(size_t /*lanes*/) {}
};
template<> struct Input<true> {
  const Fixed *lanes;
  WS28XX_INLINE Input(const Machine::State &state, uint8_t index) : lanes(state.vectors[index]) {}
  WS28XX_INLINE Fixed at(size_t lane) const { return this->lanes[lane]; }
  WS28XX_INLINE void advance(size_t count) { this->lanes += count; }
};

template<auto Operation, size_t Unroll, size_t... Out, typename... Inputs>
WS28XX_INLINE void apply_to_lanes(const uint8_t *operands, Machine::State &state,
                                  std::index_sequence<Out...> /*outputs*/, Inputs... inputs) {
  CursorFor<Operation> cursor(state);
  Fixed *to[] = {state.vectors[operands[Out]]...};
  const Fixed *end = to[0] + state.lanes;
  do {
    WS28XX_UNROLL
    for (size_t lane = 0; lane < Unroll; lane++) {
      store(to, lane, call<Operation>(cursor, inputs.at(lane)...));
      cursor.advance();
    }
    (inputs.advance(Unroll), ...);
    ((to[Out] += Unroll), ...);
  } while (to[0] != end);
}

template<auto Operation, size_t Outputs, unsigned Vectors, size_t Unroll, size_t... In>
WS28XX_INLINE void apply_over_chunk(const uint8_t *operands, Machine::State &state,
                                    std::index_sequence<In...> /*inputs*/) {
  apply_to_lanes<Operation, Unroll>(operands, state, std::make_index_sequence<Outputs>{},
                                    Input<((Vectors >> In) & 1) != 0>(state, operands[Outputs + In])...);
}

template<auto Operation, size_t Outputs, size_t Inputs, unsigned Vectors, unsigned Cost>
const uint8_t *run_over_chunk(const uint8_t *instruction, Machine::State &state) {
  if constexpr (ReadsPalette<Operation>) {
    if (state.palette.is_uneven())
      return run_over_chunk<IF_UNEVEN<Operation>, Outputs, Inputs, Vectors, 3 * Cost>(instruction, state);
  }
  if constexpr (ReadsPlaces<Operation>) {
    if (state.places != nullptr) {
      read_places(AXIS_OF<Operation>, state, state.vectors[instruction[1]]);
      return instruction + 2;
    }
  }
  // Unrolling a dear operation would gain little, and crowd the cache that code runs from.
  constexpr size_t unroll = Cost <= 12 ? LANE_GROUP : Cost <= 32 ? LANE_GROUP / 2 : 1;
  apply_over_chunk<Operation, Outputs, Vectors, unroll>(instruction + 1, state, std::make_index_sequence<Inputs>{});
  return instruction + 1 + Outputs + Inputs;
}

}  // namespace ws28xx::op
