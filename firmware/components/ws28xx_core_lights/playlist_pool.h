// Reads playlists. Lights that play the same one share one copy.
//
// No layout's budget keeps room for a playlist, or nodes without one would drive fewer pixels. So, like painted pixels,
// a playlist and its assets are taken only if Memory::available() has room for them.
#pragma once

#include <cstddef>
#include <forward_list>
#include <memory>

#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_effects/assets.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "playlist.h"

namespace ws28xx {

constexpr size_t MAX_PLAYLIST_BYTES = 8 * 1024;
constexpr size_t MAX_PLAYLIST_ASSET_BYTES = 24 * 1024;

class PlaylistPool {
 public:
  /// `working_bytes` stay free in one piece beside all that it takes.
  PlaylistPool(AssetPool &assets, Memory &memory, size_t working_bytes)
      : assets_(assets), memory_(memory), working_bytes_(working_bytes) {}

  /// Takes an Assets record, for a playlist to refer to. In one command they would take three times their size.
  Result load_assets(ByteView record);
  /// Lets go of the loaded assets that no playlist uses.
  void release_assets() { this->loaded_.clear(); }

  /// Verifies a record or looks up a reference. An empty record gives null.
  Result take(ByteView record, PlaylistRef &playlist);

 private:
  Result load_asset_(ByteView record);
  Result take_asset_(ByteView record, AssetRef &asset);
  Result read_(ByteView record, PlaylistRef &playlist);
  Result read_item_(ByteView record, PlaylistItem &item);
  PlaylistRef find_(uint32_t checksum);
  bool has_room_for_(size_t bytes);

  AssetPool &assets_;
  Memory &memory_;
  size_t working_bytes_;
  std::forward_list<AssetRef> loaded_;
  std::forward_list<std::weak_ptr<const Playlist>> playlists_;
};

}  // namespace ws28xx
