#include "component.h"

#include <algorithm>

#include "esphome/core/alloc_helpers.h"
#include "esphome/core/hal.h"
#include "esphome/core/helpers.h"
#include "esphome/core/log.h"
#include "platform.h"

namespace esphome::ws28xx {
namespace {

using ::ws28xx::Bytes;
using ::ws28xx::ByteView;
using ::ws28xx::Micros;
using ::ws28xx::MILLISECOND;

const char *const TAG = "ws28xx";

Micros now() { return millis_64() * MILLISECOND; }

// ESPHome's decoder stops quietly at the first bad character, which would turn garbage into a shorter layout.
std::optional<Bytes> decode_whole(StringRef text) {
  const size_t digits = std::find(text.begin(), text.end(), '=') - text.begin();
  Bytes record(digits * 3 / 4);
  const size_t size =
      base64_decode(reinterpret_cast<const uint8_t *>(text.c_str()), digits, record.data(), record.size());
  if (size != record.size() || text.size() != (size + 2) / 3 * 4)
    return std::nullopt;
  return record;
}

void publish_if_changed(text_sensor::TextSensor *sensor, ByteView record) {
  const std::string text = base64_encode(record.data(), record.size());
  if (!sensor->has_state() || sensor->get_state() != text)
    sensor->publish_state(text);
}

}  // namespace

void NodeComponent::setup() {
  this->node_ = std::make_unique<::ws28xx::Node>(platform_edges(), this->reserved_pins_, random_uint32());
  this->restored_ = this->node_->start(now());
  // The first frame goes out now, because the scheduler waits for every other component's setup.
  delay(this->tick_());
  this->tick_();
  this->protocol_report_->publish_state(std::to_string(::ws28xx::PROTOCOL_VERSION));
  publish_if_changed(this->board_report_, this->node_->board_report());
  this->report_();
}

// Runs only while streams are taken. Everything else is timed by tick_().
void NodeComponent::loop() {
  if (!this->node_->takes_streams()) {
    this->stream_socket_.close();
    this->disable_loop();
    return;
  }
  if (!this->stream_socket_.open())
    return;
  // A flood of packets must not keep the loop from the API.
  constexpr int MOST_AT_ONCE = 32;
  int taken = 0;
  ::ws28xx::Sender sender;
  for (ByteView datagram; taken < MOST_AT_ONCE && this->stream_socket_.receive(datagram, sender); taken++) {
    // A whole frame is drawn before the next one's packets tear it.
    if (this->node_->receive_stream(datagram, sender, now()))
      this->tick_();
  }
  if (taken != 0)
    this->tick_();
}

void NodeComponent::dump_config() {
  ESP_LOGCONFIG(TAG, "ws28xx node, protocol %u", static_cast<unsigned>(::ws28xx::PROTOCOL_VERSION));
  if (!this->restored_.accepted())
    ESP_LOGE(TAG, "The saved layout was refused at start-up: %s", this->restored_.text().c_str());
}

void NodeComponent::on_shutdown() { this->node_->flush(now()); }

void NodeComponent::preview(StringRef record) {
  this->obey_(&::ws28xx::Node::preview, record);
  if (this->verdict_.accepted())
    publish_if_changed(this->preview_report_, this->node_->take_preview_report());
}

void NodeComponent::set_streaming(StringRef record) {
  if (!this->node_->takes_streams() && !this->stream_socket_.open()) {
    this->verdict_ = ::ws28xx::Verdict::refuse("no_stream_port", ::ws28xx::DDP_PORT);
    return;
  }
  this->command_(&::ws28xx::Node::set_streaming, record);
  this->enable_loop();
}

void NodeComponent::switch_to(bool on, uint64_t pins) {
  this->node_->switch_to(on, pins, now());
  this->report_();
  this->tick_();
}

void NodeComponent::obey_(Command command, StringRef record) {
  const std::optional<Bytes> bytes = decode_whole(record);
  this->verdict_ = bytes ? (*this->node_.*command)(*bytes, now()) : ::ws28xx::Verdict::malformed();
}

void NodeComponent::command_(Command command, StringRef record) {
  this->obey_(command, record);
  // The report leaves before the answer, so a client that hears "done" already has the new state.
  this->report_();
  this->tick_();
}

uint32_t NodeComponent::tick_() {
  const Micros next = this->node_->tick(now());
  hold_off_roaming(this->node_->is_streaming());
  if (const ByteView status = this->node_->status_report(); !std::ranges::equal(status, this->published_status_)) {
    this->published_status_ = ::ws28xx::copy_of(status);
    publish_if_changed(this->status_report_, status);
    // The end of a trial changes the lights without a command.
    this->report_();
  }
  if (this->node_->strips_lit_by_streams() != this->published_streams_)
    this->report_();
  // Never 0, which ESPHome would run again before giving the network a turn.
  const Micros wait = std::max(MILLISECOND, next - std::min(next, now()));
  const auto wait_ms = static_cast<uint32_t>((wait + MILLISECOND - 1) / MILLISECOND);
  this->set_timeout("tick", wait_ms, [this]() { this->tick_(); });
  return wait_ms;
}

void NodeComponent::report_() {
  this->published_streams_ = this->node_->strips_lit_by_streams();
  publish_if_changed(this->layout_report_, this->node_->layout_report());
  publish_if_changed(this->lights_report_, this->node_->lights_report());
}

}  // namespace esphome::ws28xx
