blueprint:
  name: WS28xx sensor bar
  description: Shows a sensor's value as a bar on a strip or a segment, and turns it on whenever the value changes.
  domain: automation
  input:
    sensor:
      name: Sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number, counter]
    light:
      name: Strip or segment
      selector:
        entity:
          filter:
            integration: ws28xx
            domain: light
    empty:
      name: Value of an empty bar
      default: 0
      selector:
        number:
          mode: box
          step: any
    full:
      name: Value of a full bar
      default: 100
      selector:
        number:
          mode: box
          step: any
    effect:
      name: Style
      default: Progress bar
      selector:
        select:
          options:
            - { value: Progress bar, label: A bar in the light's colour }
            - { value: Gauge, label: A scale from green to red }

mode: restart
variables:
  sensor: !input sensor
  empty: !input empty
  full: !input full
triggers:
  - trigger: state
    entity_id: !input sensor
    to: null
  - trigger: state
    entity_id: !input light
    from: unavailable
    to: "on"
conditions:
  - "{{ is_number(states(sensor)) and full != empty }}"
actions:
  - action: ws28xx.set_effect
    target:
      entity_id: !input light
    data:
      effect: !input effect
      sliders:
        Value: "{{ [0, [100, (states(sensor) | float - empty) / (full - empty) * 100] | min] | max }}"
