// How a light comes on and goes off, as it is set and as one command has it. See docs/wipes.md.
#pragma once

#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/time_span.h"

namespace ws28xx {

enum class WipeStyle : uint8_t { NONE, FADE, FROM_START, FROM_END, FROM_MIDDLE, TO_MIDDLE, DISSOLVE };

/// The fields that a Wipe record gives.
struct WipeChange {
  std::optional<uint16_t> length_ms;
  std::optional<uint8_t> style;
  std::optional<uint8_t> steps;
  std::optional<uint8_t> softness;
};

struct Wipe {
  uint16_t length_ms{1000};
  WipeStyle style{WipeStyle::NONE};
  uint8_t steps{0};
  /// In percent.
  uint8_t softness{20};

  bool operator==(const Wipe &) const = default;

  Wipe with(const WipeChange &change) const;
  /// Whether some pixels change before others.
  bool travels() const { return this->style > WipeStyle::FADE; }
};

/// How the lights that one command turns on or off get there.
struct Switching {
  Wipe wipe;
  TimeSpan span;
  /// The time that a client gives to all the commands of one call.
  std::optional<int64_t> call;
  std::optional<bool> on;
  /// Whether it runs along the whole strip, and not just along its light.
  bool is_the_strips{false};
  /// Whether the command asked for this wipe, which then joins one that is under way.
  bool is_named{false};
  /// Whether the strip's own command may yet come with the same call, and bring a wipe that travels.
  bool is_provisional{false};

  /// Without a wipe.
  static Switching plain(std::optional<uint32_t> transition_ms, Micros now);
};

/// Reads the Wipe record in the reader's field.
WipeChange read_wipe(RecordReader &outer);
Bytes write_wipe(const Wipe &wipe);

}  // namespace ws28xx
