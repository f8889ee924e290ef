// What buttons, switches and motion sensors do to their strips. See docs/buttons.md.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "../ws28xx_core_inputs/inputs.h"
#include "strip.h"

namespace ws28xx {

class Controls {
 public:
  /// What is kept for each strip.
  struct Controlled {
    uint64_t id{0};
    Micros ignores_motion_until{0};
    /// A sensor turned it on, and nobody has touched it since.
    bool is_lit_by_motion{false};
    bool has_changed{false};
  };

  Controls(const Hardware &hardware, std::vector<Strip> &strips)
      : inputs_(hardware.input_pins, hardware.board), memory_(hardware.memory), strips_(strips) {}

  /// Call it whenever the strips have been replaced.
  void install(std::span<const InputLayout> layouts, Micros now);
  const Inputs &inputs() const { return this->inputs_; }
  bool has_inputs() const { return !this->inputs_.all().empty(); }

  /// Reads the pins and acts if that is due, and returns when it is next. `changed` gets each strip that it changes.
  template<typename Changed> Micros tick(Moment now, Changed changed) {
    if (now.uptime < this->due_)
      return this->due_;
    this->act_(now);
    for (size_t i = 0; i < this->controlled_.size(); i++) {
      if (std::exchange(this->controlled_[i].has_changed, false))
        changed(this->strips_[i]);
    }
    return this->due_ = now.uptime + Inputs::READ_PERIOD;
  }
  /// Changes whenever the inputs' report or a light may have.
  uint32_t news() const { return this->inputs_.news() + this->changes_; }

  /// Says that a person has set a strip, so that the sensors leave it alone. Returns whether one had lit it.
  bool leave_to_person(const Strip &strip, bool was_on, Micros now);

  /// The strips that a sensor is to turn off, by their first pins, so that it still does after a restart.
  PinSet lit_by_motion() const;
  void restore_lit_by_motion(PinSet pins);

 private:
  template<typename Visit> void for_strips_of_(const Input &input, Visit visit);
  void act_(Moment now);
  bool is_any_on_(const Input &input);
  void toggle_(const Input &input, Moment now);
  void start_dimming_(Input &input, Moment now);
  void dim_(const Input &input, Moment now);
  void light_up_(const Input &input, Moment now);
  void turn_off_if_quiet_(Strip &strip, Controlled &controlled, Moment now);
  bool can_wipe_() const;
  void note_change_(Controlled &controlled);

  Inputs inputs_;
  Memory &memory_;
  std::vector<Strip> &strips_;
  /// In the strips' order, or empty if there are no inputs.
  std::vector<Controlled> controlled_;
  Micros due_{0};
  uint32_t changes_{0};
};

}  // namespace ws28xx
