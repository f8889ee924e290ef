#include "component.h"

#include <algorithm>
#include <string_view>

#include "esphome/components/api/api_connection.h"
#include "esphome/components/api/api_server.h"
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
using ::ws28xx::Report;
using ::ws28xx::WORKING_BYTES;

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

// A client says in its name that it reads the changes, since an action cannot tell which client called it.
void send_to_older_clients(text_sensor::TextSensor *sensor) {
  for (const auto &client : api::global_api_server->active_clients()) {
    const bool reads_changes = std::string_view(client->get_name()).ends_with("(ws28xx 2)");
    if (!reads_changes && client->is_authenticated() && !client->is_marked_for_removal())
      client->send_text_sensor_state(sensor);
  }
}

}  // namespace

void NodeComponent::setup() {
  const ::ws28xx::Hardware hardware = platform_hardware();
  this->memory_ = &hardware.memory;
  this->node_ = std::make_unique<::ws28xx::Node>(hardware, this->reserved_pins_, random_uint32());
  const ::ws28xx::ReportTexts::Texts texts{this->layout_report_->state, this->lights_report_->state,
                                           this->changes_report_->state, this->inputs_report_->state};
  this->texts_ = std::make_unique<::ws28xx::ReportTexts>(*this->node_, hardware.memory, texts,
                                                         static_cast<::ws28xx::Publisher &>(*this));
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

void NodeComponent::set_light(StringRef record) {
  if (this->texts_->make_room_for_command()) {
    this->command_(&::ws28xx::Node::set_light, record);
  } else {
    this->result_ = ::ws28xx::Result::refuse("out_of_memory");
  }
}

void NodeComponent::report_lights() {
  this->result_ = ::ws28xx::Result::accept();
  this->publish(Report::LIGHTS);
}

std::string NodeComponent::answer() const {
  return this->result_.accepted() ? std::to_string(this->texts_->serial()) : this->result_.text();
}

void NodeComponent::preview(StringRef record) {
  this->run_(&::ws28xx::Node::preview, record);
  if (this->result_.accepted())
    publish_if_changed(this->preview_report_, this->node_->take_preview_report());
}

void NodeComponent::set_streaming(StringRef record) {
  if (!this->node_->takes_streams() && !this->stream_socket_.open()) {
    this->result_ = ::ws28xx::Result::refuse("no_stream_port", ::ws28xx::DDP_PORT);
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

void NodeComponent::run_(Command command, StringRef record) {
  if (!this->memory_->has_block((record.size() / 4 * 3) + WORKING_BYTES)) {
    this->result_ = ::ws28xx::Result::refuse("out_of_memory");
    return;
  }
  const std::optional<Bytes> bytes = decode_whole(record);
  this->result_ = bytes ? (*this->node_.*command)(*bytes, now()) : ::ws28xx::Result::malformed();
}

void NodeComponent::command_(Command command, StringRef record) {
  this->run_(command, record);
  this->report_();
  this->tick_();
}

uint32_t NodeComponent::tick_() {
  const Micros next = this->node_->tick(now());
  hold_off_roaming(this->node_->is_streaming());
  const ByteView status = this->node_->status_report();
  if (!std::ranges::equal(status, this->published_status_) && this->memory_->has_block(WORKING_BYTES)) {
    this->published_status_ = ::ws28xx::copy_of(status);
    publish_if_changed(this->status_report_, status);
    // The end of a trial changes the lights without a command.
    this->report_();
  }
  if (this->node_->strips_lit_by_streams() != this->published_streams_ || this->texts_->is_behind())
    this->report_();
  // Never 0, which ESPHome would run again before giving the network a turn.
  const Micros wait = std::max(MILLISECOND, next - std::min(next, now()));
  const auto wait_ms = static_cast<uint32_t>((wait + MILLISECOND - 1) / MILLISECOND);
  this->set_timeout("tick", wait_ms, [this]() { this->tick_(); });
  return wait_ms;
}

void NodeComponent::report_() {
  this->published_streams_ = this->node_->strips_lit_by_streams();
  this->texts_->update();
}

// The texts are the sensors' own states, and publishing a state that a sensor has already copies nothing.
void NodeComponent::publish(Report report) {
  switch (report) {
    case Report::LAYOUT: this->layout_report_->publish_state(this->layout_report_->state); break;
    case Report::LIGHTS: this->lights_report_->publish_state(this->lights_report_->state); break;
    case Report::CHANGES: this->changes_report_->publish_state(this->changes_report_->state); break;
    case Report::LIGHTS_AFTER_CHANGES: send_to_older_clients(this->lights_report_); break;
    case Report::INPUTS: this->inputs_report_->publish_state(this->inputs_report_->state); break;
  }
}

}  // namespace esphome::ws28xx
