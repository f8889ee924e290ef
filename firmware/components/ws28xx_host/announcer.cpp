#include "announcer.h"

#include <string>
#include <string_view>
#include <utility>

#include "esphome/core/application.h"
#include "launcher.h"

namespace esphome::ws28xx_host {

static std::string_view text(const mdns::MDNSString *string) { return reinterpret_cast<const char *>(string); }

void Announcer::setup() {
  std::string lines = App.get_name().str();
  for (const auto &service : this->mdns_->get_services()) {
    if (text(service.service_type) != "_esphomelib")
      continue;
    for (const auto &record : service.txt_records)
      lines.append("\n").append(text(record.key)).append("=").append(text(record.value));
  }
  Launcher::get().announce(std::move(lines));
}

}  // namespace esphome::ws28xx_host
