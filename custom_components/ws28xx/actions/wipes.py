"""Turning a light on or off with a wipe that is only for this call."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.components.light import (
    ATTR_EFFECT,
    ATTR_TRANSITION,
    VALID_TRANSITION,
)
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..light import PartLight
from ..lighting import calls
from ..lighting.wipes import SOFTNESS, STEPS, STYLES, WIPE
from ..protocol import MAX_SOFTNESS, MAX_STEPS, Wipe
from .fields import COLOR_AND_BRIGHTNESS, as_light_options

OFF_SCHEMA: VolDictType = {
    vol.Required(WIPE): vol.In(list(STYLES)),
    vol.Optional(ATTR_TRANSITION): VALID_TRANSITION,
    vol.Optional(SOFTNESS): vol.All(vol.Coerce(float), vol.Range(0, MAX_SOFTNESS), round),
    vol.Optional(STEPS): vol.All(vol.Coerce(float), vol.Range(0, MAX_STEPS), round),
}
ON_SCHEMA: VolDictType = {
    **OFF_SCHEMA,
    **COLOR_AND_BRIGHTNESS,
    vol.Optional(ATTR_EFFECT): cv.string,
}


async def async_wipe_on(light: PartLight, call: ServiceCall) -> None:
    options = as_light_options(call.data)
    command = replace(light.command_for(options), wipe=_wipe(call.data))
    await calls.async_turn_on(light.target(), command, options)


async def async_wipe_off(light: PartLight, call: ServiceCall) -> None:
    command = replace(light.command_for(call.data, on=False), wipe=_wipe(call.data))
    await calls.async_turn_off(light.target(), command)


def _wipe(data: Mapping[str, Any]) -> Wipe:
    return Wipe(style=STYLES[data[WIPE]], softness=data.get(SOFTNESS), steps=data.get(STEPS))
