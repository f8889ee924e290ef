#pragma once

#include <string>
#include <string_view>

#include "../components/ws28xx_core_base/record.h"

namespace ws28xx::harness {

constexpr std::string_view HEX_DIGITS = "0123456789abcdef";

inline std::string to_hex(ByteView bytes) {
  std::string text(bytes.size() * 2, '0');
  char *out = text.data();
  for (const uint8_t byte : bytes) {
    *out++ = HEX_DIGITS[byte >> 4];
    *out++ = HEX_DIGITS[byte & 0xF];
  }
  return text;
}

inline Bytes from_hex(std::string_view text) {
  Bytes bytes(text.size() / 2);
  for (size_t i = 0; i < bytes.size(); i++)
    bytes[i] = static_cast<uint8_t>((HEX_DIGITS.find(text[2 * i]) << 4) | HEX_DIGITS.find(text[(2 * i) + 1]));
  return bytes;
}

}  // namespace ws28xx::harness
