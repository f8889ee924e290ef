#pragma once

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx {

/// This platform's board, wire, store and memory, which live as long as the program.
/// Defined in esp32_platform.cpp, and for the virtual node in ws28xx_host.
::ws28xx::Hardware platform_hardware();

/// While held, Wi-Fi starts no scan for a better access point, during which it would miss a stream's packets.
/// Asking twice is the same as asking once. Without Wi-Fi it does nothing.
void hold_off_roaming(bool hold);

}  // namespace esphome::ws28xx
