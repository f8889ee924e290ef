// Effects and looks that take turns. Like an effect it keeps no state: which item plays is a function of the time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_effects/playback.h"

namespace ws28xx {

constexpr size_t MAX_PLAYLIST_ITEMS = 50;

struct PlaylistItem {
  uint32_t duration_ms{0};
  /// Its place in time is not used.
  Playback playback;
  /// With none, it has the light's colour.
  std::optional<Shade> shade;
  uint16_t kelvin{0};
  /// A share of the light's brightness. For the item that a playlist ends on, the light's new brightness.
  std::optional<uint8_t> brightness;
  ByteView look;

  ByteView name() const {
    return this->look.empty() && this->playback.effect ? this->playback.effect->name : this->look;
  }
};

/// One item's turn, in microseconds of the playlist's own time.
struct Turn {
  uint8_t item{0};
  int64_t begins{0};
  int64_t ends{0};
};

/// The views point into `record`.
struct Playlist {
  Bytes record;
  uint32_t checksum{0};
  ByteView name;
  std::vector<PlaylistItem> items;
  uint32_t transition_ms{0};
  bool shuffles{false};
  /// How often it plays through, or 0 for ever.
  uint16_t repeats{0};
  /// With neither of these, the light stays with the item that played last.
  std::optional<PlaylistItem> end;
  bool turns_off{false};

  /// After the end, it is still the last turn.
  Turn turn_at(int64_t time, uint32_t seed) const;
  bool is_over(int64_t time) const { return this->repeats != 0 && time >= this->repeats * this->round_length_(); }
  /// A short record that stands for this one while the node has it.
  Bytes reference() const;

 private:
  int64_t round_length_() const;
};

using PlaylistRef = std::shared_ptr<const Playlist>;

}  // namespace ws28xx
