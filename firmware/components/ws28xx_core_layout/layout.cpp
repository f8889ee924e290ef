#include "layout.h"

#include <algorithm>

#include "../ws28xx_core_base/fields.h"
#include "layout_check.h"

namespace ws28xx {
namespace {

constexpr uint32_t MAX_BUDGET_MILLIAMPS = 1'000'000;
constexpr uint32_t MAX_SETTLING_MS = 5000;
constexpr size_t MAX_SUPPLIES = 16;

bool read_segment(ByteView record, SegmentLayout &segment) {
  uint16_t first = 0;
  uint16_t pixels = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case SEGMENT_ID: reader.read(segment.id); break;
      case SEGMENT_NAME: reader.label(); break;
      case SEGMENT_FIRST: reader.read(first); break;
      case SEGMENT_PIXELS: reader.read(pixels); break;
      case SEGMENT_REVERSED: reader.read(segment.placement.reversed); break;
      case SEGMENT_MIRRORED: reader.read(segment.placement.mirrored); break;
      case SEGMENT_DARK_WHEN_OFF: reader.read(segment.dark_when_off); break;
      case SEGMENT_RECTANGLE:
        segment.is_rectangle = true;
        reader.require(read_rectangle(reader.bytes(), segment.placement));
        break;
      default: reader.reject();
    }
  }
  if (segment.is_rectangle) {
    reader.require(first == 0 && pixels == 0);
  } else {
    segment.placement.first = first;
    segment.placement.pixels = pixels;
  }
  return reader.ok() && segment.placement.count() != 0;
}

void count_groups(StripLayout &strip) {
  const auto groups_in = [&strip](uint32_t pixels) {
    return static_cast<uint16_t>((pixels + strip.period() - 1) / strip.period());
  };
  strip.groups = groups_in(strip.wired_pixels());
  if (strip.is_matrix() && strip.has_groups()) {
    Matrix &matrix = strip.shape->matrix = {};
    matrix.width = groups_in(strip.shape->wired.width);
    matrix.height = groups_in(strip.shape->wired.height);
    strip.groups = static_cast<uint16_t>(matrix.all().count());
  }
}

void add_boxes(StripLayout &strip) {
  strip.shape->map->boxes.reserve(1 + strip.segments.size());
  add_box(*strip.shape, strip.all());
  for (const SegmentLayout &segment : strip.segments)
    add_box(*strip.shape, segment.placement);
}

bool read_power_pin(ByteView record, PowerPin &power) {
  std::optional<uint8_t> pin;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case POWER_PIN_PIN: reader.read(pin); break;
      case POWER_PIN_INVERTED: reader.read(power.inverted); break;
      case POWER_PIN_SETTLING_MS: reader.read(power.settling_ms, MAX_SETTLING_MS); break;
      case POWER_PIN_ALSO_MASK: reader.read(power.also); break;
      default: reader.reject();
    }
  }
  power.pin = pin.value_or(0);
  return reader.ok() && pin;
}

bool read_balance(ByteView percents, Balance &balance) {
  if (percents.size() < COLOR_CHANNELS || percents.size() > balance.size())
    return false;
  for (size_t channel = 0; channel < percents.size(); channel++) {
    if (percents[channel] == 0 || percents[channel] > 100)
      return false;
    balance[channel] = static_cast<uint16_t>(percents[channel] * FULL / 100);
  }
  return true;
}

bool read_supply(ByteView record, SupplyLayout &supply) {
  uint32_t only_kept = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case SUPPLY_ID: reader.read(supply.id); break;
      case SUPPLY_NAME: reader.label(); break;
      case SUPPLY_BUDGET_MILLIAMPS: reader.read(supply.budget_milliamps, MAX_BUDGET_MILLIAMPS); break;
      case SUPPLY_RATED_MILLIAMPS:
      case SUPPLY_VOLTS: reader.read(only_kept); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

// Each count is checked as it grows, so that a record of many small parts cannot use up the heap.
class LayoutReader {
 public:
  LayoutReader(const Board &board, Layout &layout) : board_(board), layout_(layout) {}

  Result read(ByteView record) {
    RecordReader reader(record);
    while (reader.next()) {
      if (reader.field() == LAYOUT_STRIPS) {
        if (Result result = this->read_strip_(reader.bytes()); !result.accepted())
          return result;
      } else if (reader.field() == LAYOUT_SUPPLIES) {
        if (++this->shared_supplies_ > MAX_SUPPLIES)
          return Result::refuse("too_many_supplies", MAX_SUPPLIES);
        reader.require(read_supply(reader.bytes(), this->layout_.supplies.emplace_back()));
      } else if (reader.field() == LAYOUT_INPUTS) {
        if (this->layout_.inputs.size() == MAX_INPUTS)
          return Result::refuse("too_many_inputs", MAX_INPUTS);
        reader.require(read_input(reader.bytes(), this->layout_.inputs.emplace_back()));
      } else {
        reader.reject();
      }
    }
    return reader.ok() ? Result::accept() : Result::malformed();
  }

 private:
  Result read_strip_(ByteView record) {
    StripLayout &strip = this->layout_.strips.emplace_back();
    uint32_t budget_milliamps = 0;
    RecordReader reader(record);
    while (reader.next()) {
      switch (reader.field()) {
        case STRIP_ID: reader.read(strip.id); break;
        case STRIP_NAME: reader.label(); break;
        case STRIP_OUTPUTS:
          if (++this->outputs_ > this->board_.channels)
            return Result::refuse("too_many_outputs", this->board_.channels);
          if (Result result = read_output(reader.bytes(), strip.outputs.emplace_back()); !result.accepted())
            return result;
          reader.require(strip.outputs.back().channels == strip.outputs.front().channels);
          break;
        case STRIP_SEGMENTS:
          if (strip.segments.size() == MAX_SEGMENTS)
            return Result::refuse("too_many_segments", MAX_SEGMENTS);
          reader.require(read_segment(reader.bytes(), strip.segments.emplace_back()));
          break;
        case STRIP_BUDGET_MILLIAMPS: reader.read(budget_milliamps, MAX_BUDGET_MILLIAMPS); break;
        case STRIP_SUPPLY: reader.read(strip.supply); break;
        case STRIP_BALANCE_PERCENTS: reader.require(read_balance(reader.bytes(), strip.balance)); break;
        case STRIP_POWER_ON: reader.read(strip.power_on, static_cast<uint8_t>(PowerOn::ON)); break;
        case STRIP_POWER_PIN: reader.require(read_power_pin(reader.bytes(), strip.power_pin.emplace())); break;
        case STRIP_REVERSED: reader.read(strip.reversed); break;
        case STRIP_MATRIX:
        case STRIP_MAP:
          if (Result result = this->read_shape_(reader, strip); !result.accepted())
            return result;
          break;
        case STRIP_GROUPING: reader.read(strip.grouping); break;
        case STRIP_SPACING: reader.read(strip.spacing); break;
        default: reader.reject();
      }
    }
    if (!reader.ok() || strip.outputs.empty() || strip.grouping == 0 || (budget_milliamps != 0 && strip.supply != 0))
      return Result::malformed();
    count_groups(strip);
    if (budget_milliamps != 0) {
      strip.supply = strip.id;
      this->layout_.supplies.push_back({strip.id, budget_milliamps});
    }
    return Result::accept();
  }

  Result read_shape_(RecordReader &reader, StripLayout &strip) {
    if (strip.shape)
      return Result::malformed();
    strip.shape = std::make_unique<Shape>();
    if (reader.field() == STRIP_MATRIX)
      return read_matrix(reader.bytes(), *strip.shape);
    const Result result = read_map(reader.bytes(), *strip.shape);
    this->points_ += strip.shape->map->pixels;
    return this->points_ > MAX_MAP_POINTS ? Result::refuse("too_many_points", MAX_MAP_POINTS) : result;
  }

  const Board &board_;
  Layout &layout_;
  size_t outputs_{0};
  size_t points_{0};
  size_t shared_supplies_{0};
};

}  // namespace

uint32_t StripLayout::wired_pixels() const {
  uint32_t total = 0;
  for (const OutputLayout &output : this->outputs)
    total += output.pixels;
  return total;
}

uint32_t StripLayout::rest_microamps() const {
  uint32_t total = 0;
  for (const OutputLayout &output : this->outputs)
    total += (output.skipped + output.pixels) * output.electrics.rest_microamps;
  return total;
}

Leds StripLayout::leds() const {
  const bool is_fine = std::ranges::all_of(this->outputs, &Framing::is_fine, &OutputLayout::framing);
  return {this->outputs.front().channels, this->balance, is_fine ? FINE_STEP : ONE_STEP};
}

Result read_layout(ByteView record, const Board &board, PinSet reserved, Layout &layout) {
  if (record.size() > MAX_LAYOUT_BYTES)
    return Result::refuse("too_large", MAX_LAYOUT_BYTES);
  Result result = LayoutReader(board, layout).read(record);
  if (result.accepted())
    result = check_layout(layout, board, reserved);
  for (StripLayout &strip : layout.strips) {
    if (result.accepted() && strip.shape && strip.shape->map)
      add_boxes(strip);
  }
  return result;
}

}  // namespace ws28xx
