// Puts a stream's packets together into frames, and shares them out over the strips.
#pragma once

#include <cstdint>
#include <vector>

#include "ddp.h"
#include "edges.h"
#include "strip.h"

namespace ws28xx {

class Stream {
 public:
  /// Returns whether the datagram completed a frame.
  bool receive(ByteView datagram, std::vector<Strip> &strips, Memory &memory, Micros now);

 private:
  uint8_t steps_behind_(uint8_t sequence, Micros now) const;
  bool is_late_(uint8_t sequence, Micros now) const;
  void follow_(const DdpPacket &packet, Micros now);

  Micros heard_at_{0};
  /// Until then, the sender is taken to end its frames with a push.
  Micros pushes_until_{0};
  uint8_t newest_sequence_{0};
  uint8_t steps_since_push_{DDP_SEQUENCES};
};

}  // namespace ws28xx
