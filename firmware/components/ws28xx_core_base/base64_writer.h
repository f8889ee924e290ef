#pragma once

#include <cstdint>
#include <string>

#include "record.h"

namespace ws28xx {

/// Writes base64 piece by piece over a text, and so allocates nothing if that has the room.
class Base64Writer {
 public:
  explicit Base64Writer(std::string &text) : text_(text) { text.clear(); }

  void add(ByteView bytes) {
    for (const uint8_t byte : bytes) {
      this->waiting_ = (this->waiting_ << 8) | byte;
      for (this->bits_ += 8; this->bits_ >= DIGIT_BITS; this->bits_ -= DIGIT_BITS)
        this->put_(this->waiting_ >> (this->bits_ - DIGIT_BITS));
    }
  }

  void end_with(ByteView bytes) {
    this->add(bytes);
    if (this->bits_ != 0)
      this->put_(this->waiting_ << (DIGIT_BITS - this->bits_));
    this->text_.append((4 - (this->text_.size() % 4)) % 4, '=');
  }

 private:
  static constexpr unsigned DIGIT_BITS = 6;

  void put_(uint32_t digit) {
    this->text_.push_back("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"[digit % 64]);
  }

  std::string &text_;
  uint32_t waiting_{0};
  unsigned bits_{0};
};

}  // namespace ws28xx
