"""Showing text or a picture on matrices, for good or as a notification."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace

import voluptuous as vol
from homeassistant.components.light import ATTR_TRANSITION, VALID_TRANSITION
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.util.async_ import create_eager_task

from ..effects.names import OWN_PALETTE
from ..light import PartLight
from ..lighting import calls
from ..lighting.last_signs import PICTURE, TEXT, Sign
from ..lighting.scenes import SCENES
from ..lighting.settings import PALETTE
from ..lighting.signs import async_asset_of, size_of
from ..problems import invalid
from ..protocol import Asset
from .fields import BRIGHTNESS, COLOR_AND_BRIGHTNESS, SPEED_FIELD, as_light_options, settings_in

_MEDIA_ID = "media_content_id"


def media(value: object) -> str:
    """Take what the media selector gives, or a path."""
    return cv.string(value.get(_MEDIA_ID) if isinstance(value, Mapping) else value)


_COMMON: VolDictType = {**SPEED_FIELD, vol.Optional(ATTR_TRANSITION): VALID_TRANSITION}
TEXT_SCHEMA: VolDictType = {
    vol.Required(TEXT): cv.string,
    vol.Optional(PALETTE): cv.string,
    **COLOR_AND_BRIGHTNESS,
    **_COMMON,
}
PICTURE_SCHEMA: VolDictType = {vol.Required(PICTURE): media, **BRIGHTNESS, **_COMMON}


async def async_show(lights: list[PartLight], call: ServiceCall) -> None:
    data = call.data
    sign = Sign(TEXT, data[TEXT]) if TEXT in data else Sign(PICTURE, data[PICTURE])

    async def show(light: PartLight, asset: Asset) -> None:
        light.async_set_context(call.context)
        command = replace(light.command_for(as_light_options(data)), effect=asset)
        seen_in_color = {} if command.color is None else {PALETTE: OWN_PALETTE}
        call.hass.data[SCENES].release(light.light_id)
        await calls.async_show_sign(
            light.target(), command, sign, seen_in_color | settings_in(data)
        )

    assets = await async_assets_for(call.hass, lights, sign)
    await asyncio.gather(*(create_eager_task(show(*each)) for each in assets.items()))


async def async_assets_for(
    hass: HomeAssistant, lights: list[PartLight], sign: Sign
) -> dict[PartLight, Asset]:
    """Draw it for each matrix. An area's plain strips and a matrix's segments are left alone."""
    named = {light.light_id for light in lights}
    sizes = {
        light: size
        for light in lights
        if (light.part.is_whole or light.part.strip_id not in named)
        and (size := size_of(light.seen()))
    }
    if not sizes:
        raise invalid("sign_needs_matrix")
    assets = {size: await async_asset_of(hass, sign, size) for size in set(sizes.values())}
    return {light: assets[size] for light, size in sizes.items()}
