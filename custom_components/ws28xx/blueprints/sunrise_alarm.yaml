blueprint:
  name: WS28xx sunrise alarm
  description: Wakes you with a slow dawn on a strip. The node runs it, so it goes on if Home Assistant restarts.
  domain: automation
  input:
    lights:
      name: Strips
      selector:
        entity:
          multiple: true
          filter:
            integration: ws28xx
            domain: light
    start:
      name: Dawn begins at
      default: "06:30:00"
      selector:
        time:
    minutes:
      name: Time until full daylight
      default: 30
      selector:
        number:
          min: 1
          max: 120
          unit_of_measurement: min
    brightness:
      name: Brightness of daylight
      default: 100
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    days:
      name: Days
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }

triggers:
  - trigger: time
    at: !input start
conditions:
  - condition: time
    weekday: !input days
actions:
  - action: ws28xx.set_effect
    target:
      entity_id: !input lights
    data:
      effect: Sunrise
      sliders:
        Minutes: !input minutes
      brightness_pct: !input brightness
