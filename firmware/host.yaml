# The virtual node: the firmware as a program for this computer. `ws28xx node` builds and runs it.
packages:
  node: !include packages/node.yaml

esphome:
  name: ws28xx
  friendly_name: Virtual WS28xx
  name_add_mac_suffix: true
  build_path: build/virtual-node
  # Stands for an automation of the user's that runs before any of ESPHome's components is set up.
  on_boot:
    priority: 10000
    then:
      - if:
          condition:
            ws28xx.is_on:
          then:
            - logger.log: {format: A strip is on at start-up, level: INFO}

host:

logger:
  level: INFO

ws28xx_host:

# Stands for a button on the wall, and toggles every strip.
button:
  - platform: template
    name: Wall button
    on_press:
      - ws28xx.toggle:
