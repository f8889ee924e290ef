#include "playlist_pool.h"

#include <algorithm>
#include <utility>

#include "../ws28xx_core_base/fields.h"
#include "color_fields.h"

namespace ws28xx {
namespace {

constexpr uint32_t MIN_DURATION_MS = 1000;
constexpr uint32_t MAX_DURATION_MS = 24 * 3600 * 1000;
constexpr uint16_t MAX_REPEATS = 1000;
// An effect and a palette for each item, and for the end.
constexpr size_t MAX_LOADED_ASSETS = 2 * (MAX_PLAYLIST_ITEMS + 1);
// The allocator's own bytes, the lists that hold it, and its entry in the saved state's index.
constexpr size_t KEEPING_BYTES = 128;

std::optional<uint32_t> playlist_referred_to(ByteView record) {
  std::optional<uint32_t> checksum;
  for (RecordReader reader(record); reader.next();) {
    if (reader.field() == PLAYLIST_CHECKSUM)
      reader.read(checksum);
  }
  return checksum;
}

size_t count_items(ByteView record) {
  size_t items = 0;
  for (RecordReader reader(record); reader.next();)
    items += reader.field() == PLAYLIST_ITEMS ? 1 : 0;
  return items;
}

}  // namespace

Result PlaylistPool::load_assets(ByteView record) {
  RecordReader reader(record);
  while (reader.next()) {
    reader.require(reader.field() == ASSETS_ASSETS);
    if (Result result = this->load_asset_(reader.bytes()); !result.accepted())
      return result;
  }
  return reader.ok() ? Result::accept() : Result::malformed();
}

Result PlaylistPool::take(ByteView record, PlaylistRef &playlist) {
  playlist = nullptr;
  if (record.empty())
    return Result::accept();
  if (record.size() > MAX_PLAYLIST_BYTES)
    return Result::refuse("too_large", MAX_PLAYLIST_BYTES);
  const std::optional<uint32_t> refers_to = playlist_referred_to(record);
  playlist = this->find_(refers_to ? *refers_to : crc32(record));
  if (playlist)
    return Result::accept();
  if (!refers_to)
    return this->read_(record, playlist);
  AssetSource *source = this->assets_.source;
  return source != nullptr ? this->read_(source->read_asset(*refers_to), playlist) : Result::malformed();
}

Result PlaylistPool::load_asset_(ByteView record) {
  AssetRef asset;
  if (Result result = this->take_asset_(record, asset); !result.accepted() || !asset)
    return result;
  size_t bytes = asset->record.size();
  size_t count = 1;
  for (const AssetRef &loaded : this->loaded_) {
    if (loaded == asset)
      return Result::accept();
    bytes += loaded->record.size();
    count++;
  }
  if (bytes > MAX_PLAYLIST_ASSET_BYTES || count > MAX_LOADED_ASSETS)
    return Result::refuse("too_large", MAX_PLAYLIST_ASSET_BYTES);
  this->loaded_.push_front(std::move(asset));
  return Result::accept();
}

Result PlaylistPool::take_asset_(ByteView record, AssetRef &asset) {
  if (!this->memory_.has_block(this->working_bytes_))
    return Result::refuse("out_of_memory");
  const Result result = this->assets_.take(record, asset, AssetUse::PLAYLIST);
  // One that is in use already costs nothing more, so a full node can still give its playlist to another light.
  const bool is_new = asset.use_count() == 1;
  return is_new && !this->has_room_for_(sizeof(Asset) + KEEPING_BYTES) ? Result::refuse("out_of_memory") : result;
}

Result PlaylistPool::read_(ByteView record, PlaylistRef &playlist) {
  const size_t items = count_items(record);
  if (items == 0 || items > MAX_PLAYLIST_ITEMS)
    return Result::malformed();
  if (!this->has_room_for_(record.size() + sizeof(Playlist) + (items * sizeof(PlaylistItem)) + KEEPING_BYTES))
    return Result::refuse("out_of_memory");
  auto fresh = std::make_shared<Playlist>();
  fresh->record = copy_of(record);
  fresh->checksum = crc32(record);
  fresh->items.reserve(items);
  RecordReader reader(fresh->record);
  while (reader.next()) {
    switch (reader.field()) {
      case PLAYLIST_NAME: fresh->name = reader.label(); break;
      case PLAYLIST_ITEMS:
      case PLAYLIST_END: {
        const bool is_end = reader.field() == PLAYLIST_END;
        PlaylistItem &item = is_end ? fresh->end.emplace() : fresh->items.emplace_back();
        if (Result result = this->read_item_(reader.bytes(), item); !result.accepted())
          return result;
        reader.require(is_end || item.duration_ms >= MIN_DURATION_MS);
        break;
      }
      case PLAYLIST_TRANSITION_MS: reader.read(fresh->transition_ms, MAX_DURATION_MS); break;
      case PLAYLIST_SHUFFLES: reader.read(fresh->shuffles); break;
      case PLAYLIST_REPEATS: reader.read(fresh->repeats, MAX_REPEATS); break;
      case PLAYLIST_TURNS_OFF: reader.read(fresh->turns_off); break;
      default: reader.reject();
    }
  }
  if (!reader.ok())
    return Result::malformed();
  this->playlists_.emplace_front(fresh);
  playlist = std::move(fresh);
  return Result::accept();
}

Result PlaylistPool::read_item_(ByteView record, PlaylistItem &item) {
  Playback &playback = item.playback;
  std::optional<Whites> whites;
  RecordReader reader(record);
  while (reader.next()) {
    const uint64_t field = reader.field();
    switch (field) {
      case PLAYLIST_ITEM_DURATION_MS: reader.read(item.duration_ms, MAX_DURATION_MS); break;
      case PLAYLIST_ITEM_LOOK: item.look = reader.label(); break;
      case PLAYLIST_ITEM_EFFECT:
      case PLAYLIST_ITEM_PALETTE: {
        AssetRef &asset = field == PLAYLIST_ITEM_EFFECT ? playback.effect : playback.palette;
        if (Result result = this->take_asset_(reader.bytes(), asset); !result.accepted())
          return result;
        break;
      }
      case PLAYLIST_ITEM_SPEED: reader.read(playback.speed, MAX_SPEED); break;
      case PLAYLIST_ITEM_SLIDER_1:
      case PLAYLIST_ITEM_SLIDER_2:
      case PLAYLIST_ITEM_SLIDER_3:
      case PLAYLIST_ITEM_SLIDER_4:
        reader.read(playback.sliders[field - PLAYLIST_ITEM_SLIDER_1], 2 * SLIDER_MIDDLE);
        break;
      case PLAYLIST_ITEM_COLOR: item.shade = {read_color(reader), std::nullopt}; break;
      case PLAYLIST_ITEM_WHITES: whites = read_whites(reader); break;
      case PLAYLIST_ITEM_KELVIN: reader.read(item.kelvin); break;
      case PLAYLIST_ITEM_COLOR_2:
      case PLAYLIST_ITEM_COLOR_3:
        playback.extra_colors[field - PLAYLIST_ITEM_COLOR_2] = read_extra_color(reader);
        break;
      case PLAYLIST_ITEM_BRIGHTNESS: reader.read(item.brightness); break;
      default: reader.reject();
    }
  }
  if (item.shade)
    item.shade->whites = whites;
  if (!reader.ok() || item.brightness == 0)
    return Result::malformed();
  return playback.effect && playback.effect->bytecode.empty() ? Result::refuse("bad_effect") : Result::accept();
}

PlaylistRef PlaylistPool::find_(uint32_t checksum) {
  this->playlists_.remove_if([](const auto &held) { return held.expired(); });
  for (const auto &held : this->playlists_) {
    if (PlaylistRef known = held.lock(); known->checksum == checksum)
      return known;
  }
  return nullptr;
}

// What was saved has been accepted before, and the network is not up yet to take its share.
bool PlaylistPool::has_room_for_(size_t bytes) {
  const bool is_saved = this->assets_.source != nullptr;
  return (is_saved || bytes <= this->memory_.available()) && this->memory_.has_block(bytes + this->working_bytes_);
}

}  // namespace ws28xx
