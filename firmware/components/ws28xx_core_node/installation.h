// The layout at work: its strips, with the supplies and relays that they share, and its inputs.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_output/outputs.h"
#include "controls.h"
#include "heap_budget.h"
#include "strip.h"

namespace ws28xx {

class Installation {
 public:
  /// `reserved` are the pins that something else on the board uses.
  Installation(const Hardware &hardware, PinSet reserved);

  /// A layout that has been accepted before needs room only for its pixels, so that no update can turn it away.
  enum class Origin : uint8_t { NEW, KEPT };

  /// Takes a Layout record whole, or refuses it and runs on as before. `confirm` has the last word.
  Result install(ByteView record, Origin origin, Moment now, const std::function<Result()> &confirm);
  /// Maps are read where they are in the `record` that was installed. Call this before that goes: with a copy that
  /// lasts, or with none to have each map copy its own points.
  void move_maps(ByteView record, ByteView copy);
  /// How many layouts it has taken.
  uint32_t installs() const { return this->installs_; }
  const Outputs &outputs() const { return this->outputs_; }
  PinSet free_pins() const { return this->hardware_.board.usable_pins & ~this->reserved_; }
  PinSet free_input_pins() const { return this->hardware_.board.input_pins() & ~this->reserved_; }

  std::vector<Strip> &strips() { return this->strips_; }
  const std::vector<Strip> &strips() const { return this->strips_; }
  /// Returns the strip that has this light, as its own or as a segment, or null.
  Strip *strip_with(uint64_t light);
  Controls &controls() { return this->controls_; }
  const Controls &controls() const { return this->controls_; }
  WallClock &wall_clock() { return this->painter_.wall_clock(); }

  /// Sends the frames that are due, and returns when the next one is.
  Micros tick(Moment now);

 private:
  /// For each of a layout's strips: its lights, unless it can keep those that it has.
  using NewLights = std::vector<std::optional<StripLights>>;

  size_t room_for_pixels_(const HeapBudget &wanted, Origin origin) const;
  Strip *strip_(uint64_t id);
  bool make_lights_(const Layout &layout, NewLights &lights);
  std::vector<Relay> take_relays_(const Layout &layout);
  void replace_strips_(Layout &layout, NewLights &lights, std::vector<Strip> &strips, Moment now);

  Hardware hardware_;
  PinSet reserved_;
  Outputs outputs_;
  Painter painter_;
  std::vector<Supply> supplies_;
  std::vector<Relay> relays_;
  std::vector<Strip> strips_;
  Controls controls_{this->hardware_, this->strips_};
  HeapBudget budget_;
  uint32_t installs_{0};
  /// Unset from when the lines are opened until the next tick, which knows the time again.
  std::optional<Micros> lines_settled_at_;
};

}  // namespace ws28xx
