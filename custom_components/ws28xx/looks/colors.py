"""Colours as people write them, and as a look holds them."""

import re
from dataclasses import dataclass
from typing import Self

import voluptuous as vol
from homeassistant.helpers import config_validation as cv
from homeassistant.util.color import color_name_to_rgb, color_rgb_to_hex

from ..effects.names import key_of
from ..problems import invalid
from ..protocol import OWN_COLOR, Color, LightState

# A second or third colour is a code such as "#ff8800", or this for the one that the effect has.
EFFECTS_OWN = "default"

_NUMBERS = vol.All(vol.Coerce(tuple), vol.ExactSequence((cv.byte,) * 3))
_HEX = re.compile(r"#?([0-9a-f]{3}|[0-9a-f]{6})", re.IGNORECASE)
_LONGEST_SHOWN = 40


@dataclass(frozen=True, kw_only=True)
class Shade:
    """A light's colour in the way that it was chosen, so that any strip can mix it anew."""

    rgb: tuple[int, ...]
    # If it is a white. Then `rgb` is only what one strip made of it.
    kelvin: int | None = None
    # The only or the warm white LED and the cold one, if every channel was given.
    whites: tuple[int, ...] | None = None

    @classmethod
    def of(cls, state: LightState) -> Self:
        whites = None if state.whites is None or state.kelvin else state.whites.levels
        return cls(rgb=state.color.rgb, kelvin=state.kelvin, whites=whites)

    @property
    def without_white_leds(self) -> tuple[int, ...]:
        return tuple(min(level + sum(self.whites or ()), 255) for level in self.rgb)


def parse_rgb(value: object) -> tuple[int, ...]:
    """Take three numbers, a name such as "dark orange", or "#f80" or "#ff8800"."""
    if value is None:
        # In YAML, an unquoted #f80 is a comment.
        raise invalid("bad_color", color="")
    if not isinstance(value, str):
        return tuple(_NUMBERS(value))
    if found := _HEX.fullmatch(value.strip()):
        digits = found[1] if len(found[1]) == len("ff8800") else re.sub("(.)", r"\1\1", found[1])
        return tuple(bytes.fromhex(digits))
    try:
        return tuple(color_name_to_rgb(re.sub("[_-]", "", value)))
    except ValueError:
        raise invalid("bad_color", color=value[:_LONGEST_SHOWN]) from None


def parse_extra_color(value: object) -> str:
    if isinstance(value, str) and key_of(value) == EFFECTS_OWN:
        return EFFECTS_OWN
    return code_of(parse_rgb(value))


def code_of(rgb: tuple[int, ...]) -> str:
    return f"#{color_rgb_to_hex(*rgb)}"


def extra_color_of(color: Color | None) -> str:
    return EFFECTS_OWN if color is None or color == OWN_COLOR else code_of(color.rgb)


def extra_color_for_node(code: str) -> Color:
    return OWN_COLOR if code == EFFECTS_OWN else Color.from_rgb(*parse_rgb(code))
