// Draws ESPHome's rainbow and ours by turns, and prints the nanoseconds of processor time that a frame of each took.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <set>

#include "esphome/components/memory_strip/memory_strip.h"
#include "esphome/core/alloc_helpers.h"
#include "quiet_hardware.h"
#include "ws28xx_core_node/node.h"

namespace ws28xx::bench {

inline void require(bool holds, const char *otherwise) {
  if (!holds) {
    std::puts(otherwise);
    std::exit(EXIT_FAILURE);
  }
}

inline bool is_colorful(ByteView frame) { return std::set(frame.begin(), frame.end()).size() > 16; }

inline double nanoseconds_each(auto draw) {
  constexpr int FRAMES = 100;
  const auto now = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (time.tv_sec * 1'000'000'000LL) + time.tv_nsec;
  };
  const auto began = now();
  for (int frame = 0; frame < FRAMES; frame++)
    draw();
  return static_cast<double>(now() - began) / FRAMES;
}

inline void race(esphome::light::LightState &light) {
  light.turn_on().set_brightness(1).set_effect(1).perform();
  light.loop();

  static QuietHardware hardware;
  static Node node(hardware.of(*find_board("esp32")), 0);
  Micros now = 0;
  require(node.start(now).accepted() && node.set_layout(esphome::base64_decode(getenv("LAYOUT")), now).accepted() &&
              node.set_light(esphome::base64_decode(getenv("COMMAND")), now).accepted(),
          "the node refused a command");
  node.tick(now += SECOND);

  for (int round = std::atoi(getenv("ROUNDS")); round > 0; round--) {
    const double theirs = nanoseconds_each([effect = light.get_effects()[0]] { effect->apply(); });
    const double ours = nanoseconds_each([&now] {
      hardware.frames_sent = 0;
      node.tick(now += 32 * MILLISECOND);
      require(hardware.frames_sent == 1, "the node left out a frame");
    });
    std::printf("%f %f\n", theirs, ours);
  }
  const auto *strip = static_cast<esphome::memory_strip::MemoryStrip *>(light.get_output());
  require(is_colorful(strip->bytes) && is_colorful(hardware.last_frame), "a rainbow was not drawn");
  std::exit(EXIT_SUCCESS);
}

}  // namespace ws28xx::bench
