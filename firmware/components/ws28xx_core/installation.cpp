#include "installation.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

// A line that was floating stays low for longer than a reset, so that the first frame starts at the first pixel.
constexpr Micros LINE_SETTLING = 2 * MILLISECOND;
// A light itself, and its part of the layout, the reports and a save.
constexpr size_t BYTES_PER_LIGHT = 768;

template<typename Item, typename Matches> Item *find_in(std::vector<Item> &items, Matches matches) {
  const auto found = std::find_if(items.begin(), items.end(), matches);
  return found == items.end() ? nullptr : &*found;
}

Relay *relay_for(std::vector<Relay> &relays, const std::optional<PowerPin> &pin) {
  return find_in(relays, [&pin](const Relay &relay) { return pin && relay.is_wired_as(*pin); });
}

bool uses_pin(const Layout &layout, uint8_t pin) {
  return std::any_of(layout.strips.begin(), layout.strips.end(), [pin](const StripLayout &strip) {
    return (strip.power_pin && strip.power_pin->pin == pin) ||
           std::any_of(strip.outputs.begin(), strip.outputs.end(),
                       [pin](const OutputLayout &output) { return output.pin == pin; });
  });
}

}  // namespace

Installation::Installation(const Edges &edges, PinSet reserved)
    : edges_(edges), reserved_(reserved), outputs_(edges.wire, edges.memory) {}

Verdict Installation::install(ByteView record, Moment now) {
  Layout layout;
  if (Verdict verdict = read_layout(record, this->edges_.board, this->reserved_, layout); !verdict.accepted())
    return verdict;
  this->lines_settled_at_.reset();
  const Verdict verdict = this->outputs_.install(layout, this->bytes_for_new_lights_(layout));
  if (verdict.accepted())
    this->replace_strips_(layout, now);
  for (Strip &strip : this->strips_)
    strip.redraw(now.uptime);
  return verdict;
}

Strip *Installation::strip_with(uint64_t light) {
  return find_in(this->strips_, [light](Strip &strip) { return strip.lights().find(light) != nullptr; });
}

Micros Installation::tick(Moment now) {
  if (!this->lines_settled_at_)
    this->lines_settled_at_ = now.uptime + LINE_SETTLING;
  if (now.uptime < *this->lines_settled_at_)
    return *this->lines_settled_at_;

  for (Strip &strip : this->strips_)
    strip.tick(this->painter_, now);
  for (Relay &relay : this->relays_)
    relay.release_if_due(now.uptime);
  // Asked only now, because one strip's frame can change what another may draw.
  Micros next = now.uptime + SECOND;
  for (const Strip &strip : this->strips_) {
    const Micros due = strip.next_frame(now.uptime);
    next = std::min(next, due > now.uptime ? due : now.uptime + MILLISECOND);
  }
  return next;
}

size_t Installation::bytes_for_new_lights_(const Layout &layout) {
  size_t lights = 0;
  for (const StripLayout &strip : layout.strips)
    lights += 1 + strip.segments.size();
  for (const Strip &strip : this->strips_)
    lights -= std::min(lights, strip.lights().all().size());
  return lights * BYTES_PER_LIGHT;
}

// A relay that stays keeps its state, so that its strips do not blink.
std::vector<Relay> Installation::take_relays_(const Layout &layout) {
  for (Relay &relay : this->relays_) {
    if (!uses_pin(layout, relay.config().pin))
      relay.turn_off();
  }
  std::vector<Relay> relays;
  for (const StripLayout &strip : layout.strips) {
    if (!strip.power_pin || relay_for(relays, strip.power_pin) != nullptr)
      continue;
    if (const Relay *earlier = relay_for(this->relays_, strip.power_pin)) {
      relays.emplace_back(*earlier).set_settling(strip.power_pin->settling_ms);
    } else {
      this->edges_.wire.drain();
      relays.emplace_back(*strip.power_pin, this->edges_.switches).turn_off();
    }
  }
  return relays;
}

void Installation::replace_strips_(const Layout &layout, Moment now) {
  this->relays_ = this->take_relays_(layout);
  this->supplies_.clear();
  for (const SupplyLayout &supply : layout.supplies)
    this->supplies_.emplace_back(supply.id, supply.budget_milliamps);

  std::vector<Strip> strips;
  strips.reserve(layout.strips.size());
  size_t first_line = 0;
  for (const StripLayout &wanted : layout.strips) {
    Strip &strip = strips.emplace_back(wanted, first_line, this->outputs_);
    first_line += wanted.outputs.size();
    strip.connect(find_in(this->supplies_, [&wanted](const Supply &supply) { return supply.id() == wanted.supply; }),
                  relay_for(this->relays_, wanted.power_pin));
    if (Strip *earlier = find_in(this->strips_, [&wanted](const Strip &old) { return old.layout().id == wanted.id; }))
      strip.inherit(*earlier, now);
  }
  this->strips_ = std::move(strips);
}

}  // namespace ws28xx
