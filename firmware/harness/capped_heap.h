// A board's heap: it counts what the node allocates, and stops the program where a board would restart.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

namespace ws28xx::harness {

struct CappedHeap {
  /// What the allocator adds to each block.
  static constexpr size_t BLOCK_HEAD = 16;

  size_t cap{std::numeric_limits<size_t>::max() / 2};
  size_t used{0};
  size_t peak{0};
  /// The harness's own allocations are not the node's.
  bool counts{false};

  size_t left() const { return this->cap - std::min(this->cap, this->used); }
  bool has_block(size_t bytes) const { return bytes + BLOCK_HEAD <= this->left(); }
};

inline CappedHeap heap;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables): operator new needs it

/// Turns the counting on or off for as long as it lives.
class Counting {
 public:
  explicit Counting(bool counts) : before_(std::exchange(heap.counts, counts)) {}
  Counting(const Counting &) = delete;
  Counting &operator=(const Counting &) = delete;
  ~Counting() { heap.counts = this->before_; }

 private:
  bool before_;
};

}  // namespace ws28xx::harness
