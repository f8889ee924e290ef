# Made by `python -m ws28xx_sim.generate` from controllers/ethernet.py. Do not edit.
esphome:
  comment: QuinLED Dig-Octa v4
  project:
    name: ws28xx.ethernet-dig-octa-v4

esp32:
  variant: esp32
  framework:
    type: esp-idf

packages:
  node: !include ../packages/node.yaml
  board: !include ../packages/board.yaml

ethernet:
  type: LAN8720
  phy_addr: 0
  mdc_pin: GPIO23
  mdio_pin: GPIO18
  clk:
    mode: CLK_EXT_IN
    pin: {number: GPIO0, ignore_strapping_warning: true}
