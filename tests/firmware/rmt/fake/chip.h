// A strict stand-in for an ESP32 under ESP-IDF. It has a clock that moves only when told to, and it ends the program
// at anything that would misbehave on a chip, even where ESP-IDF would let it pass.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fake {

/// These figures are ESP-IDF's. They are not taken from the firmware's board table, which they check.
struct Chip {
  const char *target;
  size_t send_channels;
  size_t first_receive_channel;
  size_t blocks;
  size_t block_symbols;
  bool has_dma;
  uint64_t output_pins;
  uint64_t flash_pins;
};

/// What a test can set.
struct Conditions {
  size_t other_send_blocks{0};
  size_t other_receive_blocks{0};
  uint64_t module_memory_pins{0};
  size_t free_heap{200 * 1024};
  uint64_t interrupt_latency_ns{0};
  /// How long the interrupt takes to refill a line, and to start its next frame, and on top of either for a symbol.
  uint64_t refill_ns{0};
  uint64_t start_ns{0};
  uint64_t symbol_ps{0};
  bool cache_safe{true};
  bool browned_out{false};
  bool priority_3_free{true};
  /// These pins switch a relay, and so may be high.
  uint64_t relay_pins{0};
  /// A contact holds these inputs low, and a resistor on the board pulls these up.
  uint64_t grounded_pins{0};
  uint64_t pulled_up_pins{0};
  /// Channels on these pins make no progress.
  uint64_t stalled_pins{0};
  /// Which of the calls that can fail does, counting from 1.
  size_t failing_call{0};
  std::string broken_function;
};

extern Chip chip;
extern Conditions conditions;
extern size_t calls;
extern std::vector<std::string> errors_logged;

void select_chip(std::string_view target);

/// Ends the program with status 3 and the rule's text unless it holds.
void require(bool holds, const char *rule);
/// Counts a call that can fail, and tells whether it must.
bool fails(std::string_view function);
[[gnu::format(printf, 3, 4)]] void log(char level, const char *tag, const char *format, ...);

uint64_t now_ns();
void advance(uint64_t ns);
/// Lets time pass with the flash cache off.
void write_flash(uint64_t ns);

}  // namespace fake
