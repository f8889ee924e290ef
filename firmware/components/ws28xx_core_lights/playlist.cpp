#include "playlist.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "../ws28xx_core_base/fields.h"
#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {
namespace {

using ItemOrder = std::array<uint8_t, MAX_PLAYLIST_ITEMS>;

int64_t length_of(const PlaylistItem &item) { return static_cast<int64_t>(item.duration_ms * MILLISECOND); }

ItemOrder listed_order() {
  ItemOrder order;
  std::iota(order.begin(), order.end(), uint8_t{0});
  return order;
}

ItemOrder random_order(size_t items, uint32_t seed, int64_t round) {
  ItemOrder order = listed_order();
  for (size_t last = items - 1; last > 0; last--) {
    // Neighbouring seeds and rounds must give unrelated orders.
    uint32_t dice = seed;
    for (const uint32_t part : {static_cast<uint32_t>(round), static_cast<uint32_t>(last), seed}) {
      dice = (dice ^ part) * 0x9E3779B1;
      dice ^= dice >> 15;
    }
    std::swap(order[last], order[dice % (last + 1)]);
  }
  return order;
}

// No item plays twice in a row, so two can only take turns.
ItemOrder shuffled_order(size_t items, uint32_t seed, int64_t round) {
  if (items <= 2 || round == 0)
    return random_order(items, seed, 0);
  ItemOrder order = random_order(items, seed, round);
  if (order[0] == random_order(items, seed, round - 1)[items - 1])
    std::swap(order[0], order[1]);
  return order;
}

}  // namespace

Turn Playlist::turn_at(int64_t time, uint32_t seed) const {
  const int64_t length = this->round_length_();
  if (this->repeats != 0)
    time = std::min(time, (this->repeats * length) - 1);
  const int64_t round = time / length;
  const ItemOrder order = this->shuffles ? shuffled_order(this->items.size(), seed, round) : listed_order();
  Turn turn{.ends = round * length};
  for (size_t i = 0; turn.ends <= time; i++)
    turn = {order[i], turn.ends, turn.ends + length_of(this->items[order[i]])};
  return turn;
}

Bytes Playlist::reference() const {
  RecordWriter writer;
  writer.bytes(PLAYLIST_NAME, this->name);
  writer.number(PLAYLIST_CHECKSUM, this->checksum);
  return writer.finish();
}

int64_t Playlist::round_length_() const {
  int64_t length = 0;
  for (const PlaylistItem &item : this->items)
    length += length_of(item);
  return length;
}

}  // namespace ws28xx
