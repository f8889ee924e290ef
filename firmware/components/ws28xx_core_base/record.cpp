#include "record.h"

namespace ws28xx {
namespace {

constexpr unsigned KIND_BITS = 3;
constexpr uint64_t KIND_NUMBER = 0;
constexpr uint64_t KIND_BYTES = 2;

}  // namespace

uint32_t crc32(ByteView data) {
  uint32_t crc = 0xFFFFFFFF;
  for (const uint8_t byte : data) {
    crc ^= byte;
    for (int bit = 0; bit < 8; bit++)
      crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
  }
  return ~crc;
}

// FNV-1a.
uint32_t fingerprint_of(ByteView data) {
  uint32_t hash = 0x811C9DC5;
  for (const uint8_t byte : data)
    hash = (hash ^ byte) * 0x01000193;
  return hash;
}

bool RecordReader::next() {
  if (!this->ok_ || this->rest_.empty())
    return false;
  const uint64_t key = this->take_varint_();
  const uint64_t kind = key % (1U << KIND_BITS);
  this->field_ = key >> KIND_BITS;
  this->number_ = this->take_varint_();
  this->is_bytes_ = kind == KIND_BYTES;
  this->require(this->is_bytes_ ? this->number_ <= this->rest_.size() : kind == KIND_NUMBER);
  if (this->ok_ && this->is_bytes_) {
    this->bytes_ = this->rest_.first(static_cast<size_t>(this->number_));
    this->rest_ = this->rest_.subspan(this->bytes_.size());
  }
  return this->ok_;
}

ByteView RecordReader::bytes(size_t most) {
  this->require(this->is_bytes_ && this->bytes_.size() <= most);
  return this->ok_ ? this->bytes_ : ByteView{};
}

uint64_t RecordReader::take_varint_() {
  uint64_t value = 0;
  for (unsigned shift = 0; shift < 64 && !this->rest_.empty(); shift += 7) {
    const uint8_t byte = this->rest_.front();
    this->rest_ = this->rest_.subspan(1);
    this->require(shift < 63 || byte <= 1);
    value |= static_cast<uint64_t>(byte & 0x7F) << shift;
    if (byte < 0x80)
      return value;
  }
  this->reject();
  return 0;
}

std::optional<uint64_t> read_only_number(ByteView record, uint32_t field) {
  std::optional<uint64_t> number;
  RecordReader reader(record);
  while (reader.next()) {
    reader.require(reader.field() == field);
    reader.read(number);
  }
  return reader.ok() ? number : std::nullopt;
}

void RecordWriter::number(uint32_t field, uint64_t value) {
  this->put_varint_((field << KIND_BITS) | KIND_NUMBER);
  this->put_varint_(value);
}

void RecordWriter::bytes(uint32_t field, ByteView value) {
  this->put_varint_((field << KIND_BITS) | KIND_BYTES);
  this->put_varint_(value.size());
  this->record_.insert(this->record_.end(), value.begin(), value.end());
}

void RecordWriter::text(uint32_t field, std::string_view value) {
  this->bytes(field, {reinterpret_cast<const uint8_t *>(value.data()), value.size()});
}

void RecordWriter::put_varint_(uint64_t value) {
  for (; value >= 0x80; value >>= 7)
    this->record_.push_back(static_cast<uint8_t>(value | 0x80));
  this->record_.push_back(static_cast<uint8_t>(value));
}

}  // namespace ws28xx
