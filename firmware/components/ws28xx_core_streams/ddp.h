// The Distributed Display Protocol's packets, as far as they carry pixels. See docs/developers/ddp.md.
#pragma once

#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/record.h"

namespace ws28xx {

constexpr uint16_t DDP_PORT = 4048;
/// What one Ethernet frame holds.
constexpr size_t MAX_DDP_PACKET = 1472;
/// Sequence numbers run from 1 to this. A sender that has none sends 0.
constexpr uint8_t DDP_SEQUENCES = 15;

struct DdpPacket {
  uint8_t sequence{0};
  /// Whether the frame is complete with this packet.
  bool push{false};
  /// Bytes in a pixel: 3, or 4 with white. It can be 0 if there is no data.
  uint8_t channels{0};
  /// In bytes, from the node's first pixel.
  uint32_t offset{0};
  ByteView data;
};

/// Returns nothing for a datagram that is not whole, or that is anything but pixels or a push.
std::optional<DdpPacket> read_ddp(ByteView datagram);

}  // namespace ws28xx
