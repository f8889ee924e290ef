// What a light is set to, and the commands that change it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "assets.h"
#include "color.h"
#include "record.h"
#include "show.h"
#include "verdict.h"

namespace ws28xx {

struct LightCommand {
  uint64_t light{0};
  std::optional<bool> on;
  std::optional<uint8_t> brightness;
  std::optional<Rgb16> color;
  /// The colour temperature that `color` stands for, or 0. The node only remembers it.
  uint16_t kelvin{0};
  std::optional<bool> background;
  /// Counts only beside `brightness`.
  uint8_t background_brightness{0};

  std::optional<AssetRef> effect;
  std::optional<AssetRef> palette;
  std::optional<uint16_t> speed;
  std::array<std::optional<uint16_t>, format::MAX_SLIDERS> sliders;
  /// A name for the effect with these settings. The node remembers it for as long as it is true.
  ByteView look;
  /// When on the shared clock the command was given, and for a saved light the effect's time then.
  std::optional<int64_t> at;
  std::optional<int64_t> phase;

  std::optional<uint32_t> transition_ms;
  uint8_t flashes{0};
  uint32_t for_ms{0};

  /// Whether it only shows something for a while, and leaves the state alone.
  bool is_interlude() const { return this->flashes != 0 || this->for_ms != 0; }
};

struct LightState {
  bool on{false};
  uint8_t brightness{255};
  Rgb16 color{FULL, FULL, FULL};
  uint16_t kelvin{0};
  /// A strip without its background is on for the sake of its segments and painted pixels, and dark elsewhere.
  bool background{true};
  /// The brightness that comes back with the background, or 0 if it stays as it is.
  uint8_t background_brightness{0};
  Show show;
  Bytes look;

  /// Returns whether the effect starts from its beginning.
  bool apply(const LightCommand &command, int64_t shared_now);
};

Verdict read_light_command(ByteView record, AssetPool &assets, LightCommand &command);

/// A state is written as the command that would bring it about, so that one reader serves for both.
Bytes write_light_state(uint64_t light, const LightState &state);

}  // namespace ws28xx
