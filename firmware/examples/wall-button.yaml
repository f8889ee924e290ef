# A ws28xx node with a button on the wall, which works while Home Assistant or the Wi-Fi is away.
packages:
  ws28xx: github://not--published/ws28xx/firmware/esp32.yaml@main

esphome:
  name: kitchen-lights
  name_add_mac_suffix: false

wifi:
  ssid: !secret wifi_ssid
  password: !secret wifi_password

binary_sensor:
  - platform: gpio
    name: Wall button
    # Between the pin and ground.
    pin:
      number: GPIO27
      mode: INPUT_PULLUP
      inverted: true
    filters:
      - delayed_on_off: 20ms
    on_press:
      # The strip whose data pin this is. Leave the pin out for every strip.
      - ws28xx.toggle:
          pin: GPIO4
