# Made by `python -m ws28xx_sim.generate` from controllers/ethernet.py. Do not edit.
esphome:
  comment: QuinLED Dig-Uno v3 or Dig-Quad v3
  project:
    name: ws28xx.ethernet-quinled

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
    mode: CLK_OUT
    pin: GPIO17
  power_pin: {number: GPIO5, ignore_strapping_warning: true}

# A strip on GPIO1 would show the serial log until it is added.
logger:
  baud_rate: 0
