#include "heap_budget.h"

#include <algorithm>

#include "../ws28xx_core_effects/assets.h"
#include "controls.h"
#include "strip.h"

namespace ws28xx {
namespace {

// The allocator's own bytes for each block.
constexpr size_t BLOCK_HEAD = 16;
// A light's fingerprint, and the entries for its record and its assets' in the saved state's index.
constexpr size_t INDEX_BYTES = 4 + (3 * 16);
// A light's look and its override.
constexpr size_t EXTRAS_BYTES = MAX_LABEL_BYTES + sizeof(LightState) + 24 + (2 * BLOCK_HEAD);
// An ordinary effect and a palette, with what holds them.
constexpr size_t ASSETS_BYTES = 1024;
constexpr size_t MAX_ASSETS_BYTES = MAX_POOL_BYTES * 3 / 2;

HeapBudget budget_of_inputs(const Layout &layout) {
  if (layout.inputs.empty())
    return {};
  const size_t lists = (layout.inputs.size() * sizeof(Input)) + (layout.strips.size() * sizeof(Controls::Controlled));
  const size_t lasting = lists + (PressLog::MAX_PRESSES * sizeof(PressLog::Press)) +
                         base64_size(Inputs::MAX_REPORT_BYTES) + (4 * BLOCK_HEAD);
  return {lasting, lasting + lists + (layout.inputs.capacity() * sizeof(InputLayout))};
}

size_t bytes_of(const Shape &shape) {
  const size_t boxes = shape.map ? shape.map->boxes.capacity() * sizeof(PointMap::Box) : 0;
  return sizeof(Shape) + BLOCK_HEAD + (shape.map ? sizeof(PointMap) + boxes + (2 * BLOCK_HEAD) : 0);
}

}  // namespace

size_t lights_text_room(size_t lights, size_t most_on_a_strip) {
  return std::min(lights * MAX_LIGHT_TEXT, (lights * USUAL_LIGHT_TEXT) + (most_on_a_strip * MAX_LIGHT_TEXT));
}

HeapBudget heap_budget_of(const Layout &layout, size_t record_bytes) {
  size_t lights = 0;
  size_t most_on_a_strip = 0;
  size_t lasting = record_bytes + base64_size(record_bytes);
  for (const StripLayout &strip : layout.strips) {
    lights += 1 + strip.segments.size();
    most_on_a_strip = std::max(most_on_a_strip, 1 + strip.segments.size());
    lasting += sizeof(Strip) + (strip.outputs.capacity() * sizeof(OutputLayout)) +
               (strip.segments.capacity() * sizeof(SegmentLayout)) + (4 * BLOCK_HEAD);
    lasting += strip.shape ? bytes_of(*strip.shape) : 0;
    for (const OutputLayout &output : strip.outputs) {
      for (const size_t bytes : {output.framing.header.size(), output.framing.trailer.size()})
        lasting += bytes == 0 ? 0 : bytes + BLOCK_HEAD;
    }
  }
  lasting += (lights * sizeof(StripLights::Entry)) + lights_text_room(lights, most_on_a_strip);

  const bool has_shape = std::ranges::any_of(layout.strips, [](const StripLayout &each) { return bool{each.shape}; });
  const size_t picture = has_shape ? MAX_PICTURE_BYTES : 0;
  const size_t in_use =
      (lights * (INDEX_BYTES + EXTRAS_BYTES)) + std::min((lights * ASSETS_BYTES) + picture, MAX_ASSETS_BYTES);
  // The next picture, beside the command that brings it or the two copies that saving it takes.
  const size_t arriving = 3 * picture;
  // The next layout as it arrives and as it is saved, its strips, and the lights of the strip that it changes.
  // WORKING_BYTES has room for one strip and one light.
  const auto further = [](size_t count) { return count - std::min<size_t>(count, 1); };
  const size_t changing = (2 * record_bytes) + (further(layout.strips.size()) * sizeof(Strip)) +
                          (further(most_on_a_strip) * sizeof(StripLights::Entry));
  // One for each light, and for each strip's painted pixels. They pass, so a change of layout can wait for their room.
  const size_t wiping = (lights + layout.strips.size()) * (sizeof(Wiper) + BLOCK_HEAD);
  const HeapBudget inputs = budget_of_inputs(layout);
  return {lasting + inputs.lasting, lasting + in_use + std::max({changing, wiping, arriving}) + inputs.peak};
}

}  // namespace ws28xx
