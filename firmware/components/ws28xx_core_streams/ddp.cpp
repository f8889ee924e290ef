#include "ddp.h"

namespace ws28xx {
namespace {

constexpr size_t DDP_HEADER_BYTES = 10;
constexpr size_t TIMECODE_BYTES = 4;

enum Flag : uint8_t { PUSH = 0x01, QUERY = 0x02, REPLY = 0x04, STORAGE = 0x08, TIMECODE = 0x10 };
constexpr uint8_t VERSION_MASK = 0xC0;
constexpr uint8_t VERSION_1 = 0x40;

enum Destination : uint8_t { DISPLAY_DEFAULT = 1, DISPLAY_ALL = 255 };

/// The specification has changed this byte's meaning, so senders differ. All of these mean 8 bits a channel.
uint8_t channels_of(uint8_t data_type) {
  switch (data_type) {
    case 0x00:  // undefined
    case 0x01:  // RGB, in the first specification
    case 0x03:  // undefined, 8 bits
    case 0x08:  // RGB, of no stated size
    case 0x0A:  // RGB, with the first specification's code for 8 bits
    case 0x0B:  // RGB, 8 bits a channel
    case 0x0D:  // RGB, 24 bits a pixel
      return 3;
    case 0x1A:
    case 0x1B:
    case 0x1E: return 4;
    default: return 0;
  }
}

uint32_t big_endian(ByteView bytes) {
  uint32_t value = 0;
  for (const uint8_t byte : bytes)
    value = (value << 8) | byte;
  return value;
}

}  // namespace

std::optional<DdpPacket> read_ddp(ByteView datagram) {
  if (datagram.size() < DDP_HEADER_BYTES || datagram.size() > MAX_DDP_PACKET)
    return std::nullopt;
  const uint8_t flags = datagram[0];
  const uint8_t destination = datagram[3];
  if ((flags & VERSION_MASK) != VERSION_1 || (flags & (QUERY | REPLY | STORAGE)) != 0 ||
      (destination != DISPLAY_DEFAULT && destination != DISPLAY_ALL))
    return std::nullopt;

  const size_t header = DDP_HEADER_BYTES + ((flags & TIMECODE) != 0 ? TIMECODE_BYTES : 0);
  const size_t length = big_endian(datagram.subspan(8, 2));
  const uint8_t channels = channels_of(datagram[2]);
  // With no data the type says nothing, and xLights' push has one of its own.
  if (datagram.size() < header + length || (channels == 0 && length != 0))
    return std::nullopt;
  return DdpPacket{
      .sequence = static_cast<uint8_t>(datagram[1] & DDP_SEQUENCES),
      .push = (flags & PUSH) != 0,
      .channels = channels,
      .offset = big_endian(datagram.subspan(4, 4)),
      .data = datagram.subspan(header, length),
  };
}

}  // namespace ws28xx
