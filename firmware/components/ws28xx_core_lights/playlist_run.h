// A light's way through a playlist. The light's Playback gives the time, and its own settings lie over the items'.
#pragma once

#include <algorithm>
#include <cstdint>

#include "../ws28xx_core_base/time_span.h"
#include "playlist.h"

namespace ws28xx {

struct PlaylistRun {
  /// With none, the functions that say what shows return what they are given.
  PlaylistRef playlist;
  uint32_t seed{0};
  // The turn that shows, which stays while the light is off. There is none before the first catch_up().
  // It is not an optional Turn, because every light has room for this.
  bool has_turn{false};
  uint8_t item_number{0};
  int64_t turn_begins{0};

  /// Goes to the turn that is due, which is a new start for `own`.
  void catch_up(Playback &own, int64_t shared);
  /// Moves `own` on to the end of the turn that it is in at this time.
  void skip(Playback &own, int64_t shared) const;

  // These need a playlist.
  const PlaylistItem &item() const { return this->playlist->items[this->item_number]; }
  /// How long the item takes to fade in.
  uint32_t transition_ms() const { return std::min(this->playlist->transition_ms, this->item().duration_ms); }
  Turn turn_due(const Playback &own, int64_t shared) const;
  bool is_over(const Playback &own, int64_t shared) const;
  /// When on the shared clock the playlist reaches a time of its own. One that stands still is there already.
  static int64_t moment_of(const Playback &own, int64_t time);

  Playback playback_of(const Playback &own) const;
  Shade shade_of(const Shade &own) const { return this->playlist ? this->item().shade.value_or(own) : own; }
  uint8_t brightness_of(uint8_t own) const;

  /// Adds its fields to a Light record.
  void write(RecordWriter &light) const;
};

}  // namespace ws28xx
