#pragma once

#include "esphome/components/ws28xx_core/edges.h"

namespace esphome::ws28xx {

/// This platform's board, wire, store and memory, which live as long as the program.
/// Defined once for the ESP32 and once for the virtual node.
::ws28xx::Edges platform_edges();

/// While held, Wi-Fi starts no scan for a better access point, during which it would miss a stream's packets.
/// Asking twice is the same as asking once. Without Wi-Fi it does nothing.
void hold_off_roaming(bool hold);

}  // namespace esphome::ws28xx
