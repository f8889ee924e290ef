#include "outputs.h"

#include <algorithm>

#include "spread.h"

namespace ws28xx {

size_t Outputs::Plan::bytes() const {
  size_t total = this->canvas_bytes;
  for (const LineConfig &line : this->lines)
    total += line.frame_bytes * Wire::QUEUE_DEPTH;
  return total;
}

Result Outputs::install(const Layout &layout, size_t most_bytes, const std::function<Result()> &confirm) {
  Plan next;
  for (const StripLayout &strip : layout.strips) {
    next.canvas_bytes =
        std::max<size_t>(next.canvas_bytes, canvas_pixels(strip) * strip.leds().channels * sizeof(uint16_t));
    for (const OutputLayout &output : strip.outputs) {
      next.lines.push_back(output.line());
      next.bodies.push_back({static_cast<uint16_t>(output.framing.header.size()),
                             static_cast<uint16_t>(output.offset_of(0)),
                             static_cast<uint16_t>(output.offset_of(output.pixels)),
                             static_cast<uint8_t>(output.pixel_bytes()), output.framing.padding});
    }
  }
  if (next.bytes() > most_bytes)
    return Result::refuse("out_of_memory");
  if (next == this->plan_)
    return confirm();

  // The old memory goes first, so that a layout never needs room beside the one that it replaces.
  const Plan previous = this->plan_;
  this->darken_dropped_(next);
  this->close_();
  Result result = this->open_(next);
  if (result.accepted())
    result = confirm();
  if (!result.accepted()) {
    this->close_();
    (void)this->open_(previous);
  }
  return result;
}

size_t Outputs::pending(size_t line) const {
  return line < this->frames_.size() ? this->wire_.pending(line) : Wire::QUEUE_DEPTH;
}

std::span<uint8_t> Outputs::next_frame(size_t line) const { return this->frames_[line].at(this->frames_[line].next()); }

void Outputs::send_next_frame(size_t line) {
  if (this->wire_.send(line, this->next_frame(line)))
    this->frames_[line].latest = this->frames_[line].next();
}

ByteView Outputs::last_frame(size_t line) const {
  return line < this->frames_.size() ? this->frames_[line].at(this->frames_[line].latest) : ByteView{};
}

Result Outputs::open_(const Plan &plan) {
  if (plan.lines.empty())
    return Result::accept();
  this->plan_ = plan;
  this->canvas_ = static_cast<uint16_t *>(this->memory_.allocate(plan.canvas_bytes));
  bool allocated = this->canvas_ != nullptr;
  for (const LineConfig &line : plan.lines) {
    const size_t bytes = line.frame_bytes * Wire::QUEUE_DEPTH;
    auto *block = static_cast<uint8_t *>(this->memory_.allocate(bytes));
    if (block == nullptr) {
      allocated = false;
      break;
    }
    std::fill_n(block, bytes, 0);
    this->frames_.push_back({block, line.frame_bytes});
  }
  if (allocated && this->wire_.open(plan.lines))
    return Result::accept();
  this->release_();
  return Result::refuse(allocated ? "no_channel" : "out_of_memory");
}

void Outputs::close_() {
  if (!this->frames_.empty())
    this->wire_.close();
  this->release_();
}

void Outputs::release_() {
  for (const Frames &frames : this->frames_)
    this->memory_.release(frames.block, frames.frame_bytes * Wire::QUEUE_DEPTH);
  if (this->canvas_ != nullptr)
    this->memory_.release(this->canvas_, this->plan_.canvas_bytes);
  this->frames_.clear();
  this->canvas_ = nullptr;
  this->plan_ = {};
}

// A pixel holds its colour for as long as it has power, so each dropped one is told to go dark.
// The pixels that stay get their last frame again, and do not blink. A dark strip, whose supply may be off, gets
// nothing.
void Outputs::darken_dropped_(const Plan &next) {
  if (this->frames_.empty())
    return;
  this->wire_.drain();
  for (size_t line = 0; line < this->frames_.size(); line++) {
    const Body &body = this->plan_.bodies[line];
    uint16_t kept = body.header_bytes;
    for (size_t successor = 0; successor < next.lines.size(); successor++) {
      if (next.lines[successor].pin == this->plan_.lines[line].pin)
        kept = std::clamp(next.bodies[successor].end, kept, body.end);
    }
    const std::span<uint8_t> frame = this->frames_[line].at(this->frames_[line].latest);
    const std::span<uint8_t> dropped = frame.subspan(kept, body.end - kept);
    if (std::any_of(dropped.begin(), dropped.end(), [](uint8_t byte) { return byte != 0; })) {
      std::fill(dropped.begin(), dropped.end(), 0);
      this->wire_.send(line, frame);
    }
  }
}

}  // namespace ws28xx
