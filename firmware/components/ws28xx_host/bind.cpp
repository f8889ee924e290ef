// ESPHome binds every interface and has no setting for it. The linker prefers a program's own bind() to the C
// library's, on Linux and macOS alike, so this one keeps the node at the address that its launcher chose.

#include <dlfcn.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstring>

#include "../ws28xx_core_streams/ddp.h"
#include "esphome/components/api/api_server.h"
#include "settings.h"

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int bind(int socket, const sockaddr *address, socklen_t length) {
  static const auto system_bind = reinterpret_cast<int (*)(int, const sockaddr *, socklen_t)>(dlsym(RTLD_NEXT, "bind"));
  sockaddr_in wanted{};
  if (address->sa_family != AF_INET || length < sizeof(wanted))
    return system_bind(socket, address, length);
  std::memcpy(&wanted, address, sizeof(wanted));
  if (wanted.sin_addr.s_addr != htonl(INADDR_ANY))
    return system_bind(socket, address, length);

  // The launcher binds the API's socket, so it can take any free port without a race.
  const int api_socket = esphome::ws28xx_host::host_settings().api_socket;
  if (ntohs(wanted.sin_port) == esphome::api::global_api_server->get_port())
    return dup2(api_socket, socket) < 0 ? -1 : 0;

  sockaddr_in chosen{};
  socklen_t chosen_length = sizeof(chosen);
  if (getsockname(api_socket, reinterpret_cast<sockaddr *>(&chosen), &chosen_length) != 0)
    return -1;
  const bool is_for_streams = ntohs(wanted.sin_port) == ws28xx::DDP_PORT;
  chosen.sin_port = is_for_streams ? htons(esphome::ws28xx_host::host_settings().stream_port) : wanted.sin_port;
  return system_bind(socket, reinterpret_cast<const sockaddr *>(&chosen), chosen_length);
}
