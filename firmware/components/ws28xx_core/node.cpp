#include "node.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

enum BoardField : uint8_t {
  BOARD_ID = 1,
  BOARD_CHANNELS,
  BOARD_USABLE_PINS,
  BOARD_STRAPPING_PINS,
  BOARD_SERIAL_PINS,
  BOARD_USB_PINS,
  BOARD_MEMORY_PINS,
};
enum LightsField : uint8_t { LIGHTS_LIGHT = 1 };

// A line that was floating stays low for longer than a reset, so that the first frame starts at the first pixel.
constexpr Micros LINE_SETTLING = 2 * MILLISECOND;

}  // namespace

Node::Node(const Edges &edges, PinSet reserved)
    : board_(edges.board), reserved_(reserved), outputs_(edges.wire, edges.memory), saved_(edges.store) {}

Verdict Node::start(Micros now) {
  const Snapshot snapshot = this->saved_.load();
  const Verdict verdict = this->install_(snapshot.layout);
  RecordReader lights(snapshot.lights);
  while (lights.next())
    (void)this->command_light_(lights.bytes(), now);
  return verdict;
}

Micros Node::tick(Micros now) {
  if (!this->lines_settled_at_)
    this->lines_settled_at_ = now + LINE_SETTLING;
  if (now < *this->lines_settled_at_)
    return *this->lines_settled_at_;

  Micros next = now + SECOND;
  for (Strip &strip : this->strips_)
    next = std::min(next, strip.tick(this->outputs_, now));
  if (now >= this->save_schedule_.due())
    this->flush(now);
  return std::min(next, this->save_schedule_.due());
}

void Node::flush(Micros now) {
  if (this->save_schedule_.due() == SaveSchedule::NEVER)
    return;
  this->save_schedule_.saved(now);
  if (!this->saved_.save(this->layout_record_, this->lights_report()))
    this->save_schedule_.changed(now);
}

Verdict Node::set_layout(ByteView record, Micros now) {
  const Verdict verdict = this->install_(record);
  if (verdict.accepted()) {
    // People pull the plug to wire the next strip as soon as this one is added.
    this->save_schedule_.changed(now);
    this->flush(now);
  }
  return verdict;
}

Verdict Node::set_light(ByteView record, Micros now) {
  const Bytes before = this->lights_report();
  const Verdict verdict = this->command_light_(record, now);
  if (this->lights_report() != before)
    this->save_schedule_.changed(now);
  return verdict;
}

Bytes Node::board_report() const {
  RecordWriter writer;
  writer.text(BOARD_ID, this->board_.id);
  writer.number(BOARD_CHANNELS, this->board_.channels);
  writer.number(BOARD_USABLE_PINS, this->board_.usable_pins & ~this->reserved_);
  writer.number(BOARD_STRAPPING_PINS, this->board_.strapping_pins);
  writer.number(BOARD_SERIAL_PINS, this->board_.serial_pins);
  writer.number(BOARD_USB_PINS, this->board_.usb_pins);
  writer.number(BOARD_MEMORY_PINS, this->board_.memory_pins);
  return writer.finish();
}

Bytes Node::lights_report() const {
  RecordWriter writer;
  for (const Strip &strip : this->strips_)
    writer.bytes(LIGHTS_LIGHT, write_light_state(strip.id(), strip.light().state()));
  return writer.finish();
}

Verdict Node::install_(ByteView record) {
  Layout layout;
  if (Verdict verdict = read_layout(record, this->board_, this->reserved_, layout); !verdict.accepted())
    return verdict;
  this->lines_settled_at_.reset();
  if (Verdict verdict = this->outputs_.install(layout); !verdict.accepted()) {
    for (Strip &strip : this->strips_)
      strip.redraw();
    return verdict;
  }

  std::vector<Strip> strips;
  strips.reserve(layout.strips.size());
  size_t first_line = 0;
  for (const StripLayout &strip_layout : layout.strips) {
    Strip &strip = strips.emplace_back(strip_layout, first_line);
    first_line += strip_layout.outputs.size();
    if (const Strip *earlier = this->find_strip_(strip.id()))
      strip.light() = earlier->light();
  }
  this->strips_ = std::move(strips);
  this->layout_record_ = copy_of(record);
  return Verdict::accept();
}

Verdict Node::command_light_(ByteView record, Micros now) {
  const std::optional<LightCommand> command = read_light_command(record);
  if (!command)
    return Verdict::malformed();
  Strip *strip = this->find_strip_(command->light);
  if (strip == nullptr)
    return Verdict::refuse("unknown_light");
  strip->light().apply(*command, now);
  strip->redraw();
  return Verdict::accept();
}

Strip *Node::find_strip_(uint64_t id) {
  for (Strip &strip : this->strips_) {
    if (strip.id() == id)
      return &strip;
  }
  return nullptr;
}

}  // namespace ws28xx
