#include "fader.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

constexpr uint32_t CROSS_FADE_MS = 500;

bool is_another_picture(const Playback &from, const Playback &to) {
  return (from.effect || to.effect) &&
         (from.effect != to.effect || from.palette != to.palette || from.extra_colors != to.extra_colors ||
          from.starts != to.starts || from.axis != to.axis || from.is_the_strips != to.is_the_strips ||
          from.long_strip != to.long_strip);
}

}  // namespace

void Fader::aim(const Playback &playback, const Shade &shade, uint16_t level, std::optional<uint32_t> transition_ms,
                const Switching &switching, Micros now) {
  if (this->wiper_)
    this->end_finished_wipe_(now);
  const bool is_lit = level != 0;
  const bool is_switched = is_lit != (this->wiper_ ? this->wiper_->ends_lit() : this->strength_.to.level != 0);
  const Rgb16 color = shade.color;
  Micros length = is_switched ? switching.span.length : transition_ms.value_or(0) * MILLISECOND;
  if (this->appearance(now).strength.level == 0) {
    // A dark light comes up in its new look, without passing through one that nobody saw.
    this->crossing_ = {};
    this->color_.start(color, now, 0);
  } else if (is_another_picture(this->playback_, playback)) {
    this->cross_fade_(transition_ms.value_or(CROSS_FADE_MS) * MILLISECOND, now);
    this->color_.start(color, now, 0);
    // Or the old picture would flash up at the new brightness.
    if (level != 0 && this->strength_.to.level != 0)
      length = this->crossing_.length;
  } else if ((shade.whites || this->whites_) && shade != Shade{this->color_.to, this->whites_}) {
    // Light moves from some LEDs to others. In perceptual values it would dip halfway.
    this->cross_fade_(length, now);
    this->color_.start(color, now, 0);
  } else {
    this->color_.aim(color, now, length);
  }
  this->whites_ = shade.whites;
  this->playback_ = playback;
  if (is_switched || (this->wiper_ && switching.is_named && switching.on == is_lit))
    this->switch_(level, switching, now);
  if (is_lit || !this->wiper_)
    this->strength_.aim({level, is_lit ? FULL : uint16_t{0}}, now, length);
}

void Fader::give_way_to(const Switching &strips) {
  if (this->wiper_)
    this->wiper_->give_way_to(strips);
}

void Fader::hurry(Micros length, Micros now) {
  this->strength_.hurry(length, now);
  if (this->wiper_)
    this->wiper_->hurry(length, now);
}

void Fader::release_finished(Micros now) {
  if (this->outgoing_.front().weight != 0 && this->crossing_.is_over(now))
    this->outgoing_ = {};
  if (this->wiper_)
    this->end_finished_wipe_(now);
}

Appearance Fader::appearance(Micros now) const {
  Appearance appearance{.strength = this->strength_.at(now), .layers = {}, .wiper = this->wiper_.get()};
  // Even the slowest sunrise gives light from its first frame.
  if (this->strength_.to.level != 0) {
    appearance.strength.level = std::max(appearance.strength.level, uint16_t{1});
    appearance.strength.presence = std::max(appearance.strength.presence, uint16_t{1});
  }
  Layer &staying = appearance.layers.front();
  staying = {&this->playback_, {this->color_.at(now), this->whites_}, COMPLETE};
  for (size_t i = 0; i < this->outgoing_.size(); i++) {
    const Outgoing &outgoing = this->outgoing_[i];
    if (outgoing.weight == 0)
      continue;
    appearance.layers[i + 1] = {&outgoing.playback, outgoing.shade, this->weight_of_(outgoing, now)};
    staying.weight -= appearance.layers[i + 1].weight;
  }
  return appearance;
}

bool Fader::is_changing(Micros now) const {
  return !this->strength_.span.is_over(now) || !this->color_.span.is_over(now) || !this->crossing_.is_over(now) ||
         (this->wiper_ && now < this->wiper_->ends_at());
}

Micros Fader::end_of_fades(Micros longest) const {
  Micros end = 0;
  for (const TimeSpan &span : {this->strength_.span, this->color_.span, this->crossing_}) {
    if (span.length <= longest)
      end = std::max(end, span.start + span.length);
  }
  if (this->wiper_ && this->wiper_->longest() <= longest)
    end = std::max(end, this->wiper_->ends_at());
  return end;
}

void Fader::switch_(uint16_t level, const Switching &switching, Micros now) {
  if (switching.span.length == 0) {
    this->wiper_.reset();
    return;
  }
  if (!this->wiper_ && (switching.wipe.travels() || switching.is_provisional)) {
    // The wiper takes over as much as a fade has hidden.
    const Strength shown = this->strength_.at(now);
    const uint32_t whole = shown.presence == 0 ? level : shown.level * uint32_t{FULL} / shown.presence;
    this->strength_.start({static_cast<uint16_t>(std::min<uint32_t>(whole, FULL)), FULL}, now, 0);
    this->wiper_ = std::make_unique<Wiper>(shown.presence);
  }
  if (this->wiper_)
    this->wiper_->start(switching, level != 0, now);
}

void Fader::end_finished_wipe_(Micros now) {
  if (now < this->wiper_->ends_at())
    return;
  if (!this->wiper_->ends_lit())
    this->strength_ = {};
  this->wiper_.reset();
}

// Each picture costs as much to draw as an effect, so of three that are showing the faintest is dropped.
void Fader::cross_fade_(Micros length, Micros now) {
  Outgoing leaving{this->playback_, {this->color_.at(now), this->whites_}, COMPLETE};
  for (Outgoing &outgoing : this->outgoing_) {
    outgoing.weight = this->weight_of_(outgoing, now);
    leaving.weight -= outgoing.weight;
  }
  for (Outgoing &outgoing : this->outgoing_) {
    if (leaving.weight > outgoing.weight)
      std::swap(leaving, outgoing);
  }
  this->outgoing_.front().weight += leaving.weight;
  this->crossing_ = {now, length};
}

Progress Fader::weight_of_(const Outgoing &outgoing, Micros now) const {
  return static_cast<Progress>((uint64_t{outgoing.weight} * (COMPLETE - this->crossing_.progress(now))) >> 16);
}

}  // namespace ws28xx
