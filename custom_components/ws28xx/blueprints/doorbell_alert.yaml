blueprint:
  name: WS28xx doorbell alert
  description: Pulses strips when the doorbell rings. They then return to what they were showing.
  domain: automation
  input:
    doorbell:
      name: Doorbell
      selector:
        entity:
          filter:
            domain: [event, binary_sensor, input_button]
    lights:
      name: Strips
      selector:
        entity:
          multiple: true
          filter:
            integration: ws28xx
            domain: light
    color:
      name: Colour
      default: [0, 100, 255]
      selector:
        color_rgb:
    seconds:
      name: Duration
      default: 6
      selector:
        number:
          min: 1
          max: 60
          unit_of_measurement: s

mode: restart
triggers:
  # An event or a button has the time of its last ring as its state, and a binary sensor turns on.
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: ["off", unavailable, unknown]
conditions:
  - "{{ trigger.from_state is not none and trigger.to_state is not none }}"
actions:
  - action: ws28xx.notify
    target:
      entity_id: !input lights
    data:
      effect: Alert
      rgb_color: !input color
      brightness_pct: 100
      duration: !input seconds
