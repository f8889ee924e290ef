#include "report_texts.h"

#include <algorithm>

#include "../ws28xx_core_base/base64_writer.h"
#include "../ws28xx_core_base/fields.h"
#include "heap_budget.h"

namespace ws28xx {
namespace {

// As text it stays under the 1390 bytes above which ESPHome holds a message back.
constexpr size_t MAX_CHANGES_BYTES = 990;
constexpr size_t MAX_TAIL_BYTES = 8;

Bytes as_item(ByteView light) {
  RecordWriter writer(light.size() + 4);
  writer.bytes(LIGHTS_STATES, light);
  return writer.finish();
}

}  // namespace

ReportTexts::ReportTexts(const Node &node, Memory &memory, Texts texts, Publisher &publisher)
    : node_(node), memory_(memory), texts_(texts), publisher_(publisher) {
  texts.changes.reserve(base64_size(MAX_CHANGES_BYTES + MAX_TAIL_BYTES));
}

bool ReportTexts::make_room_for_command() {
  const size_t most = this->texts_.lights.size() + (this->most_on_a_strip_ * MAX_LIGHT_TEXT);
  return this->hold_(this->texts_.lights, std::min(most, this->fingerprints_.size() * MAX_LIGHT_TEXT));
}

void ReportTexts::update() {
  const bool is_new = this->installs_ != this->node_.installs();
  this->is_behind_ = !this->memory_.has_block(WORKING_BYTES) ||
                     !(is_new ? this->start_anew_() : this->publish_changes_()) || !this->publish_inputs_();
}

bool ReportTexts::start_anew_() {
  size_t lights = 0;
  this->most_on_a_strip_ = 0;
  for (const Strip &strip : this->node_.strips()) {
    lights += strip.lights().all().size();
    this->most_on_a_strip_ = std::max(this->most_on_a_strip_, strip.lights().all().size());
  }
  // The old texts go first, so that the new ones need no room beside them.
  std::string().swap(this->texts_.layout);
  std::string().swap(this->texts_.lights);
  const ByteView layout = this->node_.layout_report();
  if (!this->hold_(this->texts_.lights, lights_text_room(lights, this->most_on_a_strip_)) ||
      !this->hold_(this->texts_.layout, base64_size(layout.size())))
    return false;
  Base64Writer(this->texts_.layout).end_with(layout);
  if (std::exchange(this->layout_fingerprint_, fingerprint_of(layout)) != fingerprint_of(layout))
    this->publisher_.publish(Report::LAYOUT);

  this->fingerprints_ = std::vector<uint32_t>(lights);
  size_t index = 0;
  this->node_.for_each_light([&](ByteView light) { this->fingerprints_[index++] = fingerprint_of(light); });
  this->takes_streams_ = this->node_.takes_streams();
  this->serial_++;
  if (!this->write_lights_())
    return false;
  this->installs_ = this->node_.installs();
  this->publisher_.publish(Report::LIGHTS);
  return true;
}

bool ReportTexts::publish_changes_() {
  const bool streams_changed = this->takes_streams_ != this->node_.takes_streams();
  this->takes_streams_ = this->node_.takes_streams();
  Bytes batch;
  size_t index = 0;
  this->node_.for_each_light([&](ByteView light) {
    const uint32_t fingerprint = fingerprint_of(light);
    if (std::exchange(this->fingerprints_[index++], fingerprint) == fingerprint)
      return;
    const Bytes item = as_item(light);
    if (batch.size() + item.size() > MAX_CHANGES_BYTES) {
      this->publish_batch_(batch);
      batch.clear();
    }
    batch.insert(batch.end(), item.begin(), item.end());
  });
  if (!batch.empty() || streams_changed)
    this->publish_batch_(batch);
  if (!this->lights_are_due_)
    return true;
  if (!this->write_lights_())
    return false;
  this->publisher_.publish(Report::LIGHTS_AFTER_CHANGES);
  return true;
}

bool ReportTexts::publish_inputs_() {
  if (this->news_ == this->node_.news())
    return true;
  const Bytes inputs = this->node_.inputs_report();
  if (!this->hold_(this->texts_.inputs, base64_size(inputs.size())))
    return false;
  this->news_ = this->node_.news();
  if (std::exchange(this->inputs_fingerprint_, fingerprint_of(inputs)) != fingerprint_of(inputs)) {
    Base64Writer(this->texts_.inputs).end_with(inputs);
    this->publisher_.publish(Report::INPUTS);
  }
  return true;
}

void ReportTexts::publish_batch_(ByteView lights) {
  this->serial_++;
  this->lights_are_due_ = true;
  Base64Writer text(this->texts_.changes);
  text.add(lights);
  text.end_with(this->tail_());
  this->publisher_.publish(Report::CHANGES);
}

bool ReportTexts::write_lights_() {
  size_t bytes = MAX_TAIL_BYTES;
  this->node_.for_each_light([&bytes](ByteView light) { bytes += light.size() + 3; });
  if (!this->hold_(this->texts_.lights, base64_size(bytes)))
    return false;
  Base64Writer text(this->texts_.lights);
  this->node_.for_each_light([&text](ByteView light) { text.add(as_item(light)); });
  text.end_with(this->tail_());
  this->lights_are_due_ = false;
  return true;
}

Bytes ReportTexts::tail_() const {
  RecordWriter writer;
  if (this->takes_streams_)
    writer.number(LIGHTS_TAKES_STREAMS, 1);
  writer.number(LIGHTS_SERIAL, this->serial_);
  return writer.finish();
}

bool ReportTexts::hold_(std::string &text, size_t size) {
  if (size <= text.capacity())
    return true;
  if (!this->memory_.has_block(size + WORKING_BYTES))
    return false;
  // A string's own reserve() would double it.
  std::string larger;
  larger.reserve(size);
  text.swap(larger.append(text));
  return true;
}

}  // namespace ws28xx
