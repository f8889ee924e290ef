"""Running one effect across several lights, as if they were one long strip."""

import asyncio
from binascii import crc_hqx
from collections.abc import Sequence
from dataclasses import replace

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components.light.const import DATA_COMPONENT
from homeassistant.core import ServiceCall
from homeassistant.exceptions import HomeAssistantError, Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv
from homeassistant.util.async_ import create_eager_task

from ..const import DOMAIN
from ..effects.formats import MAX_LENGTH
from ..light import PartLight
from ..lighting import calls
from ..lighting.long_strips import joining
from ..lighting.target import TargetLight
from ..node.clock import async_get_clock
from ..problems import invalid
from ..protocol import NO_ASSET, Axis, LightCommand, LongStrip
from .effects import SET_EFFECT_SCHEMA, effect_command

# Not a `target`, which Home Assistant makes a set of.
_LIGHTS = "lights"
_BACKWARDS = "backwards"
# Whether an axis counts a shape's columns or its rows.
_STRAIGHT = {Axis.RIGHT: 0, Axis.LEFT: 0, Axis.DOWN: 1, Axis.UP: 1}

SCHEMA = vol.Schema(
    {
        vol.Required(_LIGHTS): vol.All(cv.entity_ids, vol.Length(min=1)),
        vol.Optional(_BACKWARDS, default=list): cv.entity_ids,
        **SET_EFFECT_SCHEMA,
    }
)


async def async_set_effect_across(call: ServiceCall) -> None:
    """Check everything before any light changes. One that is away keeps its place, and is told."""
    await _async_check_permission(call)
    lights = _lights_in(call)
    at_us = async_get_clock(call.hass).now_us()
    orders = [
        _order(light, replace(light.seen(), context=call.context, at_us=at_us), place, call)
        for light, place in zip(lights, _places(lights, call.data[_BACKWARDS]), strict=True)
        if light.available
    ]
    for light in lights:
        light.async_set_context(call.context)
    await asyncio.gather(*(create_eager_task(calls.async_set_effect(*each)) for each in orders))
    if away := [light.entity_id for light in lights if not light.available]:
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="long_strip_has_gap",
            translation_placeholders={"lights": ", ".join(away)},
        )


async def _async_check_permission(call: ServiceCall) -> None:
    if not call.context.user_id:
        return
    if (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
        raise UnknownUser(context=call.context)
    for entity_id in call.data[_LIGHTS]:
        if not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(call.context, entity_id=entity_id, permission=POLICY_CONTROL)


def _lights_in(call: ServiceCall) -> list[PartLight]:
    component = call.hass.data.get(DATA_COMPONENT)
    lights: list[PartLight] = []
    for entity_id in call.data[_LIGHTS]:
        light = component.get_entity(entity_id) if component else None
        if not isinstance(light, PartLight):
            raise invalid("long_strip_has_stranger", entity_id=entity_id)
        if any(_overlap(light, each) for each in lights):
            raise invalid("long_strip_has_light_twice", entity_id=entity_id)
        lights.append(light)
    for entity_id in call.data[_BACKWARDS]:
        if entity_id not in call.data[_LIGHTS]:
            raise invalid("long_strip_lacks_light", entity_id=entity_id)
    return lights


def _overlap(first: PartLight, second: PartLight) -> bool:
    return first.light_id in (second.light_id, second.part.strip_id) or (
        second.light_id == first.part.strip_id
    )


def _places(lights: Sequence[PartLight], backwards: Sequence[str]) -> list[LongStrip]:
    lengths = [_length_of(light) for light in lights]
    if sum(lengths) > MAX_LENGTH:
        raise invalid("long_strip_too_long", pixels=str(sum(lengths)), most=str(MAX_LENGTH))
    shared_id = crc_hqx(" ".join(light.part.unique_id for light in lights).encode(), 0)
    return [
        LongStrip(
            id=shared_id,
            first=sum(lengths[:index]),
            length=sum(lengths),
            backwards=light.entity_id in backwards,
        )
        for index, light in enumerate(lights)
    ]


def _length_of(light: PartLight) -> int:
    """Return the `n` that a strip effect has on it alone."""
    axis = light.light_state.axis if light.light_state else Axis.RIGHT
    strip, segment = light.part.strip, light.part.segment
    if (size := strip.size_of(segment)) is None or axis is Axis.WIRING:
        length = len(strip.pixels_of(segment)) if segment else strip.pixels
    elif axis in _STRAIGHT:
        length = size[_STRAIGHT[axis]]
    else:
        raise invalid("long_strip_has_round_axis", entity_id=light.entity_id)
    return (length + 1) // 2 if segment and segment.mirrored else length


def _order(
    light: PartLight, target: TargetLight, place: LongStrip, call: ServiceCall
) -> tuple[TargetLight, LightCommand]:
    if target.reports.board.is_first_release:
        raise invalid("light_needs_newer_firmware", entity_id=light.entity_id)
    command = effect_command(light, target, call.data)
    effect = light.collection.catalog.effects.find((command.effect or NO_ASSET).name)
    if effect and effect.is_matrix:
        raise invalid("long_strip_has_matrix_effect", name=effect.name)
    return target, joining(target, command, place)
