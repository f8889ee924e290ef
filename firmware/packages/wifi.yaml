# What every ready-made board shares. It holds no secret, so one image serves everyone.
esphome:
  name: ws28xx
  name_add_mac_suffix: true

logger:
  level: INFO

# No key is compiled in: the first client sets one.
api:
  encryption:

ota:
  - platform: esphome

# Uploads need the key, and are refused until there is one.
ws28xx_lock:

# Counted in flash, ten short uses of a wall switch would pass for crashes, and darken the strips for five minutes.
safe_mode:
  storage: rtc

# There is no hotspot or captive portal, whose upload page would let anyone nearby flash the node.
wifi:
  # A dozing radio makes every command wait for the next beacon.
  power_save_mode: none
  # The lights keep running while the network is away.
  reboot_timeout: 0s

# Takes the network's name and password over USB.
improv_serial:
