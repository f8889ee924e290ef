#include "strip.h"

#include <algorithm>
#include <utility>

#include "../ws28xx_core_base/fields.h"
#include "../ws28xx_core_output/spread.h"

namespace ws28xx {
namespace {

constexpr Micros MIN_FRAME_PERIOD = 8 * MILLISECOND;
// Limited to this, even full brightness is dim.
constexpr Progress DIM_GAIN = DIM_DRIVE * COMPLETE / FULL_DRIVE;

void put_in_wire_order(const Drives &pixels, const StripLayout &layout) {
  if (layout.reversed)
    pixels.reverse();
  size_t first = 0;
  for (const OutputLayout &output : layout.outputs) {
    if (output.reversed)
      pixels.part(first, output.pixels).reverse();
    first += output.pixels;
  }
}

}  // namespace

Strip::Strip(StripLayout layout, StripLights lights, size_t first_line, Outputs &outputs)
    : layout_(std::move(layout)),
      first_line_(first_line),
      outputs_(&outputs),
      lights_(std::move(lights)),
      streamed_(this->layout_.pixels(), this->layout_.leds().channels > COLOR_CHANNELS) {
  for (const OutputLayout &output : this->layout_.outputs) {
    this->wire_period_ = std::max<Micros>(this->wire_period_, output.timing.frame_us(output.line().frame_bytes));
    this->refresh_ms_ = std::min(this->refresh_ms_, output.framing.refresh_ms);
  }
}

void Strip::connect(Supply *supply, Relay *relay) {
  this->supply_ = supply;
  this->relay_ = relay;
  if (supply != nullptr)
    supply->connect(this->draw_, this->layout_.rest_microamps());
}

void Strip::inherit(const Strip &earlier) {
  this->draw_ = earlier.draw_;
  this->draw_.keep_outputs(this->layout_.outputs.size());
  this->meter_ = earlier.meter_;
}

void Strip::command(const LightCommand &command, Moment now) {
  if (command.light == this->layout_.id) {
    if (command.on == false && this->is_on()) {
      this->streamed_.mute(command.transition_ms.value_or(0) * MILLISECOND, now.uptime);
    } else if (command.on == true && !command.is_override()) {
      this->streamed_.unmute();
    }
  }
  // Another picture's power owes nothing to the last one's.
  if (this->lights_.command(command, now))
    this->draw_.forget_peak();
  // The lights that a stream has hidden must not show again just to be wiped away.
  if (command.light == this->layout_.id && command.on == false && this->streamed_.is_live())
    this->lights_.hurry(command.transition_ms.value_or(0) * MILLISECOND, now.uptime);
}

StripLights::Played Strip::play(Moment now) {
  const StripLights::Played played = this->lights_.play(now);
  if (played.has_new_item || played.has_ended)
    this->draw_.forget_peak();
  return played;
}

void Strip::switch_to(bool on, bool may_wipe, Moment now) {
  if (on == this->is_on())
    return;
  LightCommand command;
  command.light = this->layout_.id;
  command.on = on;
  command.resumes = true;
  if (!may_wipe)
    command.transition_ms = 0;
  this->command(command, now);
}

void Strip::redraw(Micros now) {
  this->is_stale_ = true;
  this->meter_.restart_mean(now);
}

void Strip::await_stream_frame(Micros shown_by) {
  if (this->streamed_.is_muted())
    return;
  this->streamed_.hold_until(shown_by);
  this->is_stale_ = true;
}

void Strip::end_stream(Micros now) {
  if (!this->streamed_.is_live())
    return;
  this->streamed_.end();
  this->draw_.forget_peak();
  this->redraw(now);
}

void Strip::tick(Painter &painter, Moment now) {
  if (now.uptime >= this->streamed_.ends_at())
    this->end_stream(now.uptime);
  for (size_t i = 0; i < this->layout_.outputs.size(); i++)
    this->draw_.settle(i, this->outputs_->pending(this->first_line_ + i));
  if (this->relay_ != nullptr) {
    if (this->lights_.is_on() || this->lights_.is_changing(now.uptime) || this->streamed_.is_lit(now.uptime))
      this->relay_->hold(now.uptime);
    if (!this->relay_->is_on()) {
      this->meter_.draw(0, now.uptime);
      this->is_moving_ = false;
      this->is_stale_ = true;
    }
  }
  this->follow_supply_(now.uptime);
  if (now.uptime >= this->next_frame(now.uptime) && this->pending_() < Wire::QUEUE_DEPTH)
    this->send_frame_(painter, now);
}

Micros Strip::next_frame(Micros now) const {
  const bool gain_changed = this->supply_ != nullptr && this->supply_->gain() != this->gain_drawn_;
  const bool is_wanted = this->is_stale_ || this->repeats_frames_() || gain_changed;
  const Micros own = is_wanted ? this->earliest_frame_
                               : std::max(this->earliest_frame_, this->last_frame_ + (this->refresh_ms_ * MILLISECOND));
  const Micros due = std::min(std::max(own, this->streamed_.held_until()), this->streamed_.ends_at());
  return this->relay_ == nullptr ? due : std::max(due, this->relay_->data_allowed_from(now));
}

bool Strip::has_news() const {
  return this->has_news_for_its_light() || this->is_moving_ != this->reported_.is_moving ||
         (!this->is_moving_ && this->meter_.microamps() != this->reported_.microamps);
}

bool Strip::has_news_for_its_light() const {
  return this->is_limited_ != this->reported_.is_limited || this->is_streaming() != this->reported_.is_streaming;
}

Bytes Strip::take_status(Micros now) {
  this->meter_.draw(this->meter_.microamps(), now);
  const uint64_t rate = this->is_moving_ ? this->meter_.millihertz() : 0;
  this->reported_ = {this->meter_.microamps(), this->is_limited_, rate != 0, this->is_streaming()};
  RecordWriter writer;
  writer.number(STRIP_STATUS_STRIP, this->layout_.id);
  writer.number(STRIP_STATUS_MICROAMPS, this->is_moving_ ? this->meter_.mean_microamps() : this->meter_.microamps());
  writer.number(STRIP_STATUS_MICROCOULOMBS, this->meter_.microcoulombs());
  writer.number(STRIP_STATUS_LIMITED, this->is_limited_ ? 1 : 0);
  writer.number(STRIP_STATUS_FRAME_MILLIHERTZ, rate);
  writer.number(STRIP_STATUS_WIRE_MILLIHERTZ, 1000 * SECOND / this->wire_period_);
  writer.number(STRIP_STATUS_STREAMING, this->is_streaming() ? 1 : 0);
  this->meter_.restart_mean(now);
  this->meter_.restart_rate();
  return writer.finish();
}

size_t Strip::pending_() const {
  size_t most = 0;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++)
    most = std::max(most, this->outputs_->pending(this->first_line_ + i));
  return most;
}

// A line that is high without the strip's supply would feed the first pixel through its input.
void Strip::follow_supply_(Micros now) {
  const bool has_power = this->relay_ == nullptr || now >= this->relay_->data_allowed_from(now);
  for (size_t i = 0; i < this->layout_.outputs.size(); i++) {
    if (this->layout_.outputs[i].timing.inverted)
      this->outputs_->rest(this->first_line_ + i, has_power);
  }
  if (!has_power && this->pending_() != 0)
    this->relay_->wait_for_wire(now);
}

void Strip::send_frame_(Painter &painter, Moment now) {
  const Leds leds = this->layout_.leds();
  const size_t pixels = this->layout_.pixels();
  const Drives room = this->outputs_->canvas(canvas_pixels(this->layout_), leds.channels);
  Canvas canvas{room.part(room.size() - pixels, pixels), leds, now.shared, {}, this->layout_.shape.get()};
  const bool stream_fades = this->streamed_.is_fading_out(now.uptime);
  const bool has_stream = (this->is_streaming() || stream_fades) && !this->lights_.has_override(now.uptime);
  this->shows_stream_ = has_stream && !stream_fades;
  if (has_stream) {
    this->streamed_.paint(canvas, now.uptime);
  } else {
    this->lights_.paint(painter, canvas, now.uptime);
  }
  // A wipe has the power of the whole picture from the start, or its first pixels would dim as the rest came on.
  Load unwiped = 0;
  if (canvas.coverage.is_wiping) {
    unwiped = load_of(spread(this->layout_, canvas.pixels), this->layout_.outputs.front().electrics);
    this->lights_.wipe(painter, canvas, now.uptime);
  }
  if (canvas.shape != nullptr || this->layout_.has_groups()) {
    canvas.pixels = spread(this->layout_, canvas.pixels);
    canvas.coverage.multiply(this->layout_.group_size());
  }
  put_in_wire_order(canvas.pixels, this->layout_);
  this->streamed_.release();
  this->meter_.count_frame(this->is_moving_, now.uptime);
  this->is_moving_ = canvas.coverage.is_animated || this->lights_.is_changing(now.uptime);
  this->is_stale_ = false;

  const bool is_dim = canvas.coverage.is_dim() || (this->is_limited_ && this->gain_drawn_ < DIM_GAIN);
  const bool dithers = is_dim && leds.step == ONE_STEP && this->repeats_frames_();
  const uint32_t cycle = dithers ? this->dither_.cycle(this->wire_period_, now.uptime) : 0;
  const Rounding rounding = cycle != 0 ? this->dither_.next_rounding(cycle) : Rounding{};
  FrameWriter frame(this->layout_, *this->outputs_, this->first_line_, canvas.pixels);
  if (this->supply_ != nullptr) {
    this->limit_and_write_(frame, canvas.coverage, unwiped, rounding, now.uptime);
  } else {
    frame.write(rounding);
  }
  Load load = 0;
  for (size_t i = 0; i < this->layout_.outputs.size(); i++) {
    this->outputs_->send_next_frame(this->first_line_ + i);
    this->draw_.sent(i, frame.load(i));
    load += frame.load(i);
  }
  this->meter_.draw(this->layout_.rest_microamps() + static_cast<uint32_t>(load / FULL_DRIVE), now.uptime);

  // A late frame does not delay the ones after it, so that a busy main loop costs no frame rate.
  const Micros period = cycle != 0 ? Dither::PERIOD / cycle : std::max(MIN_FRAME_PERIOD, this->wire_period_);
  const bool in_step = now.uptime - this->earliest_frame_ < period;
  this->earliest_frame_ = (in_step ? this->earliest_frame_ : now.uptime) + period;
  this->last_frame_ = now.uptime;
  this->dither_.frame_sent(cycle != 0 && !in_step, now.uptime);
}

// One scale for every channel keeps the hue. The budget is held against the bytes themselves, after rounding.
void Strip::limit_and_write_(FrameWriter &frame, const Coverage &coverage, Load unwiped, Rounding rounding,
                             Micros now) {
  const Load wanted = frame.wanted();
  this->draw_.ask(std::max(wanted, unwiped), frame.least(), coverage, now);
  this->gain_drawn_ = this->supply_->gain();
  const Load free = this->supply_->free_for(this->draw_);
  rounding.scale = std::min(this->gain_drawn_, scale_to_fit(wanted, free));
  this->is_limited_ = this->gain_drawn_ < COMPLETE && this->draw_.claim() != 0;
  this->is_stale_ = rounding.scale < this->gain_drawn_;

  const Load load = frame.write_within(free, rounding, frame.floor_that_fits(coverage, rounding.scale, free));
  if (load == 0 && this->is_limited_ && !this->is_stale_ && !coverage.is_animated) {
    // The budget has less than a step for each pixel. Lighting some of them is better than a light that is on and
    // black.
    rounding = Rounding::dithered(0, 1);
    rounding.scale = this->gain_drawn_;
    frame.write_within(free, rounding, Floor::NONE);
  }
  if (frame.hold_back(this->draw_, this->supply_->left_for(this->draw_), rounding))
    this->is_stale_ = true;
}

}  // namespace ws28xx
