// The whole node, as functions that the emulator can call. Commands return whether they were accepted.
#include "quiet_hardware.h"
#include "ws28xx_core_node/node.h"

namespace {

using namespace ws28xx;

bench::QuietHardware hardware;
Node *node;
Micros now;

}  // namespace

extern "C" {

bool boot() {
  delete node;
  now = 0;
  node = new Node(hardware.of(*find_board("esp32")), 0);
  return node->start(now).accepted();
}

bool set_layout(const uint8_t *record, size_t size) { return node->set_layout({record, size}, now).accepted(); }
bool set_light(const uint8_t *record, size_t size) { return node->set_light({record, size}, now).accepted(); }

/// Lets time pass, runs the main loop once, and returns how many frames that sent.
size_t tick(uint32_t microseconds) {
  now += microseconds;
  hardware.frames_sent = 0;
  node->tick(now);
  return hardware.frames_sent;
}

size_t pixel_bytes() { return hardware.pixel_bytes; }
const uint8_t *last_frame() { return hardware.last_frame.data(); }
}
