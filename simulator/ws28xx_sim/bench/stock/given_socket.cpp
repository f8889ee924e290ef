// ESPHome would listen on every interface. This takes the place of the C library's bind(), and gives the API the
// loopback socket that the program has as its standard input.
#include <sys/socket.h>
#include <unistd.h>

extern "C" int bind(int socket, const sockaddr * /*address*/, socklen_t /*length*/) {
  return dup2(STDIN_FILENO, socket) < 0 ? -1 : 0;
}
