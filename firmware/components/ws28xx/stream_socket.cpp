#include "stream_socket.h"

#include <cstring>
#include <utility>

#include "../ws28xx_core_streams/ddp.h"
#include "esphome/components/network/util.h"

namespace esphome::ws28xx {
namespace {

// The port stays in network order, since it is only compared.
::ws28xx::Sender sender_at(const sockaddr_storage &from) {
  ::ws28xx::Sender sender;
#if USE_NETWORK_IPV6
  if (from.ss_family == AF_INET6) {
    const auto &ipv6 = reinterpret_cast<const sockaddr_in6 &>(from);
    std::memcpy(sender.address.data(), &ipv6.sin6_addr, sender.address.size());
    sender.port = ipv6.sin6_port;
    return sender;
  }
#endif
  const auto &ipv4 = reinterpret_cast<const sockaddr_in &>(from);
  std::memcpy(sender.address.data(), &ipv4.sin_addr, sizeof(ipv4.sin_addr));
  sender.port = ipv4.sin_port;
  return sender;
}

}  // namespace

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

bool StreamSocket::receive(::ws28xx::ByteView &datagram, ::ws28xx::Sender &sender) {
  if (!this->socket_->ready())
    return false;
  sockaddr_storage from{};
  socklen_t length = sizeof(from);
  const ssize_t size =
      this->socket_->recvfrom(this->buffer_.data(), this->buffer_.size(), reinterpret_cast<sockaddr *>(&from), &length);
  if (size < 0)
    return false;
  datagram = {this->buffer_.data(), static_cast<size_t>(size)};
  sender = sender_at(from);
  return true;
}

}  // namespace esphome::ws28xx
