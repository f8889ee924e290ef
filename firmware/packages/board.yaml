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
