# One program that holds ESPHome's rainbow and our core, so both get the same compiler and flags.
# rainbow.py fills in the names that begin with a dollar sign.
esphome:
  name: race
  build_path: build/$name
  build_flags: [$optimization, -Isrc/esphome/components]
  includes: [race.h, quiet_hardware.h]
  on_boot:
    priority: -100
    then:
      lambda: ::ws28xx::bench::race(*id(strip));

external_components:
  - source: .

host:

with_core:

light:
  - platform: memory_strip
    id: strip
    num_leds: $pixels
    effects:
      - addressable_rainbow:
