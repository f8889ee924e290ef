// The real ESP32 edge on the fake chip. It reads one command a line, and answers each with a line of JSON.

#include <esphome/components/wifi/wifi_component.h>
#include <harness/hex.h>
#include <ws28xx/platform.h>
#include <ws28xx_core_node/node.h>

#include <algorithm>
#include <cstdio>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>

#include "fake/chip.h"
#include "fake/nvs.h"
#include "fake/pins.h"
#include "fake/rmt.h"
#include "mistakes.h"

namespace {

using esphome::ws28xx::platform_hardware;
using fake::conditions;
using std::to_string;
using ws28xx::harness::from_hex;
using ws28xx::harness::to_hex;

std::istringstream words;
std::vector<std::span<uint8_t>> allocations;

std::string word() {
  std::string text;
  words >> text;
  return text;
}

uint64_t number() { return std::stoull(word()); }
std::string quote(std::string_view text) { return '"' + std::string(text) + '"'; }
std::string truth(bool value) { return value ? "true" : "false"; }
ws28xx::Micros now() { return fake::now_ns() / 1000; }

/// Joins what `describe` makes of each item into a JSON array.
template<typename Items, typename Describe> std::string list(const Items &items, Describe describe) {
  std::string text;
  for (const auto &item : items)
    text.append(text.empty() ? "" : ",").append(describe(item));
  return '[' + text + ']';
}

ws28xx::Node &node() {
  static ws28xx::Node instance(platform_hardware(), 0);
  return instance;
}

void set_condition() {
  const std::string name = word();
  const auto take = [&](std::string_view field, auto &value) { return name == field && bool(words >> value); };
  fake::require(
      take("other_send_blocks", conditions.other_send_blocks) ||
          take("other_receive_blocks", conditions.other_receive_blocks) ||
          take("module_memory_pins", conditions.module_memory_pins) || take("free_heap", conditions.free_heap) ||
          take("interrupt_latency_ns", conditions.interrupt_latency_ns) || take("cache_safe", conditions.cache_safe) ||
          take("priority_3_free", conditions.priority_3_free) || take("stalled_pins", conditions.stalled_pins) ||
          take("browned_out", conditions.browned_out) || take("failing_call", conditions.failing_call) ||
          take("broken_function", conditions.broken_function) || take("relay_pins", conditions.relay_pins) ||
          take("refill_ns", conditions.refill_ns) || take("start_ns", conditions.start_ns) ||
          take("symbol_ps", conditions.symbol_ps) || take("grounded_pins", conditions.grounded_pins) ||
          take("pulled_up_pins", conditions.pulled_up_pins),
      "no such condition");
}

std::string open_lines() {
  std::vector<ws28xx::LineConfig> lines(number());
  for (ws28xx::LineConfig &line : lines) {
    ws28xx::Timing &timing = line.timing;
    line.pin = static_cast<uint8_t>(number());
    words >> line.frame_bytes >> timing.t0h_ns >> timing.t0l_ns >> timing.t1h_ns >> timing.t1l_ns >> timing.reset_ns;
  }
  return truth(platform_hardware().wire.open(lines));
}

std::span<uint8_t> allocate(size_t bytes) {
  auto *block = static_cast<uint8_t *>(platform_hardware().memory.allocate(bytes));
  return block != nullptr ? allocations.emplace_back(block, bytes) : std::span<uint8_t>();
}

void release_all() {
  for (const std::span<uint8_t> block : allocations)
    platform_hardware().memory.release(block.data(), block.size());
  allocations.clear();
}

std::string send() {
  const size_t line = number();
  const ws28xx::Bytes bytes = from_hex(word());
  const std::span<uint8_t> frame = allocate(bytes.size());
  std::copy(bytes.begin(), bytes.end(), frame.begin());
  return truth(platform_hardware().wire.send(line, frame));
}

std::string write_slot() {
  const size_t slot = number();
  return truth(platform_hardware().store.write(slot, from_hex(word())));
}

void run_node() {
  const ws28xx::Micros end = now() + number();
  while (now() < end) {
    const ws28xx::Micros next = node().tick(now());
    fake::advance((std::min(end, std::max(next, now() + 1)) - std::min(end, now())) * 1000);
  }
}

std::string other_component() {
  const bool sends = number() != 0;
  const size_t blocks = number();
  return truth(fake::take_for_other_component(sends, blocks, number() != 0));
}

void put_in_flash() {
  const std::string key = word();
  fake::flash[key] = from_hex(word());
}

std::string describe_channel(const FakeChannel &channel) {
  return list(std::array<size_t, 5>{static_cast<size_t>(channel.config.gpio_num), 2 * channel.half_symbols,
                                    channel.config.flags.with_dma, static_cast<size_t>(channel.config.intr_priority),
                                    channel.enabled},
              [](size_t value) { return to_string(value); });
}

std::string describe_frame(const fake::Frame &frame) {
  const auto *bytes = reinterpret_cast<const uint8_t *>(frame.symbols.data());
  return '[' + to_string(frame.start_ns) + ',' + quote(to_hex({bytes, frame.symbols.size() * 4})) + ',' +
         truth(frame.ends_high) + ']';
}

std::string describe_level(const std::array<uint64_t, 2> &change) {
  return '[' + truth(change[0] != 0) + ',' + to_string(change[1]) + ']';
}

std::string describe_blob(const std::pair<const std::string, ws28xx::Bytes> &blob) {
  return '[' + quote(blob.first) + ',' + quote(to_hex(blob.second)) + ']';
}

std::string driver_of_pin() {
  constexpr const char *NAMES[] = {"never used", "nobody", "gpio", "rmt", "outside"};
  return quote(NAMES[static_cast<size_t>(fake::pins.at(number()).driver)]);
}

const std::map<std::string, void (*)()> ACTIONS = {
    {"set", set_condition},
    {"advance", [] { fake::advance(number()); }},
    {"put_in_flash", put_in_flash},
    {"make_mistake", [] { make_mistake(word()); }},
    {"drain", [] { platform_hardware().wire.drain(); }},
    {"close", [] { platform_hardware().wire.close(); }},
    {"release_all", release_all},
    {"run_node", run_node},
    {"hold_off_roaming", [] { esphome::ws28xx::hold_off_roaming(number() != 0); }},
    {"flush_node", [] { node().flush(now()); }},
};

const std::map<std::string, std::string (*)()> QUESTIONS = {
    {"open", open_lines},
    {"send", send},
    {"pending", [] { return to_string(platform_hardware().wire.pending(number())); }},
    {"read", [] { return quote(to_hex(platform_hardware().store.read(number()))); }},
    {"write", write_slot},
    {"available", [] { return to_string(platform_hardware().memory.available()); }},
    {"allocate", [] { return truth(!allocate(number()).empty()); }},
    {"usable_pins", [] { return to_string(platform_hardware().board.usable_pins); }},
    {"start_node", [] { return quote(node().start(now()).text()); }},
    {"set_layout", [] { return quote(node().set_layout(from_hex(word()), now()).text()); }},
    {"set_light", [] { return quote(node().set_light(from_hex(word()), now()).text()); }},
    {"other_component", other_component},
    {"safe_pins", [] { return to_string(fake::chip.output_pins & ~fake::chip.flash_pins); }},
    {"now", [] { return to_string(fake::now_ns()); }},
    {"calls", [] { return to_string(fake::calls); }},
    {"errors", [] { return list(fake::errors_logged, quote); }},
    {"channels", [] { return list(fake::channels, describe_channel); }},
    {"encoders", [] { return to_string(fake::encoders.size()); }},
    {"holds_on_roaming", [] { return to_string(esphome::wifi::the_wifi.requests); }},
    {"driver", driver_of_pin},
    {"frames", [] { return list(fake::pins.at(number()).frames, describe_frame); }},
    {"levels", [] { return list(fake::pins.at(number()).levels, describe_level); }},
    {"flash", [] { return list(fake::flash, describe_blob); }},
};

}  // namespace

int main(int /*count*/, char **arguments) {
  fake::select_chip(arguments[1]);
  for (std::string line; std::getline(std::cin, line);) {
    words = std::istringstream(line);
    const std::string command = word();
    std::string answer = "null";
    if (ACTIONS.contains(command)) {
      ACTIONS.at(command)();
    } else {
      answer = QUESTIONS.at(command)();
    }
    fake::require_pins_driven();
    fake::require(fake::open_nvs_handles() == 0, "an NVS handle is left open");
    std::cout << answer << std::endl;
  }
  // Firmware never ends, so its statics are not destroyed.
  std::_Exit(0);
}
