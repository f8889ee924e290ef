# The demo writes this file once. Your changes stay.

homeassistant:
  auth_providers:
    # Home Assistant listens on loopback only, and a browser there is logged in at once.
    - type: trusted_networks
      trusted_networks: [127.0.0.1]
      allow_bypass_login: true
    - type: homeassistant

zeroconf:

# For the power sensors.
history:
energy:

logger:
  default: warning
  logs:
    # These look for ffmpeg and libturbojpeg, which only cameras and speech need.
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical

automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
