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

enum SavedField : uint8_t { SAVED_VERSION = 1, SAVED_SEQUENCE, SAVED_LAYOUT, SAVED_LIGHTS };

struct Slot {
  uint64_t sequence{0};
  Snapshot snapshot;
};

uint32_t crc32(ByteView data) {
  uint32_t crc = 0xFFFFFFFF;
  for (const uint8_t byte : data) {
    crc ^= byte;
    for (int bit = 0; bit < 8; bit++)
      crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
  }
  return ~crc;
}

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

bool SavedState::save(ByteView layout, ByteView lights) {
  RecordWriter writer;
  writer.number(SAVED_VERSION, FORMAT_VERSION);
  writer.number(SAVED_SEQUENCE, this->sequence_ + 1);
  writer.bytes(SAVED_LAYOUT, layout);
  writer.bytes(SAVED_LIGHTS, lights);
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
