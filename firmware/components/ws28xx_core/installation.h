// The layout at work: its strips, with the supplies and relays that they share.
#pragma once

#include <vector>

#include "edges.h"
#include "outputs.h"
#include "strip.h"

namespace ws28xx {

class Installation {
 public:
  /// `reserved` are the pins that something else on the board uses.
  Installation(const Edges &edges, PinSet reserved);

  /// Takes a Layout record whole, or refuses it and runs on as before.
  Verdict install(ByteView record, Moment now);
  const Outputs &outputs() const { return this->outputs_; }
  PinSet free_pins() const { return this->edges_.board.usable_pins & ~this->reserved_; }

  std::vector<Strip> &strips() { return this->strips_; }
  const std::vector<Strip> &strips() const { return this->strips_; }
  /// Returns the strip that has this light, as its own or as a segment, or null.
  Strip *strip_with(uint64_t light);

  /// Sends the frames that are due, and returns when the next one is.
  Micros tick(Moment now);

 private:
  size_t bytes_for_new_lights_(const Layout &layout);
  std::vector<Relay> take_relays_(const Layout &layout);
  void replace_strips_(const Layout &layout, Moment now);

  Edges edges_;
  PinSet reserved_;
  Outputs outputs_;
  Painter painter_;
  std::vector<Supply> supplies_;
  std::vector<Relay> relays_;
  std::vector<Strip> strips_;
  /// Unset from when the lines are opened until the next tick, which knows the time again.
  std::optional<Micros> lines_settled_at_;
};

}  // namespace ws28xx
