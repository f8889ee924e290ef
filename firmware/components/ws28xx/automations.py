"""Actions and a condition for the node's own YAML, which work while Home Assistant is away."""

import esphome.config_validation as cv
from esphome import automation
from esphome.const import CONF_PIN
from esphome.cpp_generator import MockObjClass
from esphome.cpp_types import uint64
from esphome.types import ConfigType

_ALL = "all"
_EVERY_PIN = (1 << 64) - 1


def _pin_set(value: object) -> int:
    """Take a strip's data pin by number alone: declaring it would reserve it against the strip."""
    if value == _ALL:
        return _EVERY_PIN
    number = str(value).upper().removeprefix("GPIO")
    if not (number.isdecimal() and int(number) < _EVERY_PIN.bit_length()):
        raise cv.Invalid(f"'{value}' is not a strip's data pin. Write one such as GPIO4, or 'all'")
    return 1 << int(number)


def _as_literal(config: ConfigType, pin_set: int) -> str:
    return f"{pin_set:#x}ULL"


def register(node_class: MockObjClass) -> None:
    schema = cv.Schema(
        {cv.GenerateID(): cv.use_id(node_class), cv.Optional(CONF_PIN, default=_ALL): _pin_set}
    )

    def call(target: str) -> automation.ApplyField:
        return automation.ApplyField(CONF_PIN, target, uint64, _as_literal)

    automation.register_apply_action("ws28xx.turn_on", schema, call("switch_to(true, {})"))
    automation.register_apply_action("ws28xx.turn_off", schema, call("switch_to(false, {})"))
    automation.register_apply_action("ws28xx.toggle", schema, call("toggle"))
    automation.register_apply_condition("ws28xx.is_on", schema, call("is_on").call())
