// Records: the one format of commands, reports and the saved state. See docs/developers/protocol.md.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace ws28xx {

using Bytes = std::vector<uint8_t>;
using ByteView = std::span<const uint8_t>;

inline Bytes copy_of(ByteView view) { return {view.begin(), view.end()}; }

constexpr size_t MAX_LABEL_BYTES = 64;

uint32_t crc32(ByteView data);
/// Tells whether a record has changed. It is eight times as quick as the CRC, and never leaves the node.
uint32_t fingerprint_of(ByteView data);

/// Walks a record's fields. The first mistake ends the walk, and ok() then says so.
class RecordReader {
 public:
  explicit RecordReader(ByteView record) : rest_(record) {}

  /// Moves to the next field, and returns false at the end.
  bool next();
  uint64_t field() const { return this->field_; }

  /// Reads the field as a number, which must fit `into`.
  template<typename T> void read(T &into, uint64_t most = std::numeric_limits<T>::max()) {
    this->require(!this->is_bytes_ && this->number_ <= most);
    if (this->ok_)
      into = static_cast<T>(this->number_);
  }
  template<typename T> void read(std::optional<T> &into, uint64_t most = std::numeric_limits<T>::max()) {
    this->read(into.emplace(), most);
  }
  /// Reads a name, which the node keeps for its clients and never looks into.
  ByteView label() { return this->bytes(MAX_LABEL_BYTES); }
  ByteView bytes(size_t most = std::numeric_limits<size_t>::max());

  void require(bool condition) { this->ok_ = this->ok_ && condition; }
  void reject() { this->ok_ = false; }
  bool ok() const { return this->ok_; }

 private:
  uint64_t take_varint_();

  ByteView rest_;
  ByteView bytes_;
  uint64_t field_{0};
  uint64_t number_{0};
  bool is_bytes_{false};
  bool ok_{true};
};

/// Reads a record that is just one number.
std::optional<uint64_t> read_only_number(ByteView record, uint32_t field);

class RecordWriter {
 public:
  /// With room for this many bytes, a large record is not copied as it grows.
  explicit RecordWriter(size_t room = 0) { this->record_.reserve(room); }

  void number(uint32_t field, uint64_t value);
  void bytes(uint32_t field, ByteView value);
  void text(uint32_t field, std::string_view value);

  Bytes finish() { return std::move(this->record_); }

 private:
  void put_varint_(uint64_t value);

  Bytes record_;
};

}  // namespace ws28xx
