#include "saved_state.h"

#include <algorithm>
#include <utility>

#include "heap_budget.h"

namespace ws28xx {
namespace {

constexpr size_t LAYOUT_SLOTS = 2;
// The lowest free slot is always taken first, so only a write that was cut at its start leaves an empty one.
constexpr size_t MOST_EMPTY_SLOTS = 8;
constexpr size_t PARTS_AT_A_TIME = 16;

}  // namespace

Bytes SavedState::load(NodeState &node_state) {
  for (size_t slot = 0; slot < LAYOUT_SLOTS; slot++) {
    Bytes data = this->store_.read(slot);
    const std::optional<SavedRecord> record = read_saved_record(data, SavedVersion::LAYOUT);
    if (record && record->sequence > this->sequence_) {
      this->base_ = *record;
      this->base_data_ = std::move(data);
      this->sequence_ = record->sequence;
      this->next_layout_slot_ = (slot + 1) % LAYOUT_SLOTS;
    }
  }
  node_state = this->base_.node_state;
  this->base_has_lights_ = !find_item(this->base_.lights, [](ByteView) { return true; }).empty();
  this->load_parts_(node_state);
  return copy_of(this->base_.layout);
}

Bytes SavedState::read_light(uint64_t light) {
  const auto is_it = [light](ByteView item) { return light_named_in(item) == light; };
  Bytes record = this->read_(Kind::LIGHT, light);
  return record.empty() ? copy_of(find_item(this->base_.lights, is_it)) : record;
}

Bytes SavedState::read_asset(uint32_t checksum) {
  const auto is_it = [checksum](ByteView item) { return crc32(item) == checksum; };
  Bytes record = this->read_(Kind::ASSET, checksum);
  return record.empty() ? copy_of(find_item(this->base_.assets, is_it)) : record;
}

void SavedState::end_loading() {
  this->base_ = {};
  this->base_data_ = Bytes();
}

bool SavedState::save_lights(const std::vector<Strip> &strips, const NodeState &node_state, bool due) {
  if (!this->memory_.has_block(WORKING_BYTES))
    return false;
  const uint64_t sequence_before = this->sequence_;
  for (Part &part : this->parts_)
    part.is_needed = part.kind == Kind::NODE_STATE;
  for (const Strip &strip : strips) {
    for (const StripLights::Entry &entry : strip.lights().all()) {
      if (!this->save_light_(entry.id, entry.light.state, node_state))
        return false;
    }
  }
  // Only now, since a light's old record needs its old assets.
  for (Part &part : this->parts_)
    part.is_live = part.is_live && part.is_needed;
  SavedRecord bare;
  bare.node_state = node_state;
  return !due || this->sequence_ != sequence_before || this->save_part_(bare);
}

bool SavedState::save_layout(ByteView layout, const NodeState &node_state) {
  const SavedRecord record{SavedVersion::LAYOUT, ++this->sequence_, node_state, layout, {}, {}};
  if (!this->store_.write(this->next_layout_slot_, write_saved_record(record))) {
    // It may have got there all the same, and a refused layout must not come back at the next boot.
    this->store_.write(this->next_layout_slot_, Bytes(1));
    return false;
  }
  this->next_layout_slot_ = (this->next_layout_slot_ + 1) % LAYOUT_SLOTS;
  this->base_has_lights_ = false;
  return true;
}

SavedState::Part SavedState::part_in(const SavedRecord &record) {
  if (!record.lights.empty())
    return {light_named_in(record.lights), fingerprint_of(record.lights), Kind::LIGHT, true, true};
  if (!record.assets.empty())
    return {crc32(record.assets), 0, Kind::ASSET, true, true};
  return {0, 0, Kind::NODE_STATE, true, true};
}

void SavedState::load_parts_(NodeState &node_state) {
  const auto any = [](ByteView) { return true; };
  std::vector<uint64_t> sequences;
  for (size_t index = 0; index < this->parts_.size() + MOST_EMPTY_SLOTS; index++) {
    const Bytes data = this->store_.read(LAYOUT_SLOTS + index);
    if (data.empty())
      continue;
    this->parts_.resize(index + 1);
    sequences.resize(index + 1);
    std::optional<SavedRecord> record = read_saved_record(data, SavedVersion::PART);
    if (!record)
      continue;
    record->lights = find_item(record->lights, any);
    record->assets = find_item(record->assets, any);
    Part part = part_in(*record);
    if (Part *rival = this->find_live_(part))
      (sequences[rival - this->parts_.data()] < record->sequence ? *rival : part).is_live = false;
    this->parts_[index] = part;
    sequences[index] = record->sequence;
    if (record->sequence > this->sequence_) {
      this->sequence_ = record->sequence;
      node_state = record->node_state;
    }
  }
  this->parts_.shrink_to_fit();
}

SavedState::Part *SavedState::find_live_(const Part &wanted) {
  const auto found = std::ranges::find_if(this->parts_, [&wanted](const Part &part) {
    return part.is_live && part.kind == wanted.kind && part.key == wanted.key;
  });
  return found == this->parts_.end() ? nullptr : &*found;
}

Bytes SavedState::read_(Kind kind, uint64_t key) {
  const Part *part = this->find_live_({.key = key, .kind = kind});
  if (part == nullptr)
    return {};
  const Bytes data = this->store_.read(LAYOUT_SLOTS + (part - this->parts_.data()));
  const SavedRecord record = read_saved_record(data, SavedVersion::PART).value_or(SavedRecord{});
  return copy_of(find_item(kind == Kind::LIGHT ? record.lights : record.assets, [](ByteView) { return true; }));
}

bool SavedState::save_light_(uint64_t light, LightState state, const NodeState &node_state) {
  // It takes its look from the strip again, so the strip's changes need not touch its record.
  if (state.playback.is_the_strips)
    state.take_look_of(LightState{});
  // The clock says which item plays, so a change of item writes nothing.
  state.run.has_turn = false;
  if (!this->save_assets_of_(state.playback, node_state) ||
      (state.run.playlist && !this->save_playlist_(*state.run.playlist, node_state)))
    return false;

  const Bytes written = write_light_state(light, state);
  SavedRecord record;
  record.node_state = node_state;
  record.lights = written;
  const Part wanted = part_in(record);
  if (Part *saved = this->find_live_(wanted); saved != nullptr && saved->fingerprint == wanted.fingerprint) {
    saved->is_needed = true;
    return true;
  }
  const bool is_untouched = !this->may_have_record_(light) && written == write_light_state(light, {});
  return is_untouched || this->save_part_(record);
}

bool SavedState::save_playlist_(const Playlist &playlist, const NodeState &node_state) {
  const auto save_item = [&](const PlaylistItem &item) { return this->save_assets_of_(item.playback, node_state); };
  return std::ranges::all_of(playlist.items, save_item) && (!playlist.end || save_item(*playlist.end)) &&
         this->save_asset_(playlist.record, playlist.checksum, node_state);
}

bool SavedState::save_assets_of_(const Playback &playback, const NodeState &node_state) {
  const auto save = [&](const AssetRef &asset) {
    return !asset || this->save_asset_(asset->record, asset->checksum, node_state);
  };
  return save(playback.effect) && save(playback.palette);
}

bool SavedState::save_asset_(ByteView asset, uint32_t checksum, const NodeState &node_state) {
  if (Part *saved = this->find_live_({.key = checksum, .kind = Kind::ASSET})) {
    saved->is_needed = true;
    return true;
  }
  // Writing takes two copies of it, and only a playlist or a picture can be too large for the working room.
  if (asset.size() > MAX_ASSET_BYTES && !this->memory_.has_block((2 * asset.size()) + WORKING_BYTES))
    return false;
  SavedRecord record;
  record.node_state = node_state;
  record.assets = asset;
  return this->save_part_(record);
}

bool SavedState::may_have_record_(uint64_t light) const {
  return this->base_has_lights_ || std::ranges::any_of(this->parts_, [light](const Part &part) {
           return part.kind == Kind::LIGHT && part.key == light;
         });
}

bool SavedState::save_part_(SavedRecord record) {
  const auto index = static_cast<size_t>(std::ranges::find(this->parts_, false, &Part::is_live) - this->parts_.begin());
  if (index == this->parts_.capacity()) {
    if (!this->memory_.has_block(((index + PARTS_AT_A_TIME) * sizeof(Part)) + WORKING_BYTES))
      return false;
    this->parts_.reserve(index + PARTS_AT_A_TIME);
  }
  this->parts_.resize(std::max(index + 1, this->parts_.size()));
  record.sequence = ++this->sequence_;
  const Part part = part_in(record);
  if (!this->store_.write(LAYOUT_SLOTS + index, write_saved_record(record))) {
    // It may have got there all the same, so the next save must write this one again, whatever it is by then.
    if (Part *saved = this->find_live_(part))
      saved->fingerprint = 0;
    this->parts_[index] = {.key = part.key, .kind = part.kind};
    return false;
  }
  if (Part *replaced = this->find_live_(part))
    replaced->is_live = false;
  this->parts_[index] = part;
  return true;
}

}  // namespace ws28xx
