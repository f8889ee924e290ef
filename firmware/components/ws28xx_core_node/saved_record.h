// What one slot of the store holds. See docs/developers/protocol.md.
#pragma once

#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/record.h"

namespace ws28xx {

/// What belongs to no light. Every record repeats it, so that it needs no write of its own.
struct NodeState {
  uint64_t clock{0};
  /// How many boots in a row lit the strips and ended soon after.
  uint8_t short_boots{0};
  bool takes_streams{false};
  /// The first pins of the strips that a motion sensor is still to turn off.
  uint64_t lit_by_motion{0};
};

/// A layout's record is of version 1, which release 0.1.0 can start from too.
enum class SavedVersion : uint8_t { LAYOUT = 1, PART = 2 };

/// It has a layout, or one light, or one asset, or only the node's state. One of release 0.1.0 has all that there is.
struct SavedRecord {
  SavedVersion version{SavedVersion::PART};
  uint64_t sequence{0};
  NodeState node_state;
  ByteView layout;
  /// Each holds its items as field 1.
  ByteView lights;
  ByteView assets;
};

/// The views point into `data`. Returns nothing for what was cut short, or is of another version.
std::optional<SavedRecord> read_saved_record(ByteView data, SavedVersion version);
/// Here `lights` and `assets` are one bare item each. It allocates little more than the record's size.
Bytes write_saved_record(const SavedRecord &record);

/// Returns the first of a list's items that `matches`, or nothing.
template<typename Matches> ByteView find_item(ByteView list, Matches matches) {
  for (RecordReader items(list); items.next();) {
    if (items.field() == 1 && matches(items.bytes()))
      return items.bytes();
  }
  return {};
}

}  // namespace ws28xx
