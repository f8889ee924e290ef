#include "saved_state.h"

#include <optional>
#include <utility>

namespace ws28xx {
namespace {

constexpr uint32_t FORMAT_VERSION = 1;
constexpr size_t SLOTS = 2;
constexpr size_t CRC_BYTES = 4;
// The CRC-32 of any data that is followed by its own CRC-32.
constexpr uint32_t CRC_RESIDUE = 0x2144DF1C;

enum SavedField : uint8_t {
  SAVED_VERSION = 1,
  SAVED_SEQUENCE,
  SAVED_LAYOUT,
  SAVED_LIGHTS,
  SAVED_ASSETS,
  SAVED_CLOCK,
  SAVED_SHORT_BOOTS
};

struct Slot {
  uint64_t sequence{0};
  Snapshot snapshot;
};

std::optional<Slot> read_slot(ByteView data) {
  if (data.size() < CRC_BYTES || crc32(data) != CRC_RESIDUE)
    return std::nullopt;
  Slot slot;
  uint32_t version = 0;
  RecordReader reader(data.first(data.size() - CRC_BYTES));
  while (reader.next()) {
    switch (reader.field()) {
      case SAVED_VERSION: reader.read(version); break;
      case SAVED_SEQUENCE: reader.read(slot.sequence); break;
      case SAVED_LAYOUT: slot.snapshot.layout = copy_of(reader.bytes()); break;
      case SAVED_LIGHTS: slot.snapshot.lights = copy_of(reader.bytes()); break;
      case SAVED_ASSETS: slot.snapshot.assets = copy_of(reader.bytes()); break;
      case SAVED_CLOCK: reader.read(slot.snapshot.clock); break;
      case SAVED_SHORT_BOOTS: reader.read(slot.snapshot.short_boots); break;
      default: break;
    }
  }
  if (!reader.ok() || version != FORMAT_VERSION)
    return std::nullopt;
  return slot;
}

}  // namespace

Snapshot SavedState::load() {
  Snapshot newest;
  for (size_t index = 0; index < SLOTS; index++) {
    std::optional<Slot> slot = read_slot(this->store_.read(index));
    if (slot && slot->sequence > this->sequence_) {
      newest = std::move(slot->snapshot);
      this->sequence_ = slot->sequence;
      this->next_slot_ = (index + 1) % SLOTS;
    }
  }
  return newest;
}

bool SavedState::save(const Snapshot &snapshot) {
  RecordWriter writer;
  writer.number(SAVED_VERSION, FORMAT_VERSION);
  writer.number(SAVED_SEQUENCE, this->sequence_ + 1);
  writer.bytes(SAVED_LAYOUT, snapshot.layout);
  writer.bytes(SAVED_LIGHTS, snapshot.lights);
  writer.bytes(SAVED_ASSETS, snapshot.assets);
  writer.number(SAVED_CLOCK, snapshot.clock);
  writer.number(SAVED_SHORT_BOOTS, snapshot.short_boots);
  Bytes data = writer.finish();
  const uint32_t crc = crc32(data);
  for (size_t i = 0; i < CRC_BYTES; i++)
    data.push_back(static_cast<uint8_t>(crc >> (8 * i)));
  if (!this->store_.write(this->next_slot_, data))
    return false;
  this->sequence_++;
  this->next_slot_ = (this->next_slot_ + 1) % SLOTS;
  return true;
}

}  // namespace ws28xx
