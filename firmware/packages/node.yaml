# What makes any board, real or virtual, a ws28xx node.

esphome:
  min_version: 2026.10.0
  project:
    name: ws28xx.node
    version: 0.2.0

external_components:
  # ESPHome looks beside the user's file first, where a plain "components" is often their own.
  - source: ../../firmware/components

ws28xx:
  id: ws28xx_node

api:
  # State is confirmed at once, and the lights stay on while Home Assistant is away.
  batch_delay: 0ms
  reboot_timeout: 0s
  actions:
    - action: ws28xx_set_layout
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).set_layout(record);
        - api.respond: &verdict
            success: !lambda return id(ws28xx_node).verdict().accepted();
            error_message: !lambda return id(ws28xx_node).answer();
    - action: ws28xx_set_light
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).set_light(record);
        - api.respond: *verdict
    - action: ws28xx_set_pixels
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).set_pixels(record);
        - api.respond: *verdict
    - action: ws28xx_set_clock
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).set_clock(record);
        - api.respond: *verdict
    - action: ws28xx_try_layout
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).try_layout(record);
        - api.respond: *verdict
    - action: ws28xx_preview
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).preview(record);
        - api.respond: *verdict
    - action: ws28xx_set_streaming
      supports_response: status
      variables:
        record: string
      then:
        - lambda: id(ws28xx_node).set_streaming(record);
        - api.respond: *verdict
    - action: ws28xx_report_lights
      supports_response: status
      then:
        - lambda: id(ws28xx_node).report_lights();
        - api.respond: *verdict
