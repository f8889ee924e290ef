#include "capture_wire.h"

#include <algorithm>
#include <bit>
#include <chrono>
#include <ctime>
#include <thread>

namespace esphome::ws28xx_host {
namespace {

// Not steady_clock, which may be any clock: the launcher compares these times with its own.
int64_t now_ns() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t{now.tv_sec} * 1'000'000'000) + now.tv_nsec;
}

int64_t duration_ns(const ::ws28xx::Timing &timing, std::span<const uint8_t> frame) {
  int64_t ones = 0;
  for (const uint8_t byte : frame)
    ones += std::popcount(byte);
  const int64_t zeros = (std::ssize(frame) * 8) - ones;
  return (ones * (timing.t1h_ns + timing.t1l_ns)) + (zeros * (timing.t0h_ns + timing.t0l_ns)) + timing.reset_ns;
}

}  // namespace

bool CaptureWire::open(std::span<const ::ws28xx::LineConfig> lines) {
  this->close();
  if (lines.size() > this->board_.channels)
    return false;
  for (const auto &config : lines)
    this->lines_.push_back({.config = config});
  return true;
}

void CaptureWire::close() {
  this->drain();
  this->lines_.clear();
}

bool CaptureWire::send(size_t line, std::span<const uint8_t> frame) {
  if (line >= this->lines_.size() || this->pending(line) == QUEUE_DEPTH)
    return false;
  auto &[config, ends_ns] = this->lines_[line];
  const int64_t queued_ns = now_ns();
  const int64_t start_ns = std::max(queued_ns, ends_ns.back());
  std::shift_left(ends_ns.begin(), ends_ns.end(), 1);
  ends_ns.back() = start_ns + duration_ns(config.timing, frame);
  this->launcher_.capture({.pin = config.pin,
                           .timing = config.timing,
                           .queued_ns = queued_ns,
                           .start_ns = start_ns,
                           .bytes = {frame.begin(), frame.end()}});
  return true;
}

size_t CaptureWire::pending(size_t line) const {
  if (line >= this->lines_.size())
    return 0;
  const auto &ends_ns = this->lines_[line].ends_ns;
  return std::count_if(ends_ns.begin(), ends_ns.end(), [now = now_ns()](int64_t end_ns) { return end_ns > now; });
}

void CaptureWire::drain() {
  for (const Line &line : this->lines_) {
    while (line.ends_ns.back() > now_ns())
      std::this_thread::sleep_for(std::chrono::nanoseconds(line.ends_ns.back() - now_ns()));
  }
}

}  // namespace esphome::ws28xx_host
