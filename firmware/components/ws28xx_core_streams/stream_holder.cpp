#include "stream_holder.h"

namespace ws28xx {
namespace {

// WLED opens a new socket for every frame. After this many, such a sender is known by its address alone.
constexpr uint8_t PORTS_OF_A_WANDERER = 3;
// After this many, its first port comes round again only by chance.
constexpr uint8_t PORTS_TO_FORGET_THE_FIRST = 100;

}  // namespace

bool StreamHolder::recognises(const Sender &sender, const DdpPacket &packet) {
  if (sender.address != this->first_.address)
    return false;
  if (this->new_ports_ == PORTS_TO_FORGET_THE_FIRST)
    return true;
  if (sender.port == this->first_.port) {
    this->keeps_its_port_ |= this->has_pushed_ || this->new_ports_ != 0;
    this->has_pushed_ |= packet.push;
    return true;
  }
  // xLights pushes all of its displays at once, from a socket that it keeps for that.
  if (packet.data.empty() && !this->has_pushed_)
    return true;
  if (this->keeps_its_port_)
    return false;
  if (sender.port != this->recent_ports_[0] && sender.port != this->recent_ports_[1]) {
    this->recent_ports_ = {sender.port, this->recent_ports_[0]};
    this->new_ports_++;
  }
  return this->new_ports_ >= PORTS_OF_A_WANDERER;
}

}  // namespace ws28xx
