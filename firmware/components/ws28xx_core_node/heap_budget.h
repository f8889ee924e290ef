// How much of the heap a layout takes besides its pixels.
//
// A failed `new` restarts the board. So a layout is accepted only if its peak fits, and whatever allocates asks
// Memory::has_block() first: for its large blocks, and for WORKING_BYTES to cover the small ones.
#pragma once

#include <cstddef>

#include "../ws28xx_core_layout/layout.h"

namespace ws28xx {

/// More than one command, one save or one report takes in small blocks.
constexpr size_t WORKING_BYTES = 6 * 1024;

/// One strip with one light is not counted against Memory::available(), so that any node can have that.
constexpr size_t FIRST_LIGHT_BYTES = 3 * 1024;
/// What Memory::available() has to leave for us. A change of layout looks for working room while it is using some.
constexpr size_t OWN_RESERVE_BYTES = (2 * WORKING_BYTES) + FIRST_LIGHT_BYTES;

struct HeapBudget {
  /// For as long as the layout runs.
  size_t lasting{0};
  /// With effects, looks and notifications on every light, while it is being replaced or all of them wipe.
  size_t peak{0};
};

HeapBudget heap_budget_of(const Layout &layout, size_t record_bytes);

constexpr size_t base64_size(size_t bytes) { return (bytes + 2) / 3 * 4; }

/// A light's part of a report with the longest names, and with ordinary ones.
constexpr size_t MAX_LIGHT_TEXT = 420;
constexpr size_t USUAL_LIGHT_TEXT = 160;

/// The room that the lights' report starts with: enough for one strip's lights to take the longest names at once.
size_t lights_text_room(size_t lights, size_t most_on_a_strip);

}  // namespace ws28xx
