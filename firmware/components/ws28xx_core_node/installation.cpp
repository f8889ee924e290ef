#include "installation.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

// A line that was floating stays low for longer than a reset, so that the first frame starts at the first pixel.
constexpr Micros LINE_SETTLING = 2 * MILLISECOND;

template<typename Item, typename Matches> Item *find_in(std::vector<Item> &items, Matches matches) {
  const auto found = std::find_if(items.begin(), items.end(), matches);
  return found == items.end() ? nullptr : &*found;
}

Relay *relay_for(std::vector<Relay> &relays, const std::optional<PowerPin> &pin) {
  return find_in(relays, [&pin](const Relay &relay) { return pin && relay.is_wired_as(*pin); });
}

PinSet pins_of_strips(const Layout &layout) {
  PinSet pins = 0;
  for (const StripLayout &strip : layout.strips) {
    pins |= strip.power_pin ? strip.power_pin->pins() : 0;
    for (const OutputLayout &output : strip.outputs)
      pins |= PinSet{1} << output.pin;
  }
  return pins;
}

}  // namespace

Installation::Installation(const Hardware &hardware, PinSet reserved)
    : hardware_(hardware), reserved_(reserved), outputs_(hardware.wire, hardware.memory) {}

Result Installation::install(ByteView record, Origin origin, Moment now, const std::function<Result()> &confirm) {
  Memory &memory = this->hardware_.memory;
  const Result no_room = Result::refuse("out_of_memory");
  if (!memory.has_block(WORKING_BYTES))
    return no_room;
  Layout layout;
  if (Result result = read_layout(record, this->hardware_.board, this->reserved_, layout); !result.accepted())
    return result;
  const HeapBudget budget = heap_budget_of(layout, record.size());
  const size_t room = this->room_for_pixels_(budget, origin);

  // All that is large is allocated before anything changes.
  NewLights lights;
  std::vector<Strip> strips;
  if (!this->make_lights_(layout, lights) || !memory.has_block((layout.strips.size() * sizeof(Strip)) + WORKING_BYTES))
    return no_room;
  strips.reserve(layout.strips.size());
  this->lines_settled_at_.reset();
  const Result result = this->outputs_.install(
      layout, room, [&] { return memory.has_block(record.size() + WORKING_BYTES) ? confirm() : no_room; });
  if (result.accepted()) {
    this->replace_strips_(layout, lights, strips, now);
    // Last, since a line or a relay may have had the pin until now.
    this->controls_.install(layout.inputs, now.uptime);
    this->budget_ = budget;
    this->installs_++;
  }
  for (Strip &strip : this->strips_)
    strip.redraw(now.uptime);
  return result;
}

void Installation::move_maps(ByteView record, ByteView copy) {
  for (const Strip &strip : this->strips_) {
    PointMap *map = strip.layout().shape ? strip.layout().shape->map.get() : nullptr;
    if (map == nullptr)
      continue;
    if (copy.empty()) {
      map->own_copy = copy_of(map->packed);
      map->packed = map->own_copy;
      // The next layout gets this room back.
      this->budget_.lasting += map->packed.size();
    } else {
      map->packed = copy.subspan(static_cast<size_t>(map->packed.data() - record.data()), map->packed.size());
    }
  }
}

Strip *Installation::strip_with(uint64_t light) {
  return find_in(this->strips_, [light](Strip &strip) { return strip.lights().find(light) != nullptr; });
}

Micros Installation::tick(Moment now) {
  if (!this->lines_settled_at_)
    this->lines_settled_at_ = now.uptime + LINE_SETTLING;
  if (now.uptime < *this->lines_settled_at_)
    return *this->lines_settled_at_;

  this->wall_clock().tick(now.uptime);
  for (Strip &strip : this->strips_)
    strip.tick(this->painter_, now);
  Micros next = now.uptime + SECOND;
  for (Relay &relay : this->relays_)
    next = std::min(next, relay.release_if_due(now.uptime));
  // Asked only now, because one strip's frame can change what another may draw.
  for (const Strip &strip : this->strips_) {
    const Micros due = strip.next_frame(now.uptime);
    next = std::min(next, due > now.uptime ? due : now.uptime + MILLISECOND);
  }
  return next;
}

size_t Installation::room_for_pixels_(const HeapBudget &wanted, Origin origin) const {
  const size_t free = this->hardware_.memory.available();
  if (origin == Origin::KEPT)
    return this->outputs_.bytes() + free;
  // What the running layout was granted can always be granted again, or a full node could not be changed.
  const size_t room =
      this->outputs_.bytes() + std::max(this->budget_.lasting + free + FIRST_LIGHT_BYTES, this->budget_.peak);
  return std::min(room - std::min(room, wanted.peak), this->outputs_.bytes() + free);
}

Strip *Installation::strip_(uint64_t id) {
  return find_in(this->strips_, [id](const Strip &strip) { return strip.layout().id == id; });
}

bool Installation::make_lights_(const Layout &layout, NewLights &lights) {
  lights.reserve(layout.strips.size());
  for (const StripLayout &wanted : layout.strips) {
    const Strip *earlier = this->strip_(wanted.id);
    std::optional<StripLights> &made = lights.emplace_back();
    if (earlier != nullptr && earlier->layout().segments == wanted.segments && earlier->layout().all() == wanted.all())
      continue;
    if (!this->hardware_.memory.has_block(((1 + wanted.segments.size()) * sizeof(StripLights::Entry)) + WORKING_BYTES))
      return false;
    made.emplace(wanted);
  }
  return true;
}

// A relay that stays keeps its state, so that its strips do not blink.
std::vector<Relay> Installation::take_relays_(const Layout &layout) {
  const PinSet in_use = pins_of_strips(layout);
  for (Relay &relay : this->relays_) {
    if ((relay.config().pins() & ~in_use) != 0)
      relay.turn_off(in_use);
  }
  std::vector<Relay> relays;
  for (const StripLayout &strip : layout.strips) {
    if (!strip.power_pin || relay_for(relays, strip.power_pin) != nullptr)
      continue;
    if (const Relay *earlier = relay_for(this->relays_, strip.power_pin)) {
      relays.emplace_back(*earlier).set_settling(strip.power_pin->settling_ms);
    } else {
      this->hardware_.wire.drain();
      relays.emplace_back(*strip.power_pin, this->hardware_.switches).turn_off();
    }
  }
  return relays;
}

void Installation::replace_strips_(Layout &layout, NewLights &lights, std::vector<Strip> &strips, Moment now) {
  this->relays_ = this->take_relays_(layout);
  this->supplies_.clear();
  for (const SupplyLayout &supply : layout.supplies)
    this->supplies_.emplace_back(supply.id, supply.budget_milliamps);

  size_t first_line = 0;
  for (size_t i = 0; i < layout.strips.size(); i++) {
    Strip *earlier = this->strip_(layout.strips[i].id);
    std::optional<StripLights> &made = lights[i];
    if (made && earlier != nullptr)
      made->inherit(earlier->lights(), now);
    Strip &strip = strips.emplace_back(std::move(layout.strips[i]), std::move(made ? *made : earlier->lights()),
                                       first_line, this->outputs_);
    const StripLayout &wanted = strip.layout();
    first_line += wanted.outputs.size();
    strip.connect(find_in(this->supplies_, [&wanted](const Supply &supply) { return supply.id() == wanted.supply; }),
                  relay_for(this->relays_, wanted.power_pin));
    if (earlier != nullptr)
      strip.inherit(*earlier);
  }
  this->strips_ = std::move(strips);
}

}  // namespace ws28xx
