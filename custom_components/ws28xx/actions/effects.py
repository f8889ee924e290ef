"""Setting an effect with all of its settings at once."""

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

from ..effects import Effect
from ..effects.assets import position_of
from ..effects.names import EFFECT_OFF, SEGMENTS_ONLY, key_of
from ..light import PartLight
from ..lighting import calls
from ..lighting.effects import is_same_as_strip, listed_name, seen_in_color, with_effect
from ..lighting.last_signs import KINDS
from ..lighting.looks import with_look
from ..lighting.playlists import saved_playlist, with_playlist
from ..lighting.settings import DEFAULTS, EXTRA_COLORS, with_settings
from ..lighting.target import TargetLight
from ..looks.collection import EffectCollection
from ..looks.colors import parse_extra_color
from ..looks.saved import Look
from ..problems import invalid
from ..protocol import NO_ASSET, LightCommand
from .fields import COLOR_AND_BRIGHTNESS, SPEED_FIELD, as_light_options, settings_in

_PALETTE = "palette"
_SPEED = "speed"
_SLIDERS = "sliders"

# A template that gives "None" arrives as nothing.
EFFECT = vol.All(vol.DefaultTo(EFFECT_OFF), cv.string)
_COLORS: VolDictType = {vol.Optional(key): parse_extra_color for key in EXTRA_COLORS}
SET_COLORS_SCHEMA = vol.All(
    cv.make_entity_service_schema(_COLORS), cv.has_at_least_one_key(*EXTRA_COLORS)
)
SETTINGS: VolDictType = {
    **_COLORS,
    vol.Optional(_PALETTE): cv.string,
    **SPEED_FIELD,
    vol.Optional(_SLIDERS): {cv.string: vol.Coerce(float)},
    **COLOR_AND_BRIGHTNESS,
}
SET_EFFECT_SCHEMA: VolDictType = {
    vol.Required(ATTR_EFFECT): EFFECT,
    vol.Optional(ATTR_TRANSITION): VALID_TRANSITION,
    **SETTINGS,
}


async def async_set_effect(light: PartLight, call: ServiceCall) -> None:
    target = light.target()
    command, name = _start(light, call.data), call.data[ATTR_EFFECT]
    if (listed := listed_name(light.collection, name)) in KINDS:
        await calls.async_pick_sign(target, command, listed, DEFAULTS | settings_in(call.data))
    elif not await calls.async_show_own_part(target, command, name):
        command = _command(target, command, call.data)
        await calls.async_set_effect(target, command, light.collection.looks.find(name))


async def async_set_colors(light: PartLight, call: ServiceCall) -> None:
    for key in EXTRA_COLORS:
        if key in call.data:
            await calls.async_change_setting(light.target(), key, call.data[key])


def effect_command(
    light: PartLight, target: TargetLight, data: Mapping[str, Any], for_ms: int | None = None
) -> LightCommand:
    """Return the command that gives a light the effect and the settings in an action's data."""
    return _command(target, replace(_start(light, data), for_ms=for_ms), data)


def _start(light: PartLight, data: Mapping[str, Any]) -> LightCommand:
    """Return the command for the colour, the brightness and the transition."""
    return replace(light.command_for(as_light_options(data)), background=True)


def _command(target: TargetLight, command: LightCommand, data: Mapping[str, Any]) -> LightCommand:
    collection = target.collection
    name = listed_name(collection, data[ATTR_EFFECT])
    if name == EFFECT_OFF:
        return with_settings(collection, replace(command, effect=NO_ASSET), DEFAULTS)
    if name == SEGMENTS_ONLY or is_same_as_strip(collection, name):
        return with_effect(target, command, name)
    if playlist := saved_playlist(target, name):
        if data.get(_SLIDERS):
            raise invalid("no_sliders", effect=name)
        settings = DEFAULTS | settings_in(data)
        return with_settings(collection, with_playlist(target, command, playlist), settings)
    look = _look(collection, data)
    is_picked = command.color is not None and _PALETTE not in data
    command = with_look(target, command, look)
    if is_picked and not look.name:
        return seen_in_color(collection, command, collection.effect(look.effect), look.palette)
    return command


def _look(collection: EffectCollection, data: Mapping[str, Any]) -> Look:
    """Start from the look or the effect's defaults, and change what the call names."""
    saved = collection.look(data[ATTR_EFFECT])
    if not saved.has_effect:
        return saved
    effect = collection.effect(saved.effect)
    positions = list(saved.sliders)
    for name, value in data.get(_SLIDERS, {}).items():
        index, position = _position(effect, name, value)
        positions[index] = position
    look = replace(
        saved,
        palette=data.get(_PALETTE, saved.palette),
        speed=data.get(_SPEED, saved.speed),
        sliders=tuple(positions),
        color_2=data.get("color_2", saved.color_2),
        color_3=data.get("color_3", saved.color_3),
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
