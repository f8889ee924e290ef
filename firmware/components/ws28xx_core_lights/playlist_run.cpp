#include "playlist_run.h"

#include <algorithm>

#include "../ws28xx_core_base/clock.h"
#include "../ws28xx_core_base/fields.h"

namespace ws28xx {
namespace {

// A command's time can be a little ahead of the node's clock, and a skip must not show the item before meanwhile.
int64_t playlist_time(const Playback &own, int64_t shared) { return own.time_at(std::max(shared, own.since)); }

}  // namespace

void PlaylistRun::catch_up(Playback &own, int64_t shared) {
  if (!this->playlist)
    return;
  const Turn due = this->turn_due(own, shared);
  if (this->has_turn && this->turn_begins != due.begins)
    own.starts++;
  this->has_turn = true;
  this->item_number = due.item;
  this->turn_begins = due.begins;
}

void PlaylistRun::skip(Playback &own, int64_t shared) const {
  // It is the same command, sent again.
  if (shared == own.since)
    return;
  own.phase = std::min<int64_t>(this->turn_due(own, shared).ends, MAX_CLOCK);
  own.since = shared;
}

Turn PlaylistRun::turn_due(const Playback &own, int64_t shared) const {
  return this->playlist->turn_at(playlist_time(own, shared), this->seed);
}

bool PlaylistRun::is_over(const Playback &own, int64_t shared) const {
  return this->playlist->is_over(playlist_time(own, shared));
}

int64_t PlaylistRun::moment_of(const Playback &own, int64_t time) {
  if (time <= own.phase || own.speed == 0)
    return own.since;
  const int64_t wait = (((time - own.phase) * NORMAL_SPEED) + own.speed - 1) / own.speed;
  return std::min<int64_t>(own.since + wait, MAX_CLOCK);
}

// It does not depend on when it is asked, so nodes that are in step draw the same pixels.
Playback PlaylistRun::playback_of(const Playback &own) const {
  if (!this->playlist)
    return own;
  Playback shown = this->item().playback;
  const int64_t begins = this->turn_begins;
  shown.since = moment_of(own, begins);
  shown.phase = std::min<int64_t>(std::max<int64_t>(0, own.phase - begins) * shown.speed / NORMAL_SPEED, MAX_CLOCK);
  const int speed = ((shown.speed * own.speed) + NORMAL_SPEED - 1) / NORMAL_SPEED;
  shown.speed = static_cast<uint16_t>(std::min<int>(speed, MAX_SPEED));
  if (own.palette)
    shown.palette = own.palette;
  for (size_t i = 0; i < shown.extra_colors.size(); i++) {
    if (own.extra_colors[i])
      shown.extra_colors[i] = own.extra_colors[i];
  }
  shown.axis = own.axis;
  shown.starts = own.starts;
  shown.is_the_strips = own.is_the_strips;
  shown.long_strip = own.long_strip;
  return shown;
}

uint8_t PlaylistRun::brightness_of(uint8_t own) const {
  if (!this->playlist || own == 0)
    return own;
  return static_cast<uint8_t>(std::max(1, ((own * this->item().brightness.value_or(255)) + 127) / 255));
}

void PlaylistRun::write(RecordWriter &light) const {
  if (!this->playlist)
    return;
  light.bytes(LIGHT_PLAYLIST, this->playlist->reference());
  light.number(LIGHT_SEED, this->seed);
  if (this->has_turn) {
    light.number(LIGHT_ITEM, this->item_number);
    light.bytes(LIGHT_ITEM_NAME, this->item().name());
  }
}

}  // namespace ws28xx
