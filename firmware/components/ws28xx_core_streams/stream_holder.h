// Tells the sender that holds a strip from every other.
#pragma once

#include <array>
#include <cstdint>

#include "ddp.h"

namespace ws28xx {

struct Sender {
  /// IPv6, or IPv4 and then zeros.
  std::array<uint8_t, 16> address{};
  uint16_t port{0};
};

class StreamHolder {
 public:
  StreamHolder() = default;
  explicit StreamHolder(const Sender &first) : first_(first) {}

  /// Whether the packet is the holder's. Give it every packet, since it learns the holder's habits from them.
  bool recognises(const Sender &sender, const DdpPacket &packet);

 private:
  Sender first_;
  /// Other ports at its address: the last two, and how many there have been.
  std::array<uint16_t, 2> recent_ports_{};
  uint8_t new_ports_{0};
  bool keeps_its_port_{false};
  bool has_pushed_{false};
};

}  // namespace ws28xx
