#include "saved_record.h"

#include "../ws28xx_core_base/fields.h"
#include "../ws28xx_core_lights/light_state.h"

namespace ws28xx {
namespace {

constexpr size_t CRC_BYTES = 4;
// The CRC-32 of any data that is followed by its own CRC-32.
constexpr uint32_t CRC_RESIDUE = 0x2144DF1C;
constexpr size_t MAX_FRAMING_BYTES = 64;

enum SavedField : uint8_t {
  SAVED_VERSION = 1,
  SAVED_SEQUENCE,
  SAVED_LAYOUT,
  SAVED_LIGHTS,
  SAVED_ASSETS,
  SAVED_CLOCK,
  SAVED_SHORT_BOOTS,
  SAVED_LIT_BY_MOTION
};

RecordWriter list_of(ByteView item) {
  RecordWriter list(item.size() + MAX_FRAMING_BYTES);
  if (!item.empty())
    list.bytes(1, item);
  return list;
}

}  // namespace

std::optional<SavedRecord> read_saved_record(ByteView data, SavedVersion version) {
  if (data.size() < CRC_BYTES || crc32(data) != CRC_RESIDUE)
    return std::nullopt;
  SavedRecord record;
  record.version = version;
  uint32_t found = 0;
  RecordReader reader(data.first(data.size() - CRC_BYTES));
  while (reader.next()) {
    switch (reader.field()) {
      case SAVED_VERSION: reader.read(found); break;
      case SAVED_SEQUENCE: reader.read(record.sequence); break;
      case SAVED_LAYOUT: record.layout = reader.bytes(); break;
      case SAVED_LIGHTS: record.lights = reader.bytes(); break;
      case SAVED_ASSETS: record.assets = reader.bytes(); break;
      case SAVED_CLOCK: reader.read(record.node_state.clock); break;
      case SAVED_SHORT_BOOTS: reader.read(record.node_state.short_boots); break;
      case SAVED_LIT_BY_MOTION: reader.read(record.node_state.lit_by_motion); break;
      default: break;
    }
  }
  for (RecordReader lights(record.lights); lights.next();) {
    if (lights.field() == LIGHTS_TAKES_STREAMS)
      lights.read(record.node_state.takes_streams);
  }
  return reader.ok() && found == static_cast<uint32_t>(version) ? std::optional(record) : std::nullopt;
}

Bytes write_saved_record(const SavedRecord &record) {
  RecordWriter lights = list_of(record.lights);
  if (record.node_state.takes_streams)
    lights.number(LIGHTS_TAKES_STREAMS, 1);

  RecordWriter writer(record.layout.size() + record.lights.size() + record.assets.size() + MAX_FRAMING_BYTES);
  writer.number(SAVED_VERSION, static_cast<uint8_t>(record.version));
  writer.number(SAVED_SEQUENCE, record.sequence);
  writer.bytes(SAVED_LAYOUT, record.layout);
  writer.bytes(SAVED_LIGHTS, lights.finish());
  writer.bytes(SAVED_ASSETS, list_of(record.assets).finish());
  writer.number(SAVED_CLOCK, record.node_state.clock);
  writer.number(SAVED_SHORT_BOOTS, record.node_state.short_boots);
  if (record.node_state.lit_by_motion != 0)
    writer.number(SAVED_LIT_BY_MOTION, record.node_state.lit_by_motion);
  Bytes data = writer.finish();
  const uint32_t crc = crc32(data);
  for (size_t i = 0; i < CRC_BYTES; i++)
    data.push_back(static_cast<uint8_t>(crc >> (8 * i)));
  return data;
}

}  // namespace ws28xx
