#include "long_strip.h"

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {

LongStrip read_long_strip(RecordReader &outer, uint16_t &id) {
  uint16_t first = 0;
  uint16_t length = 0;
  bool backwards = false;
  RecordReader reader(outer.bytes());
  while (reader.next()) {
    switch (reader.field()) {
      case LONG_STRIP_ID: reader.read(id); break;
      case LONG_STRIP_FIRST: reader.read(first, format::MAX_LENGTH); break;
      case LONG_STRIP_LENGTH: reader.read(length, format::MAX_LENGTH); break;
      case LONG_STRIP_BACKWARDS: reader.read(backwards); break;
      default: reader.reject();
    }
  }
  outer.require(reader.ok() && (length == 0 || first < length));
  return length == 0 ? LongStrip() : LongStrip(first, length, backwards);
}

Bytes write_long_strip(const LongStrip &long_strip, uint16_t id) {
  RecordWriter writer;
  writer.number(LONG_STRIP_ID, id);
  writer.number(LONG_STRIP_FIRST, long_strip.first);
  writer.number(LONG_STRIP_LENGTH, long_strip.length);
  if (long_strip.backwards)
    writer.number(LONG_STRIP_BACKWARDS, 1);
  return writer.finish();
}

}  // namespace ws28xx
