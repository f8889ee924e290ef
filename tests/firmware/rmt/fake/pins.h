// Who drives each pin, and the frames that have left on it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace fake {

enum class Driver : uint8_t { NEVER_USED, NOBODY, GPIO, RMT, OUTSIDE };

struct Frame {
  uint64_t start_ns;
  std::vector<uint32_t> symbols;
  /// The level that the line rests at afterwards.
  bool ends_high;
};

struct Pin {
  Driver driver{Driver::NEVER_USED};
  /// The output register may hold anything after a restart.
  bool level{true};
  bool pulled_down{false};
  bool pulled_up{false};
  uint64_t low_since_ns{0};
  std::vector<Frame> frames;
  /// Each change of level that a relay on the pin has seen, with its time.
  std::vector<std::array<uint64_t, 2>> levels;
};

extern std::array<Pin, 64> pins;

void connect_to_rmt(int pin);
void disconnect_from_rmt(int pin);
void require_pins_driven();

}  // namespace fake
