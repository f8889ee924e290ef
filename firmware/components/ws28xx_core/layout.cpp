#include "layout.h"

#include <algorithm>
#include <string_view>

namespace ws28xx {
namespace {

enum LayoutField : uint8_t { LAYOUT_STRIP = 1 };
enum StripField : uint8_t { STRIP_ID = 1, STRIP_NAME, STRIP_OUTPUT };
enum OutputField : uint8_t {
  OUTPUT_PIN = 1,
  OUTPUT_CHIP,
  OUTPUT_PIXELS,
  OUTPUT_SKIPPED,
  OUTPUT_CHANNELS,
  OUTPUT_ORDER,
  OUTPUT_TIMING,
};
enum TimingField : uint8_t { TIMING_T0H = 1, TIMING_T0L, TIMING_T1H, TIMING_T1L, TIMING_RESET };

constexpr size_t MAX_LABEL_BYTES = 64;

bool read_timing(ByteView record, Timing &timing) {
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case TIMING_T0H: reader.read(timing.t0h_ns); break;
      case TIMING_T0L: reader.read(timing.t0l_ns); break;
      case TIMING_T1H: reader.read(timing.t1h_ns); break;
      case TIMING_T1L: reader.read(timing.t1l_ns); break;
      case TIMING_RESET: reader.read(timing.reset_ns); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

bool read_order(ByteView letters, ByteOrder &order) {
  constexpr std::string_view COLORS = "RGB";
  if (!std::is_permutation(letters.begin(), letters.end(), COLORS.begin(), COLORS.end()))
    return false;
  for (size_t i = 0; i < order.size(); i++)
    order[i] = static_cast<uint8_t>(COLORS.find(static_cast<char>(letters[i])));
  return true;
}

/// Reads one layout, keeping track of the pins and ids that it has used so far.
class LayoutReader {
 public:
  LayoutReader(const Board &board, PinSet reserved) : board_(board), reserved_(reserved) {}

  Verdict read(ByteView record, Layout &layout) {
    RecordReader reader(record);
    while (reader.next()) {
      if (reader.field() != LAYOUT_STRIP)
        return Verdict::malformed();
      if (Verdict verdict = this->read_strip_(reader.bytes(), layout.strips.emplace_back()); !verdict.accepted())
        return verdict;
    }
    return reader.ok() ? Verdict::accept() : Verdict::malformed();
  }

 private:
  Verdict read_strip_(ByteView record, StripLayout &strip) {
    RecordReader reader(record);
    while (reader.next()) {
      switch (reader.field()) {
        case STRIP_ID: reader.read(strip.id); break;
        case STRIP_NAME: reader.bytes(MAX_LABEL_BYTES); break;
        case STRIP_OUTPUT:
          if (Verdict verdict = this->read_output_(reader.bytes(), strip.outputs.emplace_back()); !verdict.accepted())
            return verdict;
          break;
        default: reader.reject();
      }
    }
    return reader.ok() && !strip.outputs.empty() && this->claim_id_(strip.id) ? Verdict::accept()
                                                                              : Verdict::malformed();
  }

  Verdict read_output_(ByteView record, OutputLayout &output) {
    std::optional<uint8_t> pin;
    size_t channels = 0;
    ByteView order;
    RecordReader reader(record);
    while (reader.next()) {
      switch (reader.field()) {
        case OUTPUT_PIN: reader.read(pin); break;
        case OUTPUT_CHIP: reader.bytes(MAX_LABEL_BYTES); break;
        case OUTPUT_PIXELS: reader.read(output.pixels); break;
        case OUTPUT_SKIPPED: reader.read(output.skipped); break;
        case OUTPUT_CHANNELS: reader.read(channels); break;
        case OUTPUT_ORDER: order = reader.bytes(); break;
        case OUTPUT_TIMING: reader.require(read_timing(reader.bytes(), output.timing)); break;
        default: reader.reject();
      }
    }
    if (!reader.ok() || !pin)
      return Verdict::malformed();
    if (output.pixels == 0 || output.pixels > MAX_PIXELS)
      return Verdict::refuse("bad_length", MAX_PIXELS);
    if (output.skipped > MAX_SKIPPED)
      return Verdict::refuse("too_many_skipped", MAX_SKIPPED);
    if (channels != COLOR_CHANNELS || !read_order(order, output.order))
      return Verdict::refuse("bad_order");
    if (!output.timing.is_sendable())
      return Verdict::refuse("bad_timing");
    if (++this->outputs_ > this->board_.channels)
      return Verdict::refuse("too_many_outputs", this->board_.channels);
    output.pin = *pin;
    return this->claim_pin_(*pin);
  }

  Verdict claim_pin_(uint8_t pin) {
    if (!contains(this->board_.usable_pins, pin))
      return Verdict::refuse("pin_unusable", pin);
    if (contains(this->reserved_, pin))
      return Verdict::refuse("pin_reserved", pin);
    if (contains(this->claimed_, pin))
      return Verdict::refuse("pin_taken", pin);
    this->claimed_ |= PinSet{1} << pin;
    return Verdict::accept();
  }

  bool claim_id_(uint64_t id) {
    if (id == 0 || std::find(this->ids_.begin(), this->ids_.end(), id) != this->ids_.end())
      return false;
    this->ids_.push_back(id);
    return true;
  }

  const Board &board_;
  PinSet reserved_;
  PinSet claimed_{0};
  size_t outputs_{0};
  std::vector<uint64_t> ids_;
};

}  // namespace

uint32_t StripLayout::pixels() const {
  uint32_t total = 0;
  for (const OutputLayout &output : this->outputs)
    total += output.pixels;
  return total;
}

Verdict read_layout(ByteView record, const Board &board, PinSet reserved, Layout &layout) {
  if (record.size() > MAX_LAYOUT_BYTES)
    return Verdict::refuse("too_large", MAX_LAYOUT_BYTES);
  return LayoutReader(board, reserved).read(record, layout);
}

}  // namespace ws28xx
