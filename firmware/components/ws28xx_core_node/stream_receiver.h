// Puts a stream's packets together into frames, and shares them out over the strips.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "../ws28xx_core_hardware/board.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_streams/ddp.h"
#include "../ws28xx_core_streams/stream_holder.h"
#include "../ws28xx_core_streams/stream_order.h"
#include "strip.h"

namespace ws28xx {

class StreamReceiver {
 public:
  /// Returns whether the datagram completed a frame.
  bool receive(ByteView datagram, const Sender &sender, std::vector<Strip> &strips, Memory &memory, Micros now);

 private:
  /// What is known of the sender that holds a strip. It means nothing once that strip's stream has ended.
  struct Feed {
    StreamHolder holder;
    StreamOrder order;
    /// Until then, the sender is taken to end its frames with a push.
    Micros pushes_until{0};
  };

  /// By the strip's place in the layout. A new layout ends every stream.
  std::array<Feed, MAX_CHANNELS> feeds_{};
};

}  // namespace ws28xx
