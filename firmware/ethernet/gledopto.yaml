# Made by `python -m ws28xx_sim.generate` from controllers/ethernet.py. Do not edit.
esphome:
  comment: Gledopto Elite
  project:
    name: ws28xx.ethernet-gledopto

esp32:
  variant: esp32
  framework:
    type: esp-idf

packages:
  node: !include ../packages/node.yaml
  board: !include ../packages/board.yaml

ethernet:
  type: LAN8720
  phy_addr: 1
  mdc_pin: GPIO23
  mdio_pin: GPIO33
  clk:
    mode: CLK_EXT_IN
    pin: {number: GPIO0, ignore_strapping_warning: true}
  power_pin: {number: GPIO5, ignore_strapping_warning: true}
