#include "settings.h"

#include <array>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "../ws28xx_core_streams/ddp.h"
#include "esphome/core/helpers.h"

namespace esphome::ws28xx_host {
namespace {

constexpr size_t KIB = 1024;

struct Budget {
  std::string_view board;
  size_t bytes;
};

// Memory for pixels with the network up. These are estimates from each chip's RAM, not measurements.
constexpr Budget BUDGETS[] = {
    {"esp32", 128 * KIB},
    {"esp32s3", 160 * KIB},
    {"esp32c3", 96 * KIB},
    {"esp32c6", 160 * KIB},
};

[[noreturn]] void refuse(const std::string &reason) {
  std::fprintf(stderr, "%s\n", reason.c_str());
  std::_Exit(EXIT_FAILURE);
}

std::string text(const std::string &name) {
  const char *value = std::getenv(name.c_str());
  if (value == nullptr)
    refuse(name + " is not set: start the virtual node with `ws28xx node`");
  return value;
}

template<typename Number> Number number(const std::string &name) {
  const std::string digits = text(name);
  const char *end = digits.data() + digits.size();
  Number value{};
  const auto result = std::from_chars(digits.data(), end, value);
  if (result.ec != std::errc{} || result.ptr != end)
    refuse(name + " must be a whole number, not '" + digits + "'");
  return value;
}

const Budget &find_budget(const std::string &board) {
  std::string choices;
  for (const Budget &budget : BUDGETS) {
    if (budget.board == board)
      return budget;
    choices.append(choices.empty() ? "" : ", ").append(budget.board);
  }
  refuse("there is no board '" + board + "': choose from " + choices);
}

HostSettings read_settings() {
  // ESPHome reads the MAC by itself: see ws28xx_host/__init__.py.
  std::array<uint8_t, MAC_ADDRESS_SIZE> mac{};
  if (!parse_hex(text("WS28XX_MAC"), mac.data(), mac.size()))
    refuse("WS28XX_MAC must be 12 hexadecimal digits");

  const Budget &budget = find_budget(text("WS28XX_BOARD"));
  return {
      .board = *::ws28xx::find_board(budget.board),
      .memory_bytes = std::getenv("WS28XX_MEMORY") == nullptr ? budget.bytes : number<size_t>("WS28XX_MEMORY"),
      .state_dir = text("WS28XX_STATE_DIR"),
      .api_socket = number<int>("WS28XX_API_SOCKET"),
      .launcher_socket = number<int>("WS28XX_LAUNCHER_SOCKET"),
      .stream_port =
          std::getenv("WS28XX_STREAM_PORT") == nullptr ? ::ws28xx::DDP_PORT : number<uint16_t>("WS28XX_STREAM_PORT"),
      .browned_out = std::getenv("WS28XX_BROWNED_OUT") != nullptr,
  };
}

// Checked before main(), since ESPHome asks for the MAC before it sets up any component.
[[maybe_unused]] const HostSettings &CHECKED_EARLY = host_settings();

}  // namespace

const HostSettings &host_settings() {
  static const HostSettings SETTINGS = read_settings();
  return SETTINGS;
}

}  // namespace esphome::ws28xx_host
