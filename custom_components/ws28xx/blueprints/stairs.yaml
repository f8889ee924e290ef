blueprint:
  name: WS28xx stairs
  description: >-
    Lights stairs or a hallway the way that you walk, with a motion sensor at each end.
    A light that you turn on or change yourself stays on.
  domain: automation
  input:
    light:
      name: Strip or segment
      selector:
        entity:
          filter:
            integration: ws28xx
            domain: light
    start_sensor:
      name: Sensor at the strip's start
      description: That is the end with pixel 1. If the light runs towards you, swap the two sensors.
      selector: &sensor
        entity:
          filter:
            domain: binary_sensor
    end_sensor:
      name: Sensor at the strip's end
      selector: *sensor
    steps:
      name: Steps
      description: >-
        How many steps the strip lights, one after another. If it has that many segments, each is a step.
        With 0, the strip's own Wipe steps count, and without those the light runs smoothly.
      default: 0
      selector:
        number:
          min: 0
          max: 255
          mode: box
    seconds:
      name: Time from end to end
      description: Make it a little quicker than you walk.
      default: 3
      selector:
        number:
          min: 0.5
          max: 30
          step: 0.5
          unit_of_measurement: s
    stay:
      name: Time to stay on
      description: It counts from when neither sensor sees motion. Make it longer than the slowest walk.
      default: 30
      selector:
        number:
          min: 1
          max: 3600
          mode: box
          unit_of_measurement: s
    brightness:
      name: Brightness
      description: With 0, the light comes on as bright as it last was.
      default: 0
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    only_if:
      name: Only if
      description: For example, only after sunset.
      default: []
      selector:
        condition:

# One run lasts from the first motion until the light goes off, and sees to everyone who comes meanwhile.
mode: single
max_exceeded: silent
variables:
  light: !input light
  start_sensor: !input start_sensor
  end_sensor: !input end_sensor
  steps: !input steps
  seconds: !input seconds
  stay: !input stay
  brightness: !input brightness
  pace: "{{ dict(transition=seconds, **({'steps': steps} if steps else {})) }}"
triggers:
  - &motion_at_start
    trigger: state
    id: from_start
    entity_id: !input start_sensor
    to: "on"
  - &motion_at_end
    trigger: state
    id: from_end
    entity_id: !input end_sensor
    to: "on"
  # These end a run, which must then be taken up again.
  - trigger: event
    id: saved
    event_type: automation_reloaded
  - trigger: homeassistant
    id: restarted
    event: start
conditions:
  - or:
      - alias: Someone comes, and nobody has turned the light on
        and:
          - condition: trigger
            id: [from_start, from_end]
          - condition: state
            entity_id: !input light
            state: "off"
          - and: !input only_if
      - alias: The light is still as the last run turned it on
        and:
          - condition: trigger
            id: saved
          - >-
            {{ is_state(light, 'on') and states[light].context.user_id is none and
               as_timestamp(states[light].last_changed) < as_timestamp(this.attributes.last_triggered, 0) + 5 }}
      - alias: A restart forgets who turned the light on, so it counts as ours if it was lit just before
        and:
          - condition: trigger
            id: restarted
          - >-
            {{ not is_state(light, 'off') and
               now().timestamp() < as_timestamp(this.attributes.last_triggered, 0) + stay + 300 }}
actions:
  - variables:
      way_in: "{{ 'from_end' if trigger.id | default('') == 'from_end' else 'from_start' }}"
      last_sensor: "{{ end_sensor if way_in == 'from_end' else start_sensor }}"
      last_motion: "{{ now().timestamp() }}"
  - if: "{{ trigger.id | default('') not in ['saved', 'restarted'] }}"
    then:
      - action: ws28xx.wipe_on
        target: &the_light
          entity_id: !input light
        data: "{{ dict(pace, wipe=way_in, **({'brightness_pct': brightness} if brightness else {})) }}"
  - repeat:
      sequence:
        - variables:
            # A sensor that is unavailable sees no motion. A light that is unavailable cannot be turned off yet.
            has_motion: "{{ is_state(start_sensor, 'on') or is_state(end_sensor, 'on') }}"
            is_quiet: "{{ not has_motion and has_value(light) }}"
        - wait_for_trigger:
            - *motion_at_start
            - *motion_at_end
            - trigger: state
              id: motion_ended
              entity_id:
                - !input start_sensor
                - !input end_sensor
              from: "on"
              to: null
            - trigger: state
              id: light_changed
              entity_id: !input light
          timeout: "{{ [last_motion + stay - now().timestamp(), 0.1] | max if is_quiet else 3600 }}"
        - variables:
            cause: "{{ wait.trigger.id if wait.trigger else 'time' }}"
        - if: >-
            {{ is_state(light, 'off') or
               (cause == 'light_changed' and wait.trigger.to_state is not none and
                wait.trigger.to_state.context.user_id is not none) }}
          then:
            - stop: Someone has turned the light off, or has changed it.
        - if: "{{ cause not in ['time', 'light_changed'] }}"
          then:
            - variables:
                last_sensor: "{{ wait.trigger.entity_id }}"
                last_motion: "{{ now().timestamp() }}"
        - alias: Meet someone who comes from the other end. On a light that is all lit, this does nothing.
          if: "{{ cause in ['from_start', 'from_end'] and is_state(light, 'on') }}"
          then:
            - action: ws28xx.wipe_on
              continue_on_error: true
              target: *the_light
              data: "{{ dict(pace, wipe=cause) }}"
      until: "{{ is_quiet and cause == 'time' }}"
  - alias: Follow the last person out, who may have turned back. Without both sensors, assume that they went on.
    action: ws28xx.wipe_off
    target: *the_light
    data: >-
      {% if has_value(start_sensor) and has_value(end_sensor) %}
        {{ dict(pace, wipe='from_start' if last_sensor == end_sensor else 'from_end') }}
      {% else %}
        {{ dict(pace, wipe=way_in) }}
      {% endif %}
