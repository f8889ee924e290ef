#include "fake/chip.h"

#include <esp_err.h>

#include <cstdarg>
#include <cstdio>
#include <cstdlib>

#include "fake/pins.h"
#include "fake/rmt.h"

namespace fake {
namespace {

constexpr Chip CHIPS[] = {
    {"esp32", 8, 0, 8, 64, false, 0x3'0EFF'FFFF, 0xFC0},
    {"esp32s3", 4, 4, 8, 48, true, 0x1'FFFF'FC3F'FFFF, 0x1'FC00'0000},
    {"esp32c3", 2, 2, 4, 48, false, 0x3F'FFFF, 0x3'F000},
    {"esp32c6", 2, 2, 4, 48, false, 0x7FFF'FFFF, 0x7F00'0000},
};

uint64_t clock_ns = 0;

void pass(uint64_t ns, bool interrupts_run) {
  require_pins_driven();
  clock_ns += ns;
  run_channels(clock_ns, interrupts_run);
}

}  // namespace

Chip chip;
Conditions conditions;
size_t calls = 0;
std::vector<std::string> errors_logged;

void select_chip(std::string_view target) {
  for (const Chip &candidate : CHIPS) {
    if (target == candidate.target)
      chip = candidate;
  }
  require(chip.target != nullptr, "no such chip");
}

void require(bool holds, const char *rule) {
  if (holds)
    return;
  std::fputs(rule, stderr);
  std::_Exit(3);
}

bool fails(std::string_view function) {
  return ++calls == conditions.failing_call || function == conditions.broken_function;
}

void log(char level, const char * /*tag*/, const char *format, ...) {
  char text[200];
  va_list arguments;
  va_start(arguments, format);
  std::vsnprintf(text, sizeof(text), format, arguments);
  va_end(arguments);
  if (level == 'E')
    errors_logged.emplace_back(text);
}

uint64_t now_ns() { return clock_ns; }
void advance(uint64_t ns) { pass(ns, true); }
void write_flash(uint64_t ns) { pass(ns, conditions.cache_safe); }

}  // namespace fake

const char *esp_err_to_name(esp_err_t error) {
  constexpr const char *NAMES[] = {"OK", "FAIL", "NO_MEM", "INVALID_ARG", "NOT_FOUND", "NVS_NOT_FOUND"};
  return NAMES[error];
}
