"""Setting an effect with all of its settings at once, for good or for a few seconds."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_RGB_COLOR,
    ATTR_TRANSITION,
    VALID_TRANSITION,
)
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..choosing import seen_in_color
from ..const import MAX_SPEED
from ..effects import Effect
from ..effects.assets import position_of
from ..effects.names import EFFECT_OFF, SEGMENTS_ONLY, key_of
from ..library import Library
from ..light import PartLight
from ..looks import Look
from ..problems import invalid
from ..protocol import NO_ASSET, LightCommand
from .fields import RGB

_PALETTE = "palette"
_SPEED = "speed"
_SLIDERS = "sliders"
_DURATION = "duration"

_SETTINGS: VolDictType = {
    vol.Optional(_PALETTE): cv.string,
    vol.Optional(_SPEED): vol.All(vol.Coerce(float), vol.Range(0, MAX_SPEED), round),
    vol.Optional(_SLIDERS): {cv.string: vol.Coerce(float)},
    vol.Exclusive(ATTR_RGB_COLOR, "color"): RGB,
    vol.Exclusive(ATTR_COLOR_TEMP_KELVIN, "color"): cv.positive_int,
    vol.Exclusive(ATTR_BRIGHTNESS, "brightness"): vol.All(vol.Coerce(int), vol.Range(1, 255)),
    vol.Exclusive(ATTR_BRIGHTNESS_PCT, "brightness"): vol.All(vol.Coerce(float), vol.Range(1, 100)),
}
SET_EFFECT_SCHEMA: VolDictType = {
    vol.Required(ATTR_EFFECT): cv.string,
    vol.Optional(ATTR_TRANSITION): VALID_TRANSITION,
    **_SETTINGS,
}
NOTIFY_SCHEMA: VolDictType = {
    vol.Optional(ATTR_EFFECT, default="Alert"): cv.string,
    vol.Optional(_DURATION, default=5): vol.All(vol.Coerce(float), vol.Range(0.1, 3600)),
    **_SETTINGS,
}


async def async_set_effect(light: PartLight, call: ServiceCall) -> None:
    await light.async_send(_command(light, call.data))


async def async_notify(light: PartLight, call: ServiceCall) -> None:
    command = _command(light, call.data)
    await light.async_send(replace(command, for_ms=round(call.data[_DURATION] * 1000)))


def _command(light: PartLight, data: Mapping[str, Any]) -> LightCommand:
    if ATTR_BRIGHTNESS_PCT in data:
        data = {**data, ATTR_BRIGHTNESS: round(data[ATTR_BRIGHTNESS_PCT] * 255 / 100)}
    command = light.command_for(data)
    if key_of(data[ATTR_EFFECT]) == EFFECT_OFF:
        return replace(command, effect=NO_ASSET)
    if key_of(data[ATTR_EFFECT]) == key_of(SEGMENTS_ONLY):
        return replace(command, background=False)
    library = light.library
    look = _look(library, data)
    command = library.with_look(command, look)
    if command.color is not None and _PALETTE not in data and not look.name:
        return seen_in_color(library, command, library.effect(look.effect), command.palette)
    return command


def _look(library: Library, data: Mapping[str, Any]) -> Look:
    """Start from the look or the effect's defaults, and change what the call names."""
    saved = library.look(data[ATTR_EFFECT])
    effect = library.effect(saved.effect)
    positions = list(saved.sliders)
    for name, value in data.get(_SLIDERS, {}).items():
        index, position = _position(effect, name, value)
        positions[index] = position
    look = replace(
        saved,
        palette=data.get(_PALETTE, saved.palette),
        speed=data.get(_SPEED, saved.speed),
        sliders=tuple(positions),
    )
    return look if look == saved else replace(look, name="")


def _position(effect: Effect, name: str, value: float) -> tuple[int, int]:
    for index, slider in enumerate(effect.sliders):
        if key_of(slider.label) == key_of(name):
            if not slider.minimum <= value <= slider.maximum:
                raise invalid(
                    "slider_out_of_range",
                    name=slider.label,
                    least=f"{slider.minimum:g}",
                    most=f"{slider.maximum:g}",
                )
            return index, position_of(slider, value)
    if not effect.sliders:
        raise invalid("no_sliders", effect=effect.name)
    labels = ", ".join(slider.label for slider in effect.sliders)
    raise invalid("unknown_slider", effect=effect.name, name=name, labels=labels)
