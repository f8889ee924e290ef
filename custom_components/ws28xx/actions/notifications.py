"""Showing an effect, some text or a picture for a while."""

import asyncio
from dataclasses import replace

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util.async_ import create_eager_task

from ..light import PartLight
from ..lighting.effects import listed_name
from ..lighting.last_signs import KINDS, PICTURE, TEXT, Sign
from ..lighting.signs import (
    MAX_NOTIFICATION_SECONDS,
    NOTIFICATION_SECONDS,
    as_notification,
    async_asset_of,
    sign_to_pick,
    size_of,
)
from ..protocol import Asset
from .effects import EFFECT, SETTINGS, effect_command
from .fields import as_light_options, settings_in
from .signs import async_assets_for, media

_DURATION = "duration"
_SHOWN = "effect, text or picture"

SCHEMA: VolDictType = {
    vol.Exclusive(ATTR_EFFECT, _SHOWN): EFFECT,
    vol.Exclusive(TEXT, _SHOWN): cv.string,
    vol.Exclusive(PICTURE, _SHOWN): media,
    vol.Optional(_DURATION): vol.All(vol.Coerce(float), vol.Range(0.1, MAX_NOTIFICATION_SECONDS)),
    **SETTINGS,
}


async def async_notify(lights: list[PartLight], call: ServiceCall) -> None:
    if sign := Sign.named_in(call.data):
        assets = await async_assets_for(call.hass, lights, sign)
        sends = [_async_show_sign(light, asset, call) for light, asset in assets.items()]
    else:
        sends = [_async_show_effect(light, call) for light in lights]
    await asyncio.gather(*map(create_eager_task, sends))


async def _async_show_effect(light: PartLight, call: ServiceCall) -> None:
    data = {ATTR_EFFECT: "Alert", **call.data}
    if (name := listed_name(light.collection, data[ATTR_EFFECT])) in KINDS:
        seen = light.seen()
        asset = await async_asset_of(light.hass, sign_to_pick(seen, name), size_of(seen))
        await _async_show_sign(light, asset, call)
        return
    light.async_set_context(call.context)
    target = light.target()
    for_ms = round(data.get(_DURATION, NOTIFICATION_SECONDS) * 1000)
    await target.async_send(effect_command(light, target, data, for_ms))


async def _async_show_sign(light: PartLight, asset: Asset, call: ServiceCall) -> None:
    light.async_set_context(call.context)
    target, seconds = light.target(), call.data.get(_DURATION)
    command = replace(light.command_for(as_light_options(call.data)), effect=asset)
    await target.async_send(as_notification(target, command, settings_in(call.data), seconds))
