# An ESPHome light with ESPHome's defaults, built like firmware/host.yaml.
esphome:
  name: stock
  name_add_mac_suffix: true
  build_path: build/stock-light
  includes: [given_socket.cpp]
  on_boot:
    lambda: if (getenv("UNBATCHED") != nullptr) id(server).set_batch_delay(0);

external_components:
  - source: .

host:

logger:
  level: INFO

api:
  id: server

light:
  - platform: memory_strip
    name: Strip
    num_leds: 60
