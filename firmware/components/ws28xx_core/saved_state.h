// What outlives a power cut, kept so that a cut in the middle of a save loses only that save.
#pragma once

#include <cstddef>
#include <cstdint>

#include "edges.h"
#include "record.h"

namespace ws28xx {

/// Its records are as docs/protocol.md defines them.
struct Snapshot {
  Bytes layout;
  Bytes lights;
  /// The effects and palettes that the lights refer to.
  Bytes assets;
  uint64_t clock{0};
  /// How many boots in a row lit the strips and ended soon after.
  uint8_t short_boots{0};
};

class SavedState {
 public:
  explicit SavedState(Store &store) : store_(store) {}

  /// Returns the newest whole snapshot, or an empty one. Call it before save().
  Snapshot load();
  bool save(const Snapshot &snapshot);

 private:
  Store &store_;
  uint64_t sequence_{0};
  size_t next_slot_{0};
};

}  // namespace ws28xx
