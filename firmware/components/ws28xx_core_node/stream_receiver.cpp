#include "stream_receiver.h"

#include <utility>

namespace ws28xx {
namespace {

// How long a frame waits for its push, and for the rest of its packets if the sender never pushes.
constexpr Micros PUSH_WAIT = 500 * MILLISECOND;
constexpr Micros GATHER_WAIT = 20 * MILLISECOND;
constexpr Micros PUSH_MEMORY = 3 * SECOND;

}  // namespace

bool StreamReceiver::receive(ByteView datagram, const Sender &sender, std::vector<Strip> &strips, Memory &memory,
                             Micros now) {
  const std::optional<DdpPacket> packet = read_ddp(datagram);
  if (!packet)
    return false;

  bool completed = false;
  uint64_t end = 0;
  for (size_t place = 0; place < strips.size() && place < this->feeds_.size(); place++) {
    Strip &strip = strips[place];
    Feed &feed = this->feeds_[place];
    const uint64_t first = std::exchange(end, end + strip.layout().pixels());
    if (now >= strip.streamed().ends_at())
      strip.end_stream(now);
    if (!strip.streamed().is_live())
      feed = {.holder = StreamHolder(sender), .order = {}};
    if (!feed.holder.recognises(sender, *packet) || !feed.order.follow(*packet, now))
      continue;

    if (strip.streamed().write(*packet, first, memory, now))
      strip.await_stream_frame(now + (now < feed.pushes_until ? PUSH_WAIT : GATHER_WAIT));
    if (packet->push && strip.streamed().is_live()) {
      strip.streamed().release();
      feed.pushes_until = now + PUSH_MEMORY;
      completed = true;
    }
  }
  return completed;
}

}  // namespace ws28xx
