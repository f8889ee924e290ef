// Joins the core's node to ESPHome: its clock, its scheduler, the API's actions and the reports.
#pragma once

#include <limits>
#include <memory>
#include <string>

#include "../ws28xx_core_node/node.h"
#include "../ws28xx_core_node/report_texts.h"
#include "esphome/components/text_sensor/text_sensor.h"
#include "esphome/core/component.h"
#include "esphome/core/string_ref.h"
#include "stream_socket.h"

namespace esphome::ws28xx {

class NodeComponent : public Component, private ::ws28xx::Publisher {
 public:
  explicit NodeComponent(uint64_t reserved_pins) : reserved_pins_(reserved_pins) {}

  void set_protocol_report(text_sensor::TextSensor *sensor) { this->protocol_report_ = sensor; }
  void set_board_report(text_sensor::TextSensor *sensor) { this->board_report_ = sensor; }
  void set_layout_report(text_sensor::TextSensor *sensor) { this->layout_report_ = sensor; }
  void set_lights_report(text_sensor::TextSensor *sensor) { this->lights_report_ = sensor; }
  void set_changes_report(text_sensor::TextSensor *sensor) { this->changes_report_ = sensor; }
  void set_status_report(text_sensor::TextSensor *sensor) { this->status_report_ = sensor; }
  void set_preview_report(text_sensor::TextSensor *sensor) { this->preview_report_ = sensor; }
  void set_inputs_report(text_sensor::TextSensor *sensor) { this->inputs_report_ = sensor; }

  // Before everything else: until then the data pins float, and pixels read noise as colour.
  // An on_boot automation of any priority can then use the actions.
  float get_setup_priority() const override { return std::numeric_limits<float>::max(); }
  void setup() override;
  void loop() override;
  void dump_config() override;
  void on_shutdown() override;

  // The API's actions. Each takes a record in base64 and leaves its answer in result() and answer().
  void set_layout(StringRef record) { this->command_(&::ws28xx::Node::set_layout, record); }
  void set_light(StringRef record);
  void load_assets(StringRef record) { this->command_(&::ws28xx::Node::load_assets, record); }
  void set_pixels(StringRef record) { this->command_(&::ws28xx::Node::set_pixels, record); }
  void set_clock(StringRef record) { this->command_(&::ws28xx::Node::set_clock, record); }
  void try_layout(StringRef record) { this->command_(&::ws28xx::Node::try_layout, record); }
  void preview(StringRef record);
  void set_streaming(StringRef record);
  void report_lights();
  const ::ws28xx::Result &result() const { return this->result_; }
  /// The reason for a refusal, or else the serial number of the report that has the command's result.
  std::string answer() const;

  // The actions and the condition for the node's own YAML. Bit n of `pins` is GPIO n.
  bool is_on(uint64_t pins) const { return this->node_->is_on(pins); }
  void switch_to(bool on, uint64_t pins);
  void toggle(uint64_t pins) { this->switch_to(!this->is_on(pins), pins); }

 protected:
  using Command = ::ws28xx::Result (::ws28xx::Node::*)(::ws28xx::ByteView, ::ws28xx::Micros);

  void publish(::ws28xx::Report report) override;
  void command_(Command command, StringRef record);
  void run_(Command command, StringRef record);
  uint32_t tick_();
  void report_();

  uint64_t reserved_pins_;
  std::unique_ptr<::ws28xx::Node> node_;
  ::ws28xx::Memory *memory_{nullptr};
  std::unique_ptr<::ws28xx::ReportTexts> texts_;
  StreamSocket stream_socket_;
  ::ws28xx::Result restored_;
  ::ws28xx::Result result_;
  text_sensor::TextSensor *protocol_report_{nullptr};
  text_sensor::TextSensor *board_report_{nullptr};
  text_sensor::TextSensor *layout_report_{nullptr};
  text_sensor::TextSensor *lights_report_{nullptr};
  text_sensor::TextSensor *changes_report_{nullptr};
  text_sensor::TextSensor *status_report_{nullptr};
  text_sensor::TextSensor *preview_report_{nullptr};
  text_sensor::TextSensor *inputs_report_{nullptr};
  ::ws28xx::Bytes published_status_;
  uint32_t published_streams_{0};
};

}  // namespace esphome::ws28xx
