#pragma once

#include "esphome/core/defines.h"

#ifdef USE_WS28XX_UPLOAD_LOCK

#ifdef USE_ESP32
#include <bootloader_random.h>
#endif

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
  /// An ESP32's random numbers need a source of noise, and with Ethernet there is no radio to be one. The other
  /// source borrows the ADC and I2S, so it is used here, before any component is set up.
  explicit UploadLock(ESPHomeOTAComponent *ota) : ota_(ota) {
#if defined(USE_ESP32) && !defined(USE_WIFI)
    bootloader_random_enable();
    this->has_secret_ = random_bytes(this->secret_, sizeof(this->secret_));
    bootloader_random_disable();
#endif
  }

  /// Before the server listens, and after the radio has started.
  float get_setup_priority() const override { return this->ota_->get_setup_priority() + 1; }

  void setup() override {
    if (!this->has_secret_ && !random_bytes(this->secret_, sizeof(this->secret_))) {
      this->ota_->mark_failed();
      return;
    }
    char password[format_hex_size(sizeof(this->secret_))];
    this->ota_->set_auth_password(format_hex_to(password, this->secret_, sizeof(this->secret_)));
  }

 protected:
  ESPHomeOTAComponent *ota_;
  uint8_t secret_[16]{};
  bool has_secret_{false};
};

}  // namespace esphome::ws28xx_lock

#endif
