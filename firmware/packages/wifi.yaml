# A ready-made board that joins the network over Wi-Fi.
packages:
  board: !include board.yaml

# There is no hotspot or captive portal, whose upload page would let anyone nearby flash the node.
wifi:
  # A dozing radio makes every command wait for the next beacon.
  power_save_mode: none
  # The lights keep running while the network is away.
  reboot_timeout: 0s

# Takes the network's name and password over USB.
improv_serial:
