"""The ESPHome component that makes a board a ws28xx node."""

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.components import socket, text_sensor
from esphome.const import (
    CONF_DISABLED_BY_DEFAULT,
    CONF_ID,
    CONF_NAME,
    ENTITY_CATEGORY_DIAGNOSTIC,
    PLATFORM_ESP32,
    PLATFORM_HOST,
)
from esphome.core import CORE
from esphome.types import ConfigType

from . import automations, esp32_build

DEPENDENCIES = ["api"]
AUTO_LOAD = ["socket", "text_sensor", "ws28xx_core"]

# Spelled out in full, because the core has a namespace of the same name.
NodeComponent = (
    cg.global_ns.namespace("esphome").namespace("ws28xx").class_("NodeComponent", cg.Component)
)

automations.register(NodeComponent)

REPORTS = ("protocol", "board", "layout", "lights", "changes", "status", "preview", "inputs")


def _validate_platform(config: ConfigType) -> ConfigType:
    if CORE.is_esp32:
        return esp32_build.validate_variant(config)
    return cv.requires_component("ws28xx_host")(config)


CONFIG_SCHEMA = cv.All(
    cv.only_on([PLATFORM_ESP32, PLATFORM_HOST]),
    cv.Schema(
        {
            cv.GenerateID(): cv.declare_id(NodeComponent),
            **{
                cv.Optional(
                    f"{report}_report",
                    default={CONF_NAME: f"ws28xx {report}", CONF_DISABLED_BY_DEFAULT: True},
                ): text_sensor.text_sensor_schema(entity_category=ENTITY_CATEGORY_DIAGNOSTIC)
                for report in REPORTS
            },
        }
    ).extend(cv.COMPONENT_SCHEMA),
    _validate_platform,
    socket.consume_sockets(1, "ws28xx", socket.SocketType.UDP),
)


def _validate_neighbours(_config: ConfigType) -> None:
    if CORE.is_esp32:
        esp32_build.validate_other_strips()


FINAL_VALIDATE_SCHEMA = _validate_neighbours


async def to_code(config: ConfigType) -> None:
    """Create the node and the text sensors that carry its reports."""
    reserved_pins: set[int] = set()
    if CORE.is_esp32:
        esp32_build.configure_build()
        reserved_pins = esp32_build.reserved_pins()
    mask = sum(1 << pin for pin in reserved_pins)
    node = cg.new_Pvariable(config[CONF_ID], cg.RawExpression(f"{mask:#x}ULL"))
    await cg.register_component(node, config)
    for report in REPORTS:
        sensor = await text_sensor.new_text_sensor(config[f"{report}_report"])
        cg.add(getattr(node, f"set_{report}_report")(sensor))
