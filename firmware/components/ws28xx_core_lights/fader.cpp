#include "fader.h"

#include <algorithm>
#include <utility>

namespace ws28xx {
namespace {

constexpr uint32_t CROSS_FADE_MS = 500;

bool is_another_picture(const Playback &from, const Playback &to) {
  return (from.effect || to.effect) &&
         (from.effect != to.effect || from.palette != to.palette || from.extra_colors != to.extra_colors ||
          from.starts != to.starts || from.is_the_strips != to.is_the_strips);
}

}  // namespace

void Fader::aim(const Playback &playback, const Shade &shade, uint16_t level, std::optional<uint32_t> transition_ms,
                Micros now) {
  const Rgb16 color = shade.color;
  Micros length = transition_ms.value_or(0) * MILLISECOND;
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
  this->strength_.aim({level, level != 0 ? FULL : uint16_t{0}}, now, length);
}

void Fader::hurry(Micros length, Micros now) {
  if (now + length < this->strength_.span.start + this->strength_.span.length)
    this->strength_.start(this->strength_.to, now, length);
}

void Fader::release_finished(Micros now) {
  if (this->crossing_.is_over(now) && this->outgoing_.front().weight != 0)
    this->outgoing_ = {};
}

Appearance Fader::appearance(Micros now) const {
  Appearance appearance{.strength = this->strength_.at(now), .layers = {}};
  // Even the slowest sunrise gives light from its first frame.
  if (this->strength_.to.level != 0) {
    appearance.strength.level = std::max(appearance.strength.level, uint16_t{1});
    appearance.strength.presence = std::max(appearance.strength.presence, uint16_t{1});
  }
  Layer &staying = appearance.layers.front();
  staying = {&this->playback_, {this->color_.at(now), this->whites_}, COMPLETE};
  for (size_t i = 0; i < this->outgoing_.size(); i++) {
    const Outgoing &outgoing = this->outgoing_[i];
    appearance.layers[i + 1] = {&outgoing.playback, outgoing.shade, this->weight_of_(outgoing, now)};
    staying.weight -= appearance.layers[i + 1].weight;
  }
  return appearance;
}

bool Fader::is_changing(Micros now) const {
  return !this->strength_.span.is_over(now) || !this->color_.span.is_over(now) || !this->crossing_.is_over(now);
}

Micros Fader::end_of_fades(Micros longest) const {
  Micros end = 0;
  for (const TimeSpan &span : {this->strength_.span, this->color_.span, this->crossing_}) {
    if (span.length <= longest)
      end = std::max(end, span.start + span.length);
  }
  return end;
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
