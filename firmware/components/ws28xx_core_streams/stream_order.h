// Follows one sender's sequence numbers, to drop the packets that the network has held up.
#pragma once

#include <cstdint>

#include "../ws28xx_core_base/time_span.h"
#include "ddp.h"

namespace ws28xx {

class StreamOrder {
 public:
  /// Returns false for a packet of a frame that has been shown.
  bool follow(const DdpPacket &packet, Micros now);

 private:
  bool follow_number_(uint8_t sequence, Micros now);

  Micros heard_at_{0};
  uint8_t newest_{0};
  uint8_t steps_since_push_{DDP_SEQUENCES};
  /// Rises when a frame's number follows closely on the last frame's, and falls when it jumps.
  int8_t trust_{0};
};

}  // namespace ws28xx
