#include "wiper.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

Wiper::Edge edge_of(const Switching &switching, bool lights) {
  return {{0, FULL, switching.span}, switching.wipe, switching.is_the_strips, lights};
}

}  // namespace

void Wiper::start(const Switching &switching, bool lights, Micros now) {
  this->drop_spent_(now);
  if (std::exchange(this->ends_lit_, lights) != lights) {
    for (Edge &edge : this->used_())
      edge.way.start(edge.way.at(now), now, 0);
  } else if (this->count_ != 0) {
    const Edge &last = this->used_().back();
    // The last place is kept for an edge that goes the other way, so that there is always one to turn back to.
    if (this->count_ + 1U >= MAX_EDGES ||
        (last.wipe.style == switching.wipe.style && last.is_the_strips == switching.is_the_strips))
      return;
  }
  if (this->count_ == MAX_EDGES) {
    this->call_.reset();
    this->turn_back_(switching.span.length, now);
  } else {
    this->call_ = switching.call;
    this->edges_[this->count_++] = edge_of(switching, lights);
  }
}

void Wiper::give_way_to(const Switching &strips) {
  if (this->count_ != 0 && this->call_ && this->call_ == strips.call && strips.on == this->ends_lit_ &&
      !this->used_().back().is_the_strips)
    this->used_().back() = edge_of(strips, this->ends_lit_);
}

void Wiper::hurry(Micros length, Micros now) {
  for (Edge &edge : this->used_())
    edge.way.hurry(length, now);
}

Micros Wiper::ends_at() const {
  Micros end = 0;
  for (const Edge &edge : this->edges())
    end = std::max(end, edge.way.span.start + edge.way.span.length);
  return end;
}

Micros Wiper::longest() const {
  Micros length = 0;
  for (const Edge &edge : this->edges())
    length = std::max(length, edge.way.span.length);
  return length;
}

void Wiper::drop_spent_(Micros now) {
  uint8_t kept = 0;
  for (const Edge &edge : this->used_()) {
    if (!edge.way.span.is_over(now) || (edge.way.to != 0 && edge.way.to != FULL)) {
      this->edges_[kept++] = edge;
    } else if (edge.way.to == FULL) {
      this->shown_ = edge.lights ? FULL : 0;
      kept = 0;
    }
  }
  this->count_ = kept;
}

// With no room for another edge, the newest go back the way they came, and the last one that leads there carries on.
void Wiper::turn_back_(Micros length, Micros now) {
  for (size_t i = this->count_; i-- > 0;) {
    const bool leads_there = this->edges_[i].lights == this->ends_lit_;
    this->edges_[i].way.start(leads_there ? FULL : 0, now, length);
    if (leads_there)
      return;
  }
}

}  // namespace ws28xx
