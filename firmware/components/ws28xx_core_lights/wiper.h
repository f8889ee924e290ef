// The edges that are crossing a light. Each lies over what the earlier ones have left, so that no pixel ever jumps.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "fade.h"
#include "wipe.h"

namespace ws28xx {

class Wiper {
 public:
  static constexpr size_t MAX_EDGES = 3;

  struct Edge {
    /// How far it has come, from 0 to FULL.
    Fade<uint16_t> way;
    Wipe wipe;
    bool is_the_strips{false};
    /// Whether it leaves light behind it, or darkness.
    bool lights{false};
  };

  /// `shown` is how much of the light every pixel shows at first, from 0 to FULL.
  explicit Wiper(uint16_t shown) : shown_(shown), ends_lit_(shown != 0) {}

  /// Edges that go the other way stop where they are, and those that go the same way carry on.
  void start(const Switching &switching, bool lights, Micros now);
  /// Puts a strip's wipe in the place of the one that its segment began a moment ago, for the same call.
  void give_way_to(const Switching &strips);
  void hurry(Micros length, Micros now);

  bool ends_lit() const { return this->ends_lit_; }
  Micros ends_at() const;
  /// The time that its slowest edge takes.
  Micros longest() const;
  uint16_t shown_at_first() const { return this->shown_; }
  std::span<const Edge> edges() const { return std::span(this->edges_).first(this->count_); }

 private:
  std::span<Edge> used_() { return std::span(this->edges_).first(this->count_); }
  void drop_spent_(Micros now);
  void turn_back_(Micros length, Micros now);

  std::array<Edge, MAX_EDGES> edges_;
  /// Of the newest edge.
  std::optional<int64_t> call_;
  uint16_t shown_;
  uint8_t count_{0};
  bool ends_lit_;
};

}  // namespace ws28xx
