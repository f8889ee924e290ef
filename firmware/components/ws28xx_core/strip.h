// A strip: decides when its next frame is due, draws it and sends it.
#pragma once

#include <cstddef>

#include "layout.h"
#include "light.h"
#include "outputs.h"
#include "time_span.h"

namespace ws28xx {

class Strip {
 public:
  /// The strip's outputs are the lines from `first_line` on.
  Strip(StripLayout layout, size_t first_line);

  uint64_t id() const { return this->layout_.id; }
  Light &light() { return this->light_; }
  const Light &light() const { return this->light_; }

  /// Asks for a frame as soon as the wire allows.
  void redraw() { this->is_stale_ = true; }
  /// Sends a frame if one is due, and returns when to call again.
  Micros tick(Outputs &outputs, Micros now);

 private:
  bool lines_are_ready_(const Outputs &outputs) const;
  Micros next_frame_() const;

  StripLayout layout_;
  size_t first_line_;
  Light light_;
  Micros frame_period_;
  Micros earliest_frame_{0};
  Micros last_frame_{0};
  bool is_stale_{true};
};

}  // namespace ws28xx
