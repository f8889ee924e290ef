// The status report. It comes soon after a change, and otherwise rarely, since each one ends up in a database.
#pragma once

#include <cstdint>
#include <vector>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/throttle.h"
#include "strip.h"

namespace ws28xx {

/// Why the node did not light its strips when it started.
enum class DarkStart : uint8_t { NONE, BROWN_OUT, REPEATED_RESETS };

class StatusReport {
 public:
  /// Tells this boot's counters from the last one's.
  uint32_t boot_id{0};
  DarkStart dark_start{DarkStart::NONE};
  /// Whether the last save of the lights failed.
  bool cannot_save{false};

  explicit StatusReport(Memory &memory) : memory_(memory) {}

  ByteView record() const { return this->record_; }

  void changed(Micros now) { this->schedule_.changed(now); }
  /// For what a person waits to see, which a dragged slider's reports must not hold back.
  void changed_notably(Micros now) {
    this->changed(now);
    this->reserve_.changed(now);
  }
  void write(std::vector<Strip> &strips, Micros now);
  /// Writes the report if it is due, and returns when the next one is.
  Micros tick(std::vector<Strip> &strips, Micros now);

 private:
  Memory &memory_;
  Bytes record_;
  // The delay gives a frame rate time to be measured.
  Throttle schedule_{SECOND, 20, 15 * SECOND};
  Throttle reserve_{SECOND, 20, 60 * SECOND};
};

}  // namespace ws28xx
