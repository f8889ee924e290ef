#include "stream_socket.h"

#include <utility>

#include "esphome/components/network/util.h"
#include "esphome/components/ws28xx_core/ddp.h"

namespace esphome::ws28xx {

bool StreamSocket::open() {
  if (this->socket_ != nullptr)
    return true;
  if (!network::is_connected())
    return false;
  // Monitored, so that a packet wakes the main loop.
  auto opened = socket::socket_ip_loop_monitored(SOCK_DGRAM, IPPROTO_IP);
  sockaddr_storage storage{};
  auto *address = reinterpret_cast<sockaddr *>(&storage);
  const socklen_t length = socket::set_sockaddr_any(address, sizeof(storage), ::ws28xx::DDP_PORT);
  if (opened == nullptr || opened->setblocking(false) != 0 || opened->bind(address, length) != 0)
    return false;
  this->socket_ = std::move(opened);
  // With one byte more, a datagram that was cut short can be told from one that fits.
  this->buffer_.resize(::ws28xx::MAX_DDP_PACKET + 1);
  return true;
}

void StreamSocket::close() {
  this->socket_.reset();
  this->buffer_ = ::ws28xx::Bytes();
}

bool StreamSocket::receive(::ws28xx::ByteView &datagram) {
  const ssize_t size = this->socket_->ready() ? this->socket_->read(this->buffer_.data(), this->buffer_.size()) : -1;
  if (size >= 0)
    datagram = {this->buffer_.data(), static_cast<size_t>(size)};
  return size >= 0;
}

}  // namespace esphome::ws28xx
