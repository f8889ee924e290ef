#pragma once

#include "esphome/core/defines.h"

#ifdef USE_WS28XX_UPLOAD_LOCK

#include "esphome/components/esphome/ota/ota_esphome.h"
#include "esphome/core/component.h"
#include "esphome/core/helpers.h"

namespace esphome::ws28xx_lock {

/// Gives plaintext uploads a password that nobody knows. An upload that proves the key is not asked for it.
///
/// USE_OTA_ENCRYPTION_REQUIRED only makes an uploader ask for encryption. A node that has no key cannot offer any,
/// and would then go on in plaintext.
class UploadLock : public Component {
 public:
  explicit UploadLock(ESPHomeOTAComponent *ota) : ota_(ota) {}

  /// Before the server listens, and after the radio has started, which feeds an ESP32's random numbers.
  float get_setup_priority() const override { return this->ota_->get_setup_priority() + 1; }

  void setup() override {
    uint8_t secret[16];
    if (!random_bytes(secret, sizeof(secret))) {
      this->ota_->mark_failed();
      return;
    }
    char password[format_hex_size(sizeof(secret))];
    this->ota_->set_auth_password(format_hex_to(password, secret, sizeof(secret)));
  }

 protected:
  ESPHomeOTAComponent *ota_;
};

}  // namespace esphome::ws28xx_lock

#endif
