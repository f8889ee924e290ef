# The virtual node: the firmware as a program for this computer. `ws28xx node` builds and runs it.
packages:
  node: !include packages/node.yaml

esphome:
  name: ws28xx
  friendly_name: Virtual WS28xx
  name_add_mac_suffix: true
  build_path: build/virtual-node

external_components:
  - source: components
    components: [ws28xx_host]

host:

logger:
  level: INFO

ws28xx_host:
