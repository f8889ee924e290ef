// Where code and data lie, which decides whether an interrupt can reach them while the cache is off.
#pragma once

#include <esp_attr.h>

namespace fake {

bool is_in_iram(const void *code);
/// Writable statics and what was allocated as internal. Constants are in flash, and plain malloc may give PSRAM.
bool is_in_internal_ram(const void *data);

/// While it is set, every basic block that runs must lie in IRAM. The compiler's trace-pc hook checks that.
extern volatile bool in_callback;

/// For use in a function that is itself in IRAM and never inlined.
#define FAKE_CALL_FROM_INTERRUPT(call) \
  do {                                 \
    fake::in_callback = true;          \
    call;                              \
    fake::in_callback = false;         \
  } while (false)

}  // namespace fake
