// Made by `python -m ws28xx_sim.generate` from the protocol's records. Do not edit.
#pragma once

#include <cstdint>

namespace ws28xx {

enum BoardField : uint8_t {
  BOARD_ID = 1,
  BOARD_CHANNELS = 2,
  BOARD_USABLE_MASK = 3,
  BOARD_STRAPPING_MASK = 4,
  BOARD_SERIAL_MASK = 5,
  BOARD_USB_MASK = 6,
  BOARD_MEMORY_MASK = 7,
  BOARD_REVISION = 8,
};

enum TimingField : uint8_t {
  TIMING_T0H_NS = 1,
  TIMING_T0L_NS = 2,
  TIMING_T1H_NS = 3,
  TIMING_T1L_NS = 4,
  TIMING_RESET_NS = 5,
};

enum ElectricsField : uint8_t {
  ELECTRICS_CHANNEL_MICROAMPS = 1,
  ELECTRICS_REST_MICROAMPS = 2,
  ELECTRICS_IN_SERIES = 3,
};

enum OutputField : uint8_t {
  OUTPUT_PIN = 1,
  OUTPUT_CHIP = 2,
  OUTPUT_PIXELS = 3,
  OUTPUT_SKIP = 4,
  OUTPUT_CHANNELS = 5,
  OUTPUT_ORDER = 6,
  OUTPUT_TIMING = 7,
  OUTPUT_ELECTRICS = 8,
  OUTPUT_REVERSED = 9,
};

enum SegmentField : uint8_t {
  SEGMENT_ID = 1,
  SEGMENT_NAME = 2,
  SEGMENT_FIRST = 3,
  SEGMENT_PIXELS = 4,
  SEGMENT_REVERSED = 5,
  SEGMENT_MIRRORED = 6,
  SEGMENT_DARK_WHEN_OFF = 7,
};

enum PowerPinField : uint8_t {
  POWER_PIN_PIN = 1,
  POWER_PIN_INVERTED = 2,
  POWER_PIN_SETTLING_MS = 3,
};

enum StripField : uint8_t {
  STRIP_ID = 1,
  STRIP_NAME = 2,
  STRIP_OUTPUTS = 3,
  STRIP_SEGMENTS = 4,
  STRIP_BUDGET_MILLIAMPS = 5,
  STRIP_SUPPLY = 6,
  STRIP_BALANCE_PERCENTS = 7,
  STRIP_POWER_ON = 8,
  STRIP_POWER_PIN = 9,
  STRIP_REVERSED = 10,
};

enum SupplyField : uint8_t {
  SUPPLY_ID = 1,
  SUPPLY_NAME = 2,
  SUPPLY_BUDGET_MILLIAMPS = 3,
  SUPPLY_RATED_MILLIAMPS = 4,
  SUPPLY_VOLTS = 5,
};

enum LayoutField : uint8_t {
  LAYOUT_STRIPS = 1,
  LAYOUT_SUPPLIES = 2,
};

enum AssetField : uint8_t {
  ASSET_NAME = 1,
  ASSET_CHECKSUM = 2,
  ASSET_BYTECODE = 3,
  ASSET_PALETTE = 4,
  ASSET_SLIDER_DEFAULTS = 5,
};

enum LightField : uint8_t {
  LIGHT_LIGHT = 1,
  LIGHT_ON = 2,
  LIGHT_BRIGHTNESS = 3,
  LIGHT_COLOR = 4,
  LIGHT_KELVIN = 5,
  LIGHT_TRANSITION_MS = 6,
  LIGHT_FLASHES = 7,
  LIGHT_FOR_MS = 8,
  LIGHT_BACKGROUND = 9,
  LIGHT_EFFECT = 10,
  LIGHT_PALETTE = 11,
  LIGHT_SPEED = 12,
  LIGHT_SLIDER_1 = 13,
  LIGHT_SLIDER_2 = 14,
  LIGHT_SLIDER_3 = 15,
  LIGHT_SLIDER_4 = 16,
  LIGHT_LOOK = 17,
  LIGHT_AT_US = 18,
  LIGHT_PHASE_US = 19,
  LIGHT_BACKGROUND_BRIGHTNESS = 20,
  LIGHT_REFERENCE = 21,
  LIGHT_RESUMES = 22,
  LIGHT_FOLLOWS = 23,
  LIGHT_PARTS = 24,
  LIGHT_STREAMED = 25,
};

enum LightsField : uint8_t {
  LIGHTS_STATES = 1,
  LIGHTS_TAKES_STREAMS = 2,
  LIGHTS_SERIAL = 3,
};

enum RunField : uint8_t {
  RUN_FIRST = 1,
  RUN_PIXELS = 2,
  RUN_COLOR = 3,
};

enum PixelsField : uint8_t {
  PIXELS_STRIP = 1,
  PIXELS_RUNS = 2,
};

enum ClockField : uint8_t {
  CLOCK_NOW_US = 1,
};

enum StreamingField : uint8_t {
  STREAMING_ON = 1,
};

enum StripStatusField : uint8_t {
  STRIP_STATUS_STRIP = 1,
  STRIP_STATUS_MICROAMPS = 2,
  STRIP_STATUS_MICROCOULOMBS = 3,
  STRIP_STATUS_LIMITED = 4,
  STRIP_STATUS_FRAME_MILLIHERTZ = 5,
  STRIP_STATUS_WIRE_MILLIHERTZ = 6,
  STRIP_STATUS_STREAMING = 7,
};

enum StatusField : uint8_t {
  STATUS_STRIPS = 1,
  STATUS_BOOT = 2,
  STATUS_DARK_START = 3,
  STATUS_CANNOT_SAVE = 4,
};

enum PreviewField : uint8_t {
  PREVIEW_STRIP = 1,
  PREVIEW_COLORS = 2,
};

}  // namespace ws28xx
