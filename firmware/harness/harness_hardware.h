// Hardware that runs on the harness's clock, prints what the core does, and stops at any breach of its contract.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <iostream>
#include <limits>
#include <map>
#include <optional>
#include <vector>

#include "../components/ws28xx_core_base/time_span.h"
#include "../components/ws28xx_core_hardware/hardware.h"
#include "../components/ws28xx_core_node/heap_budget.h"
#include "capped_heap.h"
#include "hex.h"

namespace ws28xx::harness {

inline void expect(bool condition, const char *breach) {
  if (!condition) {
    std::cerr << breach << '\n';
    std::abort();
  }
}

class PrintingWire : public Wire {
 public:
  explicit PrintingWire(Micros &now) : now_(now) {}

  bool prints_symbols{true};
  /// Fewer than the board has, as when another component holds some.
  size_t free_channels{std::numeric_limits<size_t>::max()};

  bool open(std::span<const LineConfig> lines) override {
    const Counting uncounted(false);
    expect(this->lines_.empty(), "the wire was opened twice");
    if (lines.size() > this->free_channels)
      return false;
    for (const LineConfig &config : lines) {
      this->lines_.push_back({config, {}});
      std::cout << "low " << unsigned{config.pin} << ' ' << this->now_ << '\n';
    }
    return true;
  }

  void close() override {
    this->drain();
    this->lines_.clear();
  }

  bool send(size_t index, std::span<const uint8_t> frame) override {
    const Counting uncounted(false);
    Line &line = this->lines_.at(index);
    expect(this->pending(index) < QUEUE_DEPTH, "a frame was sent to a full queue");
    expect(frame.size() == line.config.frame_bytes, "a frame has the wrong size");
    expect(line.rests_high == line.config.timing.inverted, "a frame starts from the wrong level");
    const Micros start = line.queue.empty() ? this->now_ : line.queue.back().end;
    line.queue.push_back({frame, copy_of(frame), start + line.config.timing.frame_us(frame.size())});
    std::cout << "frame " << unsigned{line.config.pin} << ' ' << start << ' ' << to_hex(frame) << ' '
              << (this->prints_symbols ? symbols_of(line.config.timing, frame) : "") << '\n';
    return true;
  }

  void rest(size_t index, bool high) override {
    const Counting uncounted(false);
    Line &line = this->lines_.at(index);
    if (line.rests_high == high || this->pending(index) == QUEUE_DEPTH)
      return;
    const Micros start = line.queue.empty() ? this->now_ : line.queue.back().end;
    line.queue.push_back({{}, {}, start + line.config.timing.frame_us(1)});
    line.rests_high = high;
  }

  size_t pending(size_t index) const override {
    std::deque<Queued> &queue = this->lines_.at(index).queue;
    while (!queue.empty() && queue.front().end <= this->now_)
      queue.pop_front();
    return queue.size();
  }

  void drain() override {
    this->check_pending_frames();
    for (const Line &line : this->lines_) {
      if (!line.queue.empty())
        this->now_ = std::max(this->now_, line.queue.back().end);
    }
  }

  void check_pending_frames() const {
    for (const Line &line : this->lines_) {
      for (const Queued &frame : line.queue) {
        expect(frame.end <= this->now_ || std::ranges::equal(frame.live, frame.as_sent),
               "a frame changed while it was on the wire");
      }
    }
  }

 private:
  struct Queued {
    ByteView live;
    Bytes as_sent;
    Micros end;
  };

  struct Line {
    LineConfig config;
    mutable std::deque<Queued> queue;
    bool rests_high{false};
  };

  static std::string symbols_of(const Timing &timing, ByteView frame) {
    const PulseEncoder encoder(timing);
    std::vector<uint32_t> symbols(PulseEncoder::symbols_in_frame(frame.size()));
    size_t written = 0;
    for (bool done = false; !done;)
      written +=
          encoder.encode(frame.data(), frame.size(), written, symbols.size() - written, &symbols[written], &done);
    return to_hex({reinterpret_cast<const uint8_t *>(symbols.data()), symbols.size() * sizeof(uint32_t)});
  }

  Micros &now_;
  std::vector<Line> lines_;
};

class PrintingStore : public Store {
 public:
  /// A write stops once this many more bytes have been written, as it would if the power went.
  std::optional<size_t> cut_after;
  bool fails{false};
  std::map<size_t, Bytes> slots;

  Bytes read(size_t slot) override { return this->slots.contains(slot) ? this->slots.at(slot) : Bytes(); }

  bool write(size_t slot, ByteView data) override {
    const Counting uncounted(false);
    if (this->fails)
      return false;
    const size_t size = std::min(data.size(), this->cut_after.value_or(data.size()));
    if (this->cut_after)
      this->cut_after = size == data.size() ? std::optional(*this->cut_after - size) : std::nullopt;
    this->slots[slot] = copy_of(data.first(size));
    std::cout << "saved " << slot << ' ' << to_hex(this->slots[slot]) << '\n';
    return size == data.size();
  }
};

class PrintingSwitches : public Switches {
 public:
  explicit PrintingSwitches(const Micros &now) : now_(now) {}

  void set(uint8_t pin, bool high) override {
    std::cout << "switch " << unsigned{pin} << ' ' << high << ' ' << this->now_ << '\n';
  }

 private:
  const Micros &now_;
};

class DrivenPins : public InputPins {
 public:
  /// The pins that something outside holds high or low. The others are where they are pulled to.
  PinSet high{0};
  PinSet low{0};

  void listen(uint8_t pin, Pull pull) override {
    const PinSet bit = PinSet{1} << pin;
    this->inputs_ |= bit;
    this->pulled_up_ = pull == Pull::UP ? this->pulled_up_ | bit : this->pulled_up_ & ~bit;
  }

  bool is_high(uint8_t pin) override {
    expect(contains(this->inputs_, pin), "a pin was read that is not an input");
    return contains(this->high | (this->pulled_up_ & ~this->low), pin);
  }

 private:
  PinSet inputs_{0};
  PinSet pulled_up_{0};
};

class CountedMemory : public Memory {
 public:
  size_t budget{std::numeric_limits<size_t>::max() / 2};
  size_t largest_block{std::numeric_limits<size_t>::max()};
  size_t used{0};

  size_t available() const override {
    // A board has the network's reserve for this. Here it has to fit under the cap too.
    const size_t spare = heap.left() - std::min(heap.left(), OWN_RESERVE_BYTES);
    return std::min(this->budget - std::min(this->budget, this->used), spare);
  }
  bool has_block(size_t bytes) override { return heap.has_block(bytes); }

  void *allocate(size_t bytes) override {
    if (bytes > this->available() || bytes > this->largest_block || !heap.has_block(bytes))
      return nullptr;
    this->used += bytes;
    return ::operator new(bytes);
  }

  void release(void *block, size_t bytes) override {
    this->used -= bytes;
    ::operator delete(block);
  }
};

}  // namespace ws28xx::harness
