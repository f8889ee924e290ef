#include "long_strip.h"

#include "../ws28xx_core_base/fields.h"

namespace ws28xx {

LongStrip read_long_strip(RecordReader &outer) {
  LongStrip long_strip;
  RecordReader reader(outer.bytes());
  while (reader.next()) {
    switch (reader.field()) {
      case LONG_STRIP_ID: reader.read(long_strip.id); break;
      case LONG_STRIP_FIRST: reader.read(long_strip.first, format::MAX_LENGTH); break;
      case LONG_STRIP_LENGTH: reader.read(long_strip.length, format::MAX_LENGTH); break;
      case LONG_STRIP_BACKWARDS: reader.read(long_strip.backwards); break;
      default: reader.reject();
    }
  }
  outer.require(reader.ok() && (!long_strip || long_strip.first < long_strip.length));
  return long_strip ? long_strip : LongStrip{};
}

Bytes write_long_strip(const LongStrip &long_strip) {
  RecordWriter writer;
  writer.number(LONG_STRIP_ID, long_strip.id);
  writer.number(LONG_STRIP_FIRST, long_strip.first);
  writer.number(LONG_STRIP_LENGTH, long_strip.length);
  if (long_strip.backwards)
    writer.number(LONG_STRIP_BACKWARDS, 1);
  return writer.finish();
}

}  // namespace ws28xx
