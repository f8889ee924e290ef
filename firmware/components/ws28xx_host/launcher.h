#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "../ws28xx_core_hardware/pulses.h"

namespace esphome::ws28xx_host {

struct CapturedFrame {
  uint8_t pin;
  ::ws28xx::Timing timing;
  /// When the core handed it over, and when its first edge is on the wire, by CLOCK_MONOTONIC.
  int64_t queued_ns;
  int64_t start_ns;
  std::vector<uint8_t> bytes;
};

/// The link to the program that started this node. Its other end is ws28xx_sim/capture.py.
///
/// The main loop only ever copies a frame's bytes into its pin's history. A thread turns them into symbols and
/// sends them, and only for pins that the launcher watches. A launcher that falls behind loses the oldest frames.
class Launcher {
 public:
  static Launcher &get();

  /// Says that the node is up.
  void announce(std::string description);
  void capture(CapturedFrame frame);

 private:
  static constexpr size_t HISTORY_FRAMES = 32;

  enum class Kind : uint64_t { READY = 1, FRAME = 2, WATCHING = 3 };

  struct Header {
    Kind kind{};
    uint64_t payload_bytes{0};
    uint64_t pin{0};
    uint64_t frame_number{0};
    int64_t queued_ns{0};
    int64_t start_ns{0};
  };

  struct Pin {
    std::deque<std::shared_ptr<const CapturedFrame>> unsent;
    uint64_t frames_captured{0};
    bool watched{false};
    bool owes_confirmation{false};
  };

  /// A header and either a frame or a text.
  struct Message {
    Header header;
    std::shared_ptr<const CapturedFrame> frame{};
    std::string text{};
  };

  explicit Launcher(int socket);

  [[noreturn]] void read_requests_();
  void write_messages_();
  std::vector<Message> await_messages_();
  bool write_(Header header, std::span<const std::byte> payload) const;

  const int socket_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<uint8_t, Pin> pins_;
  std::string description_;
};

}  // namespace esphome::ws28xx_host
