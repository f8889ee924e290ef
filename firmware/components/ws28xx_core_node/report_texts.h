// The layout, the lights and the inputs as the texts that clients get, written in place so that no copy of them is ever
// made.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "node.h"

namespace ws28xx {

enum class Report : uint8_t {
  LAYOUT,
  /// For every client.
  LIGHTS,
  CHANGES,
  /// For the clients that do not read the changes.
  LIGHTS_AFTER_CHANGES,
  INPUTS,
};

class Publisher {
 public:
  virtual ~Publisher() = default;
  /// Sends a text as it is now.
  virtual void publish(Report report) = 0;
};

class ReportTexts {
 public:
  struct Texts {
    std::string &layout;
    std::string &lights;
    std::string &changes;
    std::string &inputs;
  };

  ReportTexts(const Node &node, Memory &memory, Texts texts, Publisher &publisher);

  /// Returns whether a command to one strip can be reported, whatever it does.
  bool make_room_for_command();
  /// Publishes what has changed since the last time.
  void update();
  /// Whether an update is due without a command: the last found no memory, or an input or a playlist has done
  /// something.
  bool is_behind() const { return this->is_behind_ || this->news_ != this->node_.news(); }
  /// Counts the reports of lights, so that a client can tell that it has missed one or is still to get one.
  uint32_t serial() const { return this->serial_; }

 private:
  bool start_anew_();
  bool publish_changes_();
  bool publish_inputs_();
  void publish_batch_(ByteView lights);
  bool write_lights_();
  Bytes tail_() const;
  bool hold_(std::string &text, size_t size);

  const Node &node_;
  Memory &memory_;
  Texts texts_;
  Publisher &publisher_;
  /// Of each light as it was last published.
  std::vector<uint32_t> fingerprints_;
  size_t most_on_a_strip_{0};
  std::optional<uint32_t> installs_;
  std::optional<uint32_t> layout_fingerprint_;
  std::optional<uint32_t> news_;
  std::optional<uint32_t> inputs_fingerprint_;
  uint32_t serial_{0};
  bool takes_streams_{false};
  bool lights_are_due_{false};
  bool is_behind_{false};
};

}  // namespace ws28xx
