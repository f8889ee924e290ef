// A strip: decides when its next frame is due, and takes it from its lights to the wire.
#pragma once

#include <cstddef>

#include "../ws28xx_core_layout/layout.h"
#include "../ws28xx_core_lights/painter.h"
#include "../ws28xx_core_lights/strip_lights.h"
#include "../ws28xx_core_output/dither.h"
#include "../ws28xx_core_output/frame_writer.h"
#include "../ws28xx_core_output/meter.h"
#include "../ws28xx_core_output/outputs.h"
#include "../ws28xx_core_output/power.h"
#include "../ws28xx_core_output/relay.h"
#include "../ws28xx_core_output/wire_bytes.h"
#include "../ws28xx_core_streams/streamed_pixels.h"

namespace ws28xx {

class Strip {
 public:
  /// The strip's outputs are the lines from `first_line` on.
  Strip(StripLayout layout, StripLights lights, size_t first_line, Outputs &outputs);

  /// The strip must not move after this. Either may be null.
  void connect(Supply *supply, Relay *relay);
  /// Carries on with the current that this strip drew before a change of layout.
  void inherit(const Strip &earlier);

  const StripLayout &layout() const { return this->layout_; }
  size_t first_line() const { return this->first_line_; }
  StripLights &lights() { return this->lights_; }
  const StripLights &lights() const { return this->lights_; }

  /// Takes a command for one of its lights.
  void command(const LightCommand &command, Moment now);
  /// Moves its lights' playlists on.
  StripLights::Played play(Moment now);
  /// Whether its lights or a stream light it.
  bool is_on() const { return this->lights_.is_on() || this->is_lit_by_stream(); }
  /// Turns it on or off as a wall switch would: on brings back its picture. A wipe needs WORKING_BYTES.
  void switch_to(bool on, bool may_wipe, Moment now);

  StreamedPixels &streamed() { return this->streamed_; }
  const StreamedPixels &streamed() const { return this->streamed_; }
  bool is_streaming() const { return this->streamed_.is_live() && !this->streamed_.is_muted(); }
  bool is_lit_by_stream() const { return this->is_streaming() && this->streamed_.has_been_lit(); }
  /// Says that a stream has written to the strip, which shows it at the next push or at this time.
  void await_stream_frame(Micros shown_by);
  void end_stream(Micros now);

  /// Asks for a frame as soon as the wire allows.
  void redraw(Micros now);
  /// Sends a frame if one is due.
  void tick(Painter &painter, Moment now);
  Micros next_frame(Micros now) const;

  /// Whether its last status no longer describes it.
  bool has_news() const;
  /// Likewise, in what its light shows: that it is limited, or streaming.
  bool has_news_for_its_light() const;
  /// Returns a StripStatus record for the time since the last one.
  Bytes take_status(Micros now);

 private:
  struct Reported {
    uint32_t microamps{0};
    bool is_limited{false};
    bool is_moving{false};
    bool is_streaming{false};
  };

  /// A stream's frames are sent once each, so that the next finds the wire free.
  bool repeats_frames_() const { return this->is_moving_ && !this->shows_stream_; }
  size_t pending_() const;
  void follow_supply_(Micros now);
  void send_frame_(Painter &painter, Moment now);
  void limit_and_write_(FrameWriter &frame, const Coverage &coverage, Load unwiped, Rounding rounding, Micros now);

  StripLayout layout_;
  size_t first_line_;
  Outputs *outputs_;
  Supply *supply_{nullptr};
  Relay *relay_{nullptr};
  StripLights lights_;
  StreamedPixels streamed_;
  CurrentDraw draw_;
  Dither dither_;
  Meter meter_;
  Reported reported_;

  Micros wire_period_{0};
  Micros earliest_frame_{0};
  Micros last_frame_{0};
  Progress gain_drawn_{COMPLETE};
  uint16_t refresh_ms_{MAX_REFRESH_MS};
  bool is_stale_{true};
  bool is_moving_{false};
  bool is_limited_{false};
  bool shows_stream_{false};
};

}  // namespace ws28xx
