// The UDP port that streams arrive at. It exists only while it is open, and never sends.
#pragma once

#include <memory>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_streams/stream_holder.h"
#include "esphome/components/socket/socket.h"

namespace esphome::ws28xx {

class StreamSocket {
 public:
  /// Returns whether it is open now. It is not while the network is down or the port is taken.
  bool open();
  void close();
  /// Returns whether a datagram was waiting. Its bytes last until the next call.
  bool receive(::ws28xx::ByteView &datagram, ::ws28xx::Sender &sender);

 private:
  std::unique_ptr<socket::Socket> socket_;
  ::ws28xx::Bytes buffer_;
};

}  // namespace esphome::ws28xx
