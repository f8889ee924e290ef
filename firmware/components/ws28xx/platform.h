#pragma once

#include "esphome/components/ws28xx_core/edges.h"

namespace esphome::ws28xx {

/// This platform's board, wire, store and memory, which live as long as the program.
/// Defined once for the ESP32 and once for the virtual node.
::ws28xx::Edges platform_edges();

}  // namespace esphome::ws28xx
