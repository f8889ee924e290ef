"""Fields that several actions share."""

import re
from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.components.light import ATTR_COLOR_NAME, ATTR_RGB_COLOR
from homeassistant.helpers import config_validation as cv
from homeassistant.util.color import color_name_to_rgb

from ..problems import invalid

_NUMBERS = vol.All(vol.Coerce(tuple), vol.ExactSequence((cv.byte,) * 3))
_HEX = re.compile(r"#?([0-9a-f]{3}|[0-9a-f]{6})", re.IGNORECASE)
_LONGEST_SHOWN = 40


def rgb(value: object) -> tuple[int, ...]:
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


def rgb_in(data: Mapping[str, Any]) -> tuple[int, ...] | None:
    return data.get(ATTR_RGB_COLOR) or data.get(ATTR_COLOR_NAME)
