// The node: takes commands, keeps its strips drawn and its state saved, and writes the reports.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "edges.h"
#include "outputs.h"
#include "record.h"
#include "save_schedule.h"
#include "saved_state.h"
#include "strip.h"
#include "verdict.h"

namespace ws28xx {

constexpr uint32_t PROTOCOL_VERSION = 1;

class Node {
 public:
  /// `reserved` are the pins that something else on the board uses.
  Node(const Edges &edges, PinSet reserved);

  /// Brings back the saved layout and lights. A saved layout that no longer fits is refused like any other.
  Verdict start(Micros now);
  /// Does what is due, and returns when to call again. Call it after every command too.
  Micros tick(Micros now);
  /// Saves what is not saved yet, as before a planned restart.
  void flush(Micros now);

  Verdict set_layout(ByteView record, Micros now);
  Verdict set_light(ByteView record, Micros now);

  Bytes board_report() const;
  ByteView layout_report() const { return this->layout_record_; }
  Bytes lights_report() const;

 private:
  Verdict install_(ByteView record);
  Verdict command_light_(ByteView record, Micros now);
  Strip *find_strip_(uint64_t id);

  const Board &board_;
  PinSet reserved_;
  Outputs outputs_;
  SavedState saved_;
  SaveSchedule save_schedule_;
  Bytes layout_record_;
  std::vector<Strip> strips_;
  /// Unset from when the lines are opened until the next tick, which knows the time again.
  std::optional<Micros> lines_settled_at_;
};

}  // namespace ws28xx
