// What a light is set to, and the commands that change it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_effects/assets.h"
#include "../ws28xx_core_effects/playback.h"
#include "../ws28xx_core_layout/layout.h"
#include "playlist_run.h"
#include "wipe.h"

namespace ws28xx {

struct LightCommand {
  uint64_t light{0};
  std::optional<bool> on;
  std::optional<uint8_t> brightness;
  std::optional<Rgb16> color;
  /// Counts only beside `color`.
  std::optional<Whites> whites;
  /// The colour temperature that `color` stands for, or 0. The node only remembers it.
  uint16_t kelvin{0};
  std::optional<bool> background;
  /// Counts only beside `brightness`.
  uint8_t background_brightness{0};
  /// Counts only beside a segment's `brightness`. Here 0 stands for the strip's brightness now.
  std::optional<uint8_t> reference;
  /// Whether turning a strip on brings back the picture that it had.
  bool resumes{false};
  /// Whether a segment shows the strip's look.
  std::optional<bool> follows;
  /// The segments that have been told what to do by the same call as their strip.
  std::array<uint64_t, MAX_SEGMENTS> parts{};
  uint8_t part_count{0};

  std::optional<AssetRef> effect;
  std::optional<AssetRef> palette;
  std::optional<uint16_t> speed;
  std::array<std::optional<uint16_t>, format::MAX_SLIDERS> sliders;
  /// An empty colour stands for the effect's own.
  std::array<std::optional<ExtraColors::value_type>, format::EXTRA_COLORS> extra_colors;
  std::optional<LightAxis> axis;
  /// An effect that comes without one ends it.
  std::optional<LongStrip> long_strip;
  uint16_t long_strip_id{0};
  /// A name for the effect with these settings. The node remembers it for as long as it is true.
  ByteView look;
  /// When on the shared clock the command was given, and for a saved light the effect's time then.
  std::optional<int64_t> at;
  std::optional<int64_t> phase;

  /// A playlist takes the place of the effect. A PlaylistPool makes it from its record.
  ByteView playlist_record;
  PlaylistRef playlist;
  /// Counts only where it starts. Without one, the time of the start decides how it is shuffled.
  std::optional<uint32_t> seed;
  /// The item that plays at this time on the shared clock makes way for the next.
  std::optional<int64_t> skip_at;

  std::optional<uint32_t> transition_ms;
  /// How this command switches the light, and a change to how all later ones do.
  std::optional<WipeChange> wipe;
  std::optional<WipeChange> default_wipe;
  uint8_t flashes{0};
  uint32_t for_ms{0};

  /// Whether it only shows something for a while, and leaves the state alone.
  bool is_override() const { return this->flashes != 0 || this->for_ms != 0; }
  bool names(uint64_t segment) const;
  bool has_look() const;
};

struct LightState {
  bool on{false};
  uint8_t brightness{255};
  Shade shade{{FULL, FULL, FULL}, std::nullopt};
  uint16_t kelvin{0};
  /// A strip without its background is on for the sake of its segments and painted pixels, and dark elsewhere.
  bool background{true};
  /// The brightness that comes back with the background, or 0 if it stays as it is.
  uint8_t background_brightness{0};
  /// A segment has its `brightness` when the strip has this one. With 0 it is a share of the strip's.
  uint8_t reference{0};
  /// Whether it is part of the picture that comes back when the strip is turned on.
  bool resumes{false};
  /// Of a segment's, only the style counts.
  Wipe default_wipe;
  /// What the lights of its long strip have in common. The node only remembers it.
  uint16_t long_strip_id{0};
  Bytes look;
  /// With a playlist it has no effect, and its time is the playlist's.
  Playback playback;
  PlaylistRun run;

  /// Whether what it shows depends on the time.
  bool moves() const { return this->playback.effect || this->run.playlist; }

  /// Changes what concerns this light alone.
  void apply(const LightCommand &command, int64_t shared_now);
  bool has_background_after(const LightCommand &command) const;

  /// How bright a segment is when its strip is this bright.
  uint8_t brightness_at(uint8_t strips) const;
  /// Keeps a segment as bright as it is while its strip's brightness changes.
  void hold_brightness(uint8_t strips_before, uint8_t strips_after);
  void take_look_of(const LightState &strip);
  /// Ends any playlist, and makes what it was showing the light's own.
  void keep_item();
};

/// Returns 0 if it names none.
uint64_t light_named_in(ByteView record);
Result read_light_command(ByteView record, AssetPool &assets, LightCommand &command);

/// A state is written as the command that would bring it about, so that one reader serves for both.
Bytes write_light_state(uint64_t light, const LightState &state, bool is_streamed = false);

}  // namespace ws28xx
