// The node: takes commands, keeps its strips drawn and its state saved, and writes the reports.
#pragma once

#include <cstdint>
#include <utility>

#include "../ws28xx_core_base/clock.h"
#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_base/throttle.h"
#include "../ws28xx_core_effects/assets.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_lights/playlist_pool.h"
#include "heap_budget.h"
#include "installation.h"
#include "saved_state.h"
#include "status_report.h"
#include "stream_receiver.h"

namespace ws28xx {

constexpr uint32_t PROTOCOL_VERSION = 1;
/// Rises when commands gain fields, so that a client knows which it may send.
constexpr uint32_t PROTOCOL_REVISION = 2;

class Node {
 public:
  /// `reserved` are the pins that something else on the board uses. `boot_id` is random.
  Node(const Hardware &hardware, PinSet reserved, uint32_t boot_id = 0);

  /// Brings back the saved layout and lights. A saved layout that no longer fits is refused like any other.
  Result start(Micros now);
  /// Does what is due, and returns when to call again. Call it after every command too.
  Micros tick(Micros now);
  /// Saves what is not saved yet, as before a planned restart.
  void flush(Micros now);

  Result set_layout(ByteView record, Micros now);
  /// Runs a layout for a while without keeping it, and then goes back.
  Result try_layout(ByteView record, Micros now);
  Result set_light(ByteView record, Micros now);
  /// Holds assets for the playlist that comes next.
  Result load_assets(ByteView record, Micros now);
  Result set_pixels(ByteView record, Micros now);
  Result set_clock(ByteView record, Micros now);
  Result preview(ByteView record, Micros now);
  Result set_streaming(ByteView record, Micros now);

  /// For buttons on the node itself: the strips with an output on one of these pins.
  bool is_on(PinSet pins) const;
  void switch_to(bool on, PinSet pins, Micros now);

  bool takes_streams() const { return this->takes_streams_; }
  /// Takes a DDP datagram, and returns whether it completed a frame.
  bool receive_stream(ByteView datagram, const Sender &sender, Micros now);
  bool is_streaming() const;

  Bytes board_report() const;
  ByteView layout_report() const { return this->layout_; }
  const std::vector<Strip> &strips() const { return this->installation_.strips(); }
  /// Changes whenever the strips or their lights may be other ones.
  uint32_t installs() const { return this->installation_.installs(); }
  /// Hands over each light's record. All of them together could take more memory than there is.
  template<typename Visit> void for_each_light(Visit visit) const {
    for (const Strip &strip : this->strips()) {
      for (const StripLights::Entry &entry : strip.lights().all()) {
        const bool is_streamed = entry.id == strip.layout().id && strip.is_lit_by_stream();
        visit(ByteView(write_light_state(entry.id, entry.light.state, is_streamed)));
      }
    }
  }
  /// A bit for each strip. The lights' report changes with it, though no command has come.
  uint32_t strips_lit_by_streams() const;
  ByteView status_report() const { return this->status_.record(); }
  Bytes inputs_report() const { return this->installation_.controls().inputs().report(this->status_.boot_id); }
  /// Changes when that report may have, or when an input or a playlist has changed a light.
  uint32_t news() const { return this->installation_.controls().news() + this->playlist_news_; }
  /// The preview that was asked for, once.
  Bytes take_preview_report() { return std::exchange(this->preview_, {}); }

 private:
  Result read_light_(ByteView record, LightCommand &command);
  void restore_lights_(Moment now);
  void power_on_(uint8_t short_boots, Moment now);
  Result run_unkept_(ByteView layout, Installation::Origin origin, Micros now);
  Micros tick_lights_(Micros now);
  void do_chores_(Micros now);
  void leave_to_person_(const Strip &strip, bool was_on, Micros now);
  void note_command_(Strip &strip, bool has_changed, Micros now);
  bool has_working_room_() const { return this->hardware_.memory.has_block(WORKING_BYTES); }
  void plan_clock_save_(Micros now);
  Micros save_due_() const;
  NodeState node_state_(Micros now) const;
  bool save_(const NodeState &node_state, Micros now);

  Hardware hardware_;
  AssetPool assets_;
  PlaylistPool playlists_;
  Micros loaded_assets_expire_{NEVER};
  uint32_t playlist_news_{0};
  /// One time for all that is seldom due, so that a frame has only one to look at.
  Micros chores_due_{0};
  Installation installation_;
  /// The layout that is kept, which during a trial is not the one that runs.
  Bytes layout_;
  Micros trial_ends_{NEVER};
  Bytes preview_;
  bool takes_streams_{false};
  StreamReceiver stream_;
  SharedClock clock_;
  SavedState saved_;
  // The delay gathers a scene's calls into one save, and the rest keeps the flash from wearing out.
  Throttle saving_{500 * MILLISECOND, 60, 120 * SECOND};
  Micros lights_changed_at_{0};
  Micros clock_save_due_{NEVER};
  StatusReport status_;
};

}  // namespace ws28xx
