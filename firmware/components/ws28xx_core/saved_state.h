// What outlives a power cut, kept so that a cut in the middle of a save loses only that save.
#pragma once

#include <cstddef>
#include <cstdint>

#include "edges.h"
#include "record.h"

namespace ws28xx {

/// Records, as docs/protocol.md defines them.
struct Snapshot {
  Bytes layout;
  Bytes lights;
};

class SavedState {
 public:
  explicit SavedState(Store &store) : store_(store) {}

  /// Returns the newest whole snapshot, or an empty one. Call it before save().
  Snapshot load();
  bool save(ByteView layout, ByteView lights);

 private:
  Store &store_;
  uint64_t sequence_{0};
  size_t next_slot_{0};
};

}  // namespace ws28xx
