#pragma once

#include "esphome/components/mdns/mdns_component.h"
#include "esphome/core/component.h"

namespace esphome::ws28xx_host {

/// Tells the launcher that the node is up, with its name and the TXT records that it would advertise.
class Announcer : public Component {
 public:
  explicit Announcer(const mdns::MDNSComponent *mdns) : mdns_(mdns) {}

  float get_setup_priority() const override { return setup_priority::LATE; }
  void setup() override;

 protected:
  const mdns::MDNSComponent *mdns_;
};

}  // namespace esphome::ws28xx_host
