// The layout's buttons, switches and motion sensors: what their pins do, and the report of it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_layout/input_layout.h"
#include "button.h"
#include "debouncer.h"
#include "press_log.h"

namespace ws28xx {

/// What an input asks of its strips.
enum class Wish : uint8_t { NOTHING, TOGGLE, START_DIMMING, DIM, LIGHT_UP };

struct Input {
  InputLayout layout;
  Debouncer debouncer;
  Button button;
  /// When it was last active, or else when it was added.
  Micros active_at{0};
  Micros dimmed_at{0};
  /// Which way the last hold went.
  bool brightens{false};

  /// For a sensor: whether its time has run out since the last motion.
  bool is_quiet(Micros now) const {
    return this->debouncer.level() == false && now - this->active_at >= this->layout.on_seconds * SECOND;
  }
};

class Inputs {
 public:
  static constexpr Micros READ_PERIOD = 10 * MILLISECOND;
  static constexpr Micros DIM_PERIOD = 100 * MILLISECOND;
  /// Its boot, an id for each input, and the presses.
  static constexpr size_t MAX_REPORT_BYTES = 6 + (MAX_INPUTS * 11) + (PressLog::MAX_PRESSES * 21);

  Inputs(InputPins &pins, const Board &board) : pins_(pins), board_(board) {}

  /// An input that is wired as before carries on, even in the middle of a press.
  void install(std::span<const InputLayout> layouts, Micros now);
  std::span<Input> all() { return this->inputs_; }
  std::span<const Input> all() const { return this->inputs_; }

  /// Call it for each input, once in each READ_PERIOD.
  Wish read(Input &input, Micros now);

  /// Changes whenever the report may have.
  uint32_t news() const { return this->news_; }
  Bytes report(uint32_t boot_id) const;

 private:
  Wish read_button_(Input &input, bool has_changed, Micros now);

  InputPins &pins_;
  const Board &board_;
  std::vector<Input> inputs_;
  PressLog presses_;
  uint32_t news_{0};
};

}  // namespace ws28xx
