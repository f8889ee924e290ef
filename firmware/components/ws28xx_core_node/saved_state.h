// What outlives a power cut. The layout, each light and each asset have a slot of their own, so that a save writes
// only what has changed. A new record never goes over the one that it replaces, so a cut loses only that record.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "../ws28xx_core_effects/assets.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "saved_record.h"
#include "strip.h"

namespace ws28xx {

class SavedState final : public AssetSource {
 public:
  SavedState(Store &store, Memory &memory) : store_(store), memory_(memory) {}

  /// Finds the newest whole records, and returns the layout. Call it before anything else.
  Bytes load(NodeState &node_state);
  /// These give nothing for what was never saved. Call end_loading() after the last.
  Bytes read_light(uint64_t light);
  Bytes read_asset(uint32_t checksum) override;
  void end_loading();

  /// Writes the lights that differ from their records. If none does, it writes the node's state alone if it is `due`.
  bool save_lights(const std::vector<Strip> &strips, const NodeState &node_state, bool due);
  /// Save the lights first: a record of release 0.1.0 has them beside the layout.
  bool save_layout(ByteView layout, const NodeState &node_state);

 private:
  enum class Kind : uint8_t { UNKNOWN, NODE_STATE, LIGHT, ASSET };

  struct Part {
    /// A light's id, or the checksum of an asset or a playlist.
    uint64_t key{0};
    uint32_t fingerprint{0};
    Kind kind{Kind::UNKNOWN};
    /// Whether it is the newest record of something that exists. If not, its slot is free.
    bool is_live{false};
    bool is_needed{false};
  };

  static Part part_in(const SavedRecord &record);
  void load_parts_(NodeState &node_state);
  Part *find_live_(const Part &wanted);
  Bytes read_(Kind kind, uint64_t key);
  bool save_light_(uint64_t light, LightState state, const NodeState &node_state);
  bool save_playlist_(const Playlist &playlist, const NodeState &node_state);
  bool save_assets_of_(const Playback &playback, const NodeState &node_state);
  bool save_asset_(ByteView asset, uint32_t checksum, const NodeState &node_state);
  bool may_have_record_(uint64_t light) const;
  bool save_part_(SavedRecord record);

  Store &store_;
  Memory &memory_;
  uint64_t sequence_{0};
  size_t next_layout_slot_{0};
  /// One for each slot after the layout's.
  std::vector<Part> parts_;
  /// While loading, the layout's slot.
  Bytes base_data_;
  SavedRecord base_;
  bool base_has_lights_{false};
};

}  // namespace ws28xx
