// The open data lines, and all the memory that grows with the number of pixels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "../ws28xx_core_base/drives.h"
#include "../ws28xx_core_base/result.h"
#include "../ws28xx_core_hardware/hardware.h"
#include "../ws28xx_core_layout/layout.h"

namespace ws28xx {

class Outputs {
 public:
  Outputs(Wire &wire, Memory &memory) : wire_(wire), memory_(memory) {}
  Outputs(const Outputs &) = delete;
  Outputs &operator=(const Outputs &) = delete;
  ~Outputs() { this->close_(); }

  /// Opens a line for each of the layout's outputs, in order, and darkens the pixels that it no longer reaches.
  /// It is refused if the pixels take more than `most_bytes`, or if `confirm` refuses once the new lines are open.
  /// After a refusal the old lines are open. This waits for the wire, for three frames at most.
  Result install(const Layout &layout, size_t most_bytes, const std::function<Result()> &confirm);
  size_t bytes() const { return this->plan_.bytes(); }

  /// Room to draw one frame of any strip. All strips share it, since they are drawn one at a time.
  Drives canvas(size_t pixels, size_t channels) { return {this->canvas_, pixels, channels}; }

  /// How many of a line's frames have not left yet. A line that is not open counts as full.
  size_t pending(size_t line) const;
  /// The frame to fill, which is free while fewer than Wire::QUEUE_DEPTH are pending.
  std::span<uint8_t> next_frame(size_t line) const;
  void send_next_frame(size_t line);
  ByteView last_frame(size_t line) const;
  void rest(size_t line, bool high) { this->wire_.rest(line, high); }

 private:
  /// Where the pixels are in a line's frames.
  struct Body {
    uint16_t header_bytes{0};
    uint16_t first{0};
    uint16_t end{0};
    uint8_t pixel_bytes{0};
    uint8_t padding{0};

    bool operator==(const Body &) const = default;
  };

  /// With another, the frames start again from zeros.
  struct Plan {
    std::vector<LineConfig> lines;
    std::vector<Body> bodies;
    size_t canvas_bytes{0};

    bool operator==(const Plan &) const = default;
    size_t bytes() const;
  };

  /// A line's frames: one can be filled while the other is on the wire.
  struct Frames {
    uint8_t *block{nullptr};
    size_t frame_bytes{0};
    size_t latest{0};

    size_t next() const { return (this->latest + 1) % Wire::QUEUE_DEPTH; }
    std::span<uint8_t> at(size_t index) const { return {this->block + (index * this->frame_bytes), this->frame_bytes}; }
  };

  Result open_(const Plan &plan);
  void close_();
  void release_();
  void darken_dropped_(const Plan &next);

  Wire &wire_;
  Memory &memory_;
  Plan plan_;
  std::vector<Frames> frames_;
  uint16_t *canvas_{nullptr};
};

}  // namespace ws28xx
