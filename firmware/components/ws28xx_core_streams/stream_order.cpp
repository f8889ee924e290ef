#include "stream_order.h"

#include <algorithm>

namespace ws28xx {
namespace {

// A packet further behind, or later, than this is the start of something new rather than a straggler.
constexpr int MAX_BEHIND = 4;
constexpr Micros MAX_LATENESS = 200 * MILLISECOND;
constexpr int MAX_TRUST = 4;

}  // namespace

bool StreamOrder::follow(const DdpPacket &packet, Micros now) {
  if (packet.sequence != 0 && !this->follow_number_(packet.sequence, now))
    return false;
  if (packet.push)
    this->steps_since_push_ = 0;
  return true;
}

// Some senders number packets and others frames, and some have one counter for all of their displays. That counter's
// step of 14 looks like a step back of 1, so a number counts as late only from a sender whose steps have been small.
bool StreamOrder::follow_number_(uint8_t sequence, Micros now) {
  const int ahead = this->newest_ == 0 ? 0 : (sequence + DDP_SEQUENCES - this->newest_) % DDP_SEQUENCES;
  const int behind = DDP_SEQUENCES - ahead;
  if (behind <= MAX_BEHIND && now - this->heard_at_ <= MAX_LATENESS) {
    if (behind < this->steps_since_push_)
      return true;
    if (this->trust_ > 0)
      return false;
  }
  if (this->steps_since_push_ == 0 && ahead != 0) {
    const int earned = ahead <= MAX_BEHIND ? 1 : -2;
    this->trust_ = static_cast<int8_t>(std::clamp(this->trust_ + earned, -MAX_TRUST, MAX_TRUST));
  }
  this->steps_since_push_ = static_cast<uint8_t>(std::min<int>(this->steps_since_push_ + ahead, DDP_SEQUENCES));
  this->newest_ = sequence;
  this->heard_at_ = now;
  return true;
}

}  // namespace ws28xx
