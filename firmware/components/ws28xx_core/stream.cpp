#include "stream.h"

#include <algorithm>

namespace ws28xx {
namespace {

// A packet further behind, or later, than this is the start of something new rather than a straggler.
constexpr uint8_t MAX_BEHIND = 4;
constexpr Micros MAX_LATENESS = 200 * MILLISECOND;
// How long a frame waits for its push, and for the rest of its packets if the sender never pushes.
constexpr Micros PUSH_WAIT = 500 * MILLISECOND;
constexpr Micros GATHER_WAIT = 20 * MILLISECOND;
constexpr Micros PUSH_MEMORY = 3 * SECOND;

uint8_t steps_between(uint8_t from, uint8_t to) { return (to + DDP_SEQUENCES - from) % DDP_SEQUENCES; }

}  // namespace

bool Stream::receive(ByteView datagram, std::vector<Strip> &strips, Memory &memory, Micros now) {
  const std::optional<DdpPacket> packet = read_ddp(datagram);
  if (!packet || this->is_late_(packet->sequence, now))
    return false;
  this->follow_(*packet, now);

  const Micros shown_by = now + (now < this->pushes_until_ ? PUSH_WAIT : GATHER_WAIT);
  uint64_t first = 0;
  for (Strip &strip : strips) {
    if (strip.streamed().write(*packet, first, memory, now))
      strip.await_stream_frame(shown_by);
    if (packet->push)
      strip.streamed().release();
    first += strip.layout().pixels();
  }
  return packet->push;
}

/// How far behind the newest packet this one is, or 0 if it is not.
uint8_t Stream::steps_behind_(uint8_t sequence, Micros now) const {
  if (sequence == 0 || this->newest_sequence_ == 0 || now - this->heard_at_ > MAX_LATENESS)
    return 0;
  const uint8_t behind = steps_between(sequence, this->newest_sequence_);
  return behind <= MAX_BEHIND ? behind : 0;
}

// Some senders number packets and others frames. For both, this is a packet of a frame that has been shown.
bool Stream::is_late_(uint8_t sequence, Micros now) const {
  const uint8_t behind = this->steps_behind_(sequence, now);
  return behind != 0 && behind >= this->steps_since_push_;
}

void Stream::follow_(const DdpPacket &packet, Micros now) {
  if (this->steps_behind_(packet.sequence, now) == 0) {
    const uint8_t ahead = steps_between(this->newest_sequence_, packet.sequence);
    this->steps_since_push_ = std::min<uint8_t>(this->steps_since_push_ + ahead, DDP_SEQUENCES);
    this->newest_sequence_ = packet.sequence;
  }
  this->heard_at_ = now;
  if (packet.push) {
    this->steps_since_push_ = 0;
    this->pushes_until_ = now + PUSH_MEMORY;
  }
}

}  // namespace ws28xx
