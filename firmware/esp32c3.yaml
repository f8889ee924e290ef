esp32:
  variant: esp32c3
  framework:
    type: esp-idf

packages:
  node: !include packages/node.yaml
  wifi: !include packages/wifi.yaml
