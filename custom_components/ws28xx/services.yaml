set_effect:
  target: &our_lights
    entity:
      integration: ws28xx
      domain: light
  fields:
    effect:
      required: true
      example: Fireplace
      selector: &effect
        state:
          attribute: effect
    palette: &palette
      example: Ocean
      selector:
        text:
    speed: &speed
      selector:
        number:
          min: 0
          max: 400
          unit_of_measurement: "%"
    sliders: &sliders
      example: '{"Value": 75}'
      selector:
        object:
    rgb_color: &rgb_color
      selector:
        color_rgb:
    color_2: &extra_color
      selector:
        color_rgb:
    color_3: *extra_color
    color_temp_kelvin: &color_temp_kelvin
      selector:
        color_temp:
          unit: kelvin
          min: 2000
          max: 6500
    brightness_pct: &brightness_pct
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    transition: &transition
      selector:
        number:
          min: 0
          max: 6553
          step: 0.1
          mode: box
          unit_of_measurement: s

set_effect_across:
  fields:
    lights:
      required: true
      example: "[light.hall, light.kitchen]"
      selector:
        entity:
          multiple: true
          reorder: true
          filter: &our_light
            integration: ws28xx
            domain: light
    backwards:
      selector:
        entity:
          multiple: true
          filter: *our_light
    effect:
      required: true
      example: Comet
      selector:
        text:
    palette: *palette
    speed: *speed
    sliders: *sliders
    rgb_color: *rgb_color
    color_2: *extra_color
    color_3: *extra_color
    color_temp_kelvin: *color_temp_kelvin
    brightness_pct: *brightness_pct
    transition: *transition

set_colors:
  target: *our_lights
  fields:
    color_2: *extra_color
    color_3: *extra_color

notify:
  target: *our_lights
  fields:
    effect:
      example: Alert
      selector: *effect
    text:
      example: The washing is done
      selector:
        text:
    picture:
      selector: &picture
        media:
          accept: ["image/*"]
    duration:
      selector:
        number:
          min: 0.1
          max: 3600
          step: 0.1
          mode: box
          unit_of_measurement: s
    palette: *palette
    speed: *speed
    sliders: *sliders
    rgb_color: *rgb_color
    color_2: *extra_color
    color_3: *extra_color
    color_temp_kelvin: *color_temp_kelvin
    brightness_pct: *brightness_pct

show_text:
  target: *our_lights
  fields:
    text:
      required: true
      example: Welcome home
      selector:
        text:
    rgb_color: *rgb_color
    color_temp_kelvin: *color_temp_kelvin
    palette: *palette
    speed: *speed
    brightness_pct: *brightness_pct
    transition: *transition

show_picture:
  target: *our_lights
  fields:
    picture:
      required: true
      selector: *picture
    speed: *speed
    brightness_pct: *brightness_pct
    transition: *transition

set_pixels:
  target: *our_lights
  fields:
    pixels:
      example: '[{"first": 1, "last": 5, "rgb_color": [0, 255, 0]}]'
      selector:
        object:
          multiple: true
          label_field: first
          description_field: last
          translation_key: pixels
          fields:
            first:
              selector: &pixel
                number:
                  min: 1
                  mode: box
            last:
              selector: *pixel
            x:
              selector: *pixel
            "y":
              selector: *pixel
            width:
              selector: *pixel
            height:
              selector: *pixel
            rgb_color:
              selector:
                color_rgb:
    clear:
      default: false
      selector:
        boolean:

save_look:
  fields:
    entity_id:
      required: true
      selector:
        entity:
          filter:
            integration: ws28xx
            domain: light
    name: &look_name
      required: true
      example: Cosy evening
      selector:
        text:
    include_brightness:
      default: false
      selector:
        boolean:
    include_segments:
      default: false
      selector:
        boolean:

rename_look:
  fields:
    name: *look_name
    new_name: *look_name

delete_look:
  fields:
    name: *look_name

save_playlist:
  fields:
    name: &playlist_name
      required: true
      example: Party
      selector:
        text:
    items:
      required: true
      example: '[{"effect": "Rainbow", "duration": 30}, {"effect": "Comet", "duration": 10}]'
      selector:
        object:
          multiple: true
          label_field: effect
          description_field: duration
          translation_key: playlist_items
          fields:
            effect:
              required: true
              selector:
                text:
            duration:
              required: true
              selector:
                number:
                  min: 1
                  max: 86400
                  step: any
                  mode: box
                  unit_of_measurement: s
    transition:
      default: 0.5
      selector:
        number:
          min: 0
          max: 86400
          step: any
          mode: box
          unit_of_measurement: s
    shuffle:
      default: false
      selector:
        boolean:
    repeats:
      default: 0
      selector:
        number:
          min: 0
          max: 1000
          mode: box
    end:
      example: "off"
      selector:
        text:

rename_playlist:
  fields:
    name: *playlist_name
    new_name: *playlist_name

delete_playlist:
  fields:
    name: *playlist_name

next_in_playlist:
  target: *our_lights

reload:

wipe_on:
  target: *our_lights
  fields:
    wipe: &wipe
      required: true
      default: from_start
      selector:
        select:
          translation_key: wipe
          options: [fade, from_start, from_end, from_middle, to_middle, dissolve]
    transition: &wipe_transition
      selector:
        number:
          min: 0
          max: 6553
          step: 0.1
          mode: box
          unit_of_measurement: s
    softness: &softness
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
    steps: &steps
      selector:
        number:
          min: 0
          max: 255
          mode: box
    effect:
      selector: *effect
    rgb_color: *rgb_color
    color_temp_kelvin: *color_temp_kelvin
    brightness_pct: *brightness_pct

wipe_off:
  target: *our_lights
  fields:
    wipe: *wipe
    transition: *wipe_transition
    softness: *softness
    steps: *steps
