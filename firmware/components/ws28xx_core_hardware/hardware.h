// What the core asks of the platform that it runs on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "board.h"
#include "pulses.h"

namespace ws28xx {

struct LineConfig {
  uint8_t pin{0};
  Timing timing;
  size_t frame_bytes{0};

  bool operator==(const LineConfig &) const = default;
};

/// The data lines: RMT channels on an ESP32, a capture on a computer.
class Wire {
 public:
  /// A line holds the frame that it is sending and one more, so that it never waits for the main loop.
  static constexpr size_t QUEUE_DEPTH = 2;

  virtual ~Wire() = default;
  /// Opens every line and drives it low, or opens none. Lines are then known by their index here.
  virtual bool open(std::span<const LineConfig> lines) = 0;
  /// Waits as drain() does, then closes every line and leaves its pin driven low.
  virtual void close() = 0;
  /// Queues a frame and returns at once. The bytes are not copied: they stay as they are while it is pending.
  virtual bool send(size_t line, std::span<const uint8_t> frame) = 0;
  /// Brings an inverted line to rest high, as it must before its frames, or low, as it must while its strip has no
  /// power. A change counts as a pending frame, so a full line stays as it is.
  virtual void rest(size_t /*line*/, bool /*high*/) {}
  /// How many of the line's frames have not left whole, reset included.
  virtual size_t pending(size_t line) const = 0;
  /// Waits until nothing is pending. Only a change of layout does this.
  virtual void drain() = 0;
};

/// Numbered blobs that outlive a power cut: NVS on an ESP32, files on a computer.
/// A write need not be atomic, since the core never writes over what it needs, and checks what it reads.
class Store {
 public:
  virtual ~Store() = default;
  /// Returns nothing for a slot that was never written.
  virtual std::vector<uint8_t> read(size_t slot) = 0;
  virtual bool write(size_t slot, std::span<const uint8_t> data) = 0;
};

/// Memory for pixels, which an interrupt can read while the flash cache is off.
class Memory {
 public:
  virtual ~Memory() = default;
  /// How much more can be taken while leaving enough for the network, and our OWN_RESERVE_BYTES.
  virtual size_t available() const = 0;
  /// Whether `new` can have this much in one piece now, if need be out of what is left for the network.
  virtual bool has_block(size_t /*bytes*/) { return true; }
  /// Returns memory aligned as malloc's is, or null.
  virtual void *allocate(size_t bytes) = 0;
  virtual void release(void *block, size_t bytes) = 0;
};

/// Plain outputs, for the relays that switch a strip's supply.
class Switches {
 public:
  virtual ~Switches() = default;
  /// Makes the pin an output if it is not one, and never shows the other level on the way.
  virtual void set(uint8_t pin, bool high) = 0;
};

enum class Pull : uint8_t { NONE, UP, DOWN };

/// Plain inputs, for buttons, switches and motion sensors.
class InputPins {
 public:
  virtual ~InputPins() = default;
  /// Makes the pin an input, whatever it was.
  virtual void listen(uint8_t pin, Pull pull) = 0;
  virtual bool is_high(uint8_t pin) = 0;
};

struct Hardware {
  const Board &board;
  Wire &wire;
  Store &store;
  Memory &memory;
  Switches &switches;
  InputPins &input_pins;
  /// Whether this boot follows a reset because the supply sagged.
  bool browned_out{false};
};

}  // namespace ws28xx
