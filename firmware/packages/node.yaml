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
    - !include {file: action.yaml, vars: {method: set_layout}}
    - !include {file: action.yaml, vars: {method: set_light}}
    - !include {file: action.yaml, vars: {method: set_pixels}}
    - !include {file: action.yaml, vars: {method: set_clock}}
    - !include {file: action.yaml, vars: {method: try_layout}}
    - !include {file: action.yaml, vars: {method: preview}}
    - !include {file: action.yaml, vars: {method: set_streaming}}
    - !include {file: action.yaml, vars: {method: report_lights, variables: {}, arguments: ""}}
    - !include {file: action.yaml, vars: {method: load_assets}}
