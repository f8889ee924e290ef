# ESPHome's real upload server and safe mode, without a key: as on a node that nobody has added.
esphome:
  name: locked

external_components:
  - source: $components
    components: [ws28xx_lock]

host:

logger:

network:

ota:
  - platform: esphome

safe_mode:
  num_attempts: 1

ws28xx_lock:
