#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>

#include "../ws28xx_core_hardware/board.h"

namespace esphome::ws28xx_host {

/// What the launcher chose for this virtual node. It comes through the environment, so one program serves all nodes.
struct HostSettings {
  const ::ws28xx::Board &board;
  size_t memory_bytes;
  std::filesystem::path state_dir;
  /// Already bound to the address and port at which the API is to listen.
  int api_socket;
  /// Connected to the launcher.
  int launcher_socket;
  /// Stands for DDP's port, which nodes on one computer cannot share.
  uint16_t stream_port;
  bool browned_out;
};

/// Ends the program, with the reason, if a setting is missing or wrong.
const HostSettings &host_settings();

}  // namespace esphome::ws28xx_host
