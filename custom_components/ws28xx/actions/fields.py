"""Fields that several actions share."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    ATTR_COLOR_NAME,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_RGB_COLOR,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import MAX_SPEED
from ..lighting.settings import DEFAULTS, SPEED, Settings
from ..looks.colors import parse_rgb

rgb = parse_rgb


def rgb_in(data: Mapping[str, Any]) -> tuple[int, ...] | None:
    return data.get(ATTR_RGB_COLOR) or data.get(ATTR_COLOR_NAME)


BRIGHTNESS: VolDictType = {
    vol.Exclusive(ATTR_BRIGHTNESS, "brightness"): vol.All(vol.Coerce(int), vol.Range(1, 255)),
    vol.Exclusive(ATTR_BRIGHTNESS_PCT, "brightness"): vol.All(vol.Coerce(float), vol.Range(1, 100)),
}
COLOR_AND_BRIGHTNESS: VolDictType = {
    vol.Exclusive(ATTR_RGB_COLOR, "color"): rgb,
    vol.Exclusive(ATTR_COLOR_NAME, "color"): rgb,
    vol.Exclusive(ATTR_COLOR_TEMP_KELVIN, "color"): cv.positive_int,
    **BRIGHTNESS,
}
SPEED_FIELD: VolDictType = {
    vol.Optional(SPEED): vol.All(vol.Coerce(float), vol.Range(0, MAX_SPEED), round)
}


def settings_in(data: Mapping[str, Any]) -> Settings:
    """Return the settings that an action names, other than sliders."""
    return {key: data[key] for key in DEFAULTS if key in data}


def as_light_options(data: Mapping[str, Any]) -> Mapping[str, Any]:
    """Give those fields the form in which a light gets them from light.turn_on."""
    if ATTR_BRIGHTNESS_PCT in data:
        data = {**data, ATTR_BRIGHTNESS: round(data[ATTR_BRIGHTNESS_PCT] * 255 / 100)}
    if color := rgb_in(data):
        data = {**data, ATTR_RGB_COLOR: color}
    return data
