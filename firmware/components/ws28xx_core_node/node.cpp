#include "node.h"

#include <algorithm>

#include "../ws28xx_core_base/fields.h"
#include "preview.h"

namespace ws28xx {
namespace {

// A boot is short if it lights a strip and ends, unasked, within this time and before any command.
constexpr Micros SHORT_BOOT = 10 * SECOND;
constexpr uint8_t MAX_SHORT_BOOTS = 3;
constexpr Micros TRIAL = 120 * SECOND;
constexpr Micros ASSETS_HELD = 30 * SECOND;
constexpr Micros MIN_CLOCK_SAVE_PERIOD = 60 * SECOND;
// Writing to flash can stall the frames, so a save waits for a fade that takes no longer than this.
constexpr Micros SHORT_FADE = 10 * SECOND;

Result no_room() { return Result::refuse("out_of_memory"); }

uint32_t fingerprint_of_lights(const Strip &strip) {
  uint32_t all = 0;
  for (const StripLights::Entry &entry : strip.lights().all())
    all ^= fingerprint_of(write_light_state(entry.id, entry.light.state));
  return all;
}

bool is_wired_to(const Strip &strip, PinSet pins) {
  const std::vector<OutputLayout> &outputs = strip.layout().outputs;
  return std::any_of(outputs.begin(), outputs.end(),
                     [pins](const OutputLayout &output) { return ((pins >> output.pin) & 1) != 0; });
}

}  // namespace

Node::Node(const Hardware &hardware, PinSet reserved, uint32_t boot_id)
    : hardware_(hardware),
      playlists_(this->assets_, hardware.memory, WORKING_BYTES),
      installation_(hardware, reserved),
      saved_(hardware.store, hardware.memory),
      status_(hardware.memory) {
  this->status_.boot_id = boot_id;
}

Result Node::start(Micros now) {
  NodeState node_state;
  Bytes layout = this->saved_.load(node_state);
  this->clock_.resume(node_state.clock, now);
  this->lights_changed_at_ = now;
  const Moment moment = this->clock_.at(now);
  const Result result = this->installation_.install(layout, Installation::Origin::KEPT, moment, Result::accept);
  if (result.accepted()) {
    this->layout_ = std::move(layout);
    this->takes_streams_ = node_state.takes_streams;
    this->restore_lights_(moment);
    this->installation_.controls().restore_lit_by_motion(node_state.lit_by_motion);
  }
  this->saved_.end_loading();
  if (result.accepted())
    this->power_on_(node_state.short_boots, moment);
  this->status_.write(this->installation_.strips(), now);
  this->status_.changed(now);
  return result;
}

Micros Node::tick(Micros now) {
  Controls &controls = this->installation_.controls();
  if (!controls.has_inputs())
    return this->tick_lights_(now);
  const Micros next_reading =
      controls.tick(this->clock_.at(now), [this, now](Strip &strip) { this->note_command_(strip, true, now); });
  return std::min(next_reading, this->tick_lights_(now));
}

Micros Node::tick_lights_(Micros now) {
  if (now >= this->chores_due_)
    this->do_chores_(now);
  const Micros next_frame = this->installation_.tick(this->clock_.at(now));
  const Micros next_status = this->status_.tick(this->installation_.strips(), now);
  if (now >= this->clock_save_due_)
    this->saving_.changed(now);
  Micros next_save = this->save_due_();
  if (now >= next_save) {
    this->flush(now);
    next_save = this->save_due_();
  }
  return std::min(std::min(next_frame, next_status), std::min(next_save, this->chores_due_));
}

void Node::do_chores_(Micros now) {
  if (now >= this->trial_ends_)
    this->trial_ends_ =
        this->run_unkept_(this->layout_, Installation::Origin::KEPT, now).accepted() ? NEVER : now + SECOND;
  if (now >= this->loaded_assets_expire_) {
    this->playlists_.release_assets();
    this->loaded_assets_expire_ = NEVER;
  }
  Micros due = std::min(this->trial_ends_, this->loaded_assets_expire_);
  for (Strip &strip : this->installation_.strips()) {
    const StripLights::Played played = strip.play(this->clock_.at(now));
    if (played.has_new_item || played.has_ended) {
      this->note_command_(strip, played.has_ended, now);
      this->playlist_news_++;
    }
    if (played.wait != NEVER)
      due = std::min(due, now + played.wait);
  }
  this->chores_due_ = due;
}

void Node::flush(Micros now) {
  if (this->saving_.due() != NEVER)
    this->save_(this->node_state_(now), now);
}

Result Node::set_layout(ByteView record, Micros now) {
  // People pull the plug to wire the next strip as soon as this one is added, and trust a budget that they have set.
  const auto keep = [&] {
    const NodeState node_state = this->node_state_(now);
    const bool is_saved =
        this->saved_.save_lights(this->strips(), node_state, false) && this->saved_.save_layout(record, node_state);
    return is_saved ? Result::accept() : Result::refuse("not_saved");
  };
  if (!this->has_working_room_())
    return no_room();
  const PinSet was_lit_by_motion = this->installation_.controls().lit_by_motion();
  const Result result = this->installation_.install(record, Installation::Origin::NEW, this->clock_.at(now), keep);
  if (!result.accepted())
    return result;
  this->layout_ = Bytes();
  this->layout_ = copy_of(record);
  this->installation_.move_maps(record, this->layout_);
  this->trial_ends_ = NEVER;
  this->chores_due_ = now;
  this->status_.changed_notably(now);
  // New segments have a state from the start.
  this->saving_.done(now);
  this->plan_clock_save_(now);
  this->status_.cannot_save = false;
  const NodeState node_state = this->node_state_(now);
  if (!this->saved_.save_lights(this->strips(), node_state, node_state.lit_by_motion != was_lit_by_motion))
    this->saving_.changed(now);
  return result;
}

Result Node::try_layout(ByteView record, Micros now) {
  const bool is_kept = std::ranges::equal(record, this->layout_);
  const Result result =
      this->run_unkept_(record, is_kept ? Installation::Origin::KEPT : Installation::Origin::NEW, now);
  if (result.accepted()) {
    this->installation_.move_maps(record, is_kept ? this->layout_ : ByteView{});
    this->trial_ends_ = now + TRIAL;
  }
  this->chores_due_ = now;
  return result;
}

Result Node::set_light(ByteView record, Micros now) {
  if (!this->has_working_room_())
    return no_room();
  LightCommand command;
  if (Result result = this->read_light_(record, command); !result.accepted())
    return result;
  Strip *strip = this->installation_.strip_with(command.light);
  if (strip == nullptr)
    return Result::refuse("unknown_light");
  const uint32_t before = fingerprint_of_lights(*strip);
  const bool was_on = strip->is_on();
  strip->command(command, this->clock_.at(now));
  const bool has_changed = fingerprint_of_lights(*strip) != before;
  this->note_command_(*strip, has_changed, now);
  // Someone who turns on what is on already wants it to stay on. Choosing a wipe or an axis is no use of the light.
  if ((has_changed && !command.default_wipe && !command.axis) || (command.on == true && !command.is_override()))
    this->leave_to_person_(*strip, was_on, now);
  return Result::accept();
}

Result Node::load_assets(ByteView record, Micros now) {
  const Result result = this->playlists_.load_assets(record);
  if (!result.accepted())
    this->playlists_.release_assets();
  this->loaded_assets_expire_ = now + ASSETS_HELD;
  this->chores_due_ = now;
  return result;
}

Result Node::set_pixels(ByteView record, Micros now) {
  Strip *strip = this->installation_.strip_with(strip_to_paint(record));
  if (strip == nullptr)
    return Result::refuse("unknown_light");
  const bool was_on = strip->lights().is_on();
  const Result result = strip->lights().paint_pixels(record, this->hardware_.memory, this->clock_.at(now));
  if (result.accepted()) {
    this->note_command_(*strip, strip->lights().is_on() != was_on, now);
    this->leave_to_person_(*strip, was_on, now);
  }
  return result;
}

Result Node::set_clock(ByteView record, Micros now) {
  std::optional<uint64_t> time;
  std::optional<uint64_t> time_of_day;
  RecordReader reader(record);
  while (reader.next()) {
    reader.require(reader.field() == CLOCK_NOW_US || reader.field() == CLOCK_TIME_OF_DAY_US);
    reader.read(reader.field() == CLOCK_NOW_US ? time : time_of_day);
  }
  if (!reader.ok() || !time || *time > MAX_CLOCK || time_of_day.value_or(0) >= WallClock::DAY)
    return Result::malformed();
  this->clock_.set(*time, now);
  if (time_of_day)
    this->installation_.wall_clock().set(*time_of_day, now);
  this->chores_due_ = now;
  return Result::accept();
}

Result Node::preview(ByteView record, Micros /*now*/) {
  const std::optional<PreviewRequest> request = read_preview_request(record);
  if (!request)
    return Result::malformed();
  const Strip *strip = this->installation_.strip_with(request->strip);
  if (strip == nullptr)
    return Result::refuse("unknown_light");
  if (request->first >= strip->layout().pixels())
    return Result::refuse("pixel_outside", strip->layout().pixels());
  if (!this->has_working_room_())
    return no_room();
  this->preview_ = write_preview(*strip, this->installation_.outputs(), request->first);
  return Result::accept();
}

bool Node::is_on(PinSet pins) const {
  const std::vector<Strip> &strips = this->installation_.strips();
  return std::any_of(strips.begin(), strips.end(),
                     [pins](const Strip &strip) { return is_wired_to(strip, pins) && strip.is_on(); });
}

void Node::switch_to(bool on, PinSet pins, Micros now) {
  for (Strip &strip : this->installation_.strips()) {
    if (is_wired_to(strip, pins)) {
      const bool was_on = strip.lights().is_on();
      strip.switch_to(on, this->has_working_room_(), this->clock_.at(now));
      this->note_command_(strip, strip.lights().is_on() != was_on, now);
      this->leave_to_person_(strip, was_on, now);
    }
  }
}

Result Node::set_streaming(ByteView record, Micros now) {
  const std::optional<uint64_t> on = read_only_number(record, STREAMING_ON);
  if (!on || *on > 1)
    return Result::malformed();
  size_t bytes = 0;
  for (const Strip &strip : this->installation_.strips())
    bytes += strip.streamed().is_live() ? 0 : strip.streamed().bytes();
  if (*on == 1 && bytes > this->hardware_.memory.available())
    return no_room();

  // A port that was closed for safety must stay closed.
  NodeState node_state = this->node_state_(now);
  if (std::exchange(node_state.takes_streams, *on == 1) != (*on == 1) && !this->save_(node_state, now))
    return Result::refuse("not_saved");
  this->takes_streams_ = *on == 1;
  if (this->takes_streams_) {
    this->status_.dark_start = DarkStart::NONE;
  } else {
    for (Strip &strip : this->installation_.strips())
      strip.end_stream(now);
  }
  this->status_.changed(now);
  return Result::accept();
}

bool Node::receive_stream(ByteView datagram, const Sender &sender, Micros now) {
  // The stream that browned the node out is probably still running.
  if (!this->takes_streams_ || this->status_.dark_start != DarkStart::NONE)
    return false;
  return this->stream_.receive(datagram, sender, this->installation_.strips(), this->hardware_.memory, now);
}

bool Node::is_streaming() const { return std::ranges::any_of(this->installation_.strips(), &Strip::is_streaming); }

Bytes Node::board_report() const {
  const Board &board = this->hardware_.board;
  RecordWriter writer;
  writer.text(BOARD_ID, board.id);
  writer.number(BOARD_CHANNELS, board.channels);
  writer.number(BOARD_USABLE_MASK, this->installation_.free_pins());
  writer.number(BOARD_STRAPPING_MASK, board.strapping_pins);
  writer.number(BOARD_SERIAL_MASK, board.serial_pins);
  writer.number(BOARD_USB_MASK, board.usb_pins);
  writer.number(BOARD_MEMORY_MASK, board.memory_pins);
  writer.number(BOARD_REVISION, PROTOCOL_REVISION);
  writer.number(BOARD_INPUT_MASK, this->installation_.free_input_pins());
  writer.number(BOARD_UNPULLED_MASK, board.input_only_pins);
  return writer.finish();
}

uint32_t Node::strips_lit_by_streams() const {
  uint32_t strips = 0;
  for (const Strip &strip : this->installation_.strips())
    strips = (strips << 1) | (strip.is_lit_by_stream() ? 1U : 0U);
  return strips;
}

Result Node::read_light_(ByteView record, LightCommand &command) {
  // A picture is too large for the working room.
  if (record.size() > MAX_ASSET_BYTES && !this->hardware_.memory.has_block(record.size() + WORKING_BYTES))
    return no_room();
  const Result result = read_light_command(record, this->assets_, command);
  if (!result.accepted() || command.playlist_record.empty())
    return result;
  const Result taken = this->playlists_.take(command.playlist_record, command.playlist);
  this->playlists_.release_assets();
  return taken;
}

void Node::restore_lights_(Moment now) {
  this->assets_.source = &this->saved_;
  for (Strip &strip : this->installation_.strips()) {
    for (const StripLights::Entry &entry : strip.lights().all()) {
      if (!this->has_working_room_())
        break;
      const Bytes record = this->saved_.read_light(entry.id);
      LightCommand command;
      if (!record.empty() && this->read_light_(record, command).accepted())
        strip.lights().restore(command, now);
    }
    strip.lights().settle(std::nullopt, now);
  }
  this->assets_.source = nullptr;
}

// A supply too weak for the saved light would reset the node each time that it came on, for ever.
void Node::power_on_(uint8_t short_boots, Moment now) {
  if (this->hardware_.browned_out) {
    this->status_.dark_start = DarkStart::BROWN_OUT;
  } else if (short_boots >= MAX_SHORT_BOOTS) {
    this->status_.dark_start = DarkStart::REPEATED_RESETS;
  }
  const bool stays_dark = this->status_.dark_start != DarkStart::NONE;
  bool is_lit = false;
  for (Strip &strip : this->installation_.strips()) {
    const PowerOn choice = stays_dark ? PowerOn::OFF : strip.layout().power_on;
    // At once, since a wipe would first show the light that is to stay dark.
    if (choice != PowerOn::AS_IT_WAS)
      strip.switch_to(choice == PowerOn::ON, false, now);
    is_lit = is_lit || strip.lights().is_on();
  }
  // The boot counts as short until a later save says otherwise.
  NodeState node_state = this->node_state_(now.uptime);
  node_state.short_boots = short_boots + 1;
  if (is_lit)
    this->save_(node_state, now.uptime);
  // A dark start is not saved at once either: a supply that dies slowly in a power cut causes a brown-out on its way.
  if (is_lit || stays_dark)
    this->saving_.due_by(now.uptime + SHORT_BOOT);
}

Result Node::run_unkept_(ByteView layout, Installation::Origin origin, Micros now) {
  const Result result = this->installation_.install(layout, origin, this->clock_.at(now), Result::accept);
  if (result.accepted())
    this->status_.changed(now);
  return result;
}

void Node::leave_to_person_(const Strip &strip, bool was_on, Micros now) {
  if (this->installation_.controls().leave_to_person(strip, was_on, now))
    this->saving_.changed(now);
}

void Node::note_command_(Strip &strip, bool has_changed, Micros now) {
  strip.redraw(now);
  this->chores_due_ = now;
  this->status_.changed(now);
  // Someone is using the lights again, so they need not be told once more why they were dark.
  if (strip.lights().is_on())
    this->status_.dark_start = DarkStart::NONE;
  if (has_changed) {
    this->lights_changed_at_ = now;
    this->saving_.changed(now);
  }
}

// An effect resumes at the saved time, so without this a sunset that has ended would play again after a power cut.
void Node::plan_clock_save_(Micros now) {
  const std::vector<Strip> &strips = this->installation_.strips();
  const bool runs_effect =
      std::any_of(strips.begin(), strips.end(), [](const Strip &strip) { return strip.lights().runs_effect(); });
  const Micros period = std::max(MIN_CLOCK_SAVE_PERIOD, (now - this->lights_changed_at_) / 4);
  this->clock_save_due_ = runs_effect ? now + period : NEVER;
}

Micros Node::save_due_() const {
  const Micros due = this->saving_.due();
  if (due == NEVER)
    return NEVER;
  Micros calm = due;
  for (const Strip &strip : this->strips()) {
    for (const StripLights::Entry &entry : strip.lights().all())
      calm = std::max(calm, entry.light.fader.end_of_fades(SHORT_FADE));
  }
  return std::min(calm, due + SHORT_FADE);
}

NodeState Node::node_state_(Micros now) const {
  return {.clock = static_cast<uint64_t>(this->clock_.at(now).shared),
          .takes_streams = this->takes_streams_,
          .lit_by_motion = this->installation_.controls().lit_by_motion()};
}

bool Node::save_(const NodeState &node_state, Micros now) {
  this->saving_.done(now);
  this->plan_clock_save_(now);
  const bool has_failed = !this->saved_.save_lights(this->strips(), node_state, true);
  if (has_failed)
    this->saving_.changed(now);
  if (std::exchange(this->status_.cannot_save, has_failed) != has_failed)
    this->status_.changed_notably(now);
  return !has_failed;
}

}  // namespace ws28xx
