"""Saving, renaming and deleting playlists, and skipping to the next item."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.const import ATTR_NAME
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util.async_ import create_eager_task

from ..const import DOMAIN
from ..effects.names import EFFECT_OFF, tidy
from ..light import PartLight
from ..lighting.long_strips import others_of
from ..lighting.playlists import async_refresh_playlists
from ..node.clock import async_get_clock
from ..playlists.keeper import PLAYLISTS
from ..playlists.saved import DEFAULT_TRANSITION, Item, SavedPlaylist
from ..problems import invalid
from ..protocol import (
    MAX_ITEM_SECONDS,
    MAX_PLAYLIST_ITEMS,
    MAX_REPEATS,
    MIN_ITEM_SECONDS,
    LightCommand,
)

_ITEMS = "items"
_DURATION = "duration"
_SHUFFLE = "shuffle"
_REPEATS = "repeats"
_END = "end"
_NEW_NAME = "new_name"


def _seconds(value: object) -> float:
    """Take a number, or a time as Home Assistant's own actions do, such as "00:05:00"."""
    try:
        return float(cv.time_period(value).total_seconds())
    except OverflowError as error:
        raise vol.Invalid("that time is too long") from error


def _effect(value: object) -> str:
    # YAML reads a bare off as False.
    return EFFECT_OFF if value is False else tidy(cv.string(value))


_NAME = vol.All(cv.string, tidy)
_ITEM = vol.Schema({vol.Required(ATTR_EFFECT): _effect, vol.Required(_DURATION): _seconds})

SAVE_SCHEMA = vol.Schema(
    {
        vol.Required(ATTR_NAME): _NAME,
        vol.Required(_ITEMS): vol.All(cv.ensure_list, [_ITEM]),
        vol.Optional(ATTR_TRANSITION, default=DEFAULT_TRANSITION): vol.All(
            _seconds, vol.Range(0, MAX_ITEM_SECONDS)
        ),
        vol.Optional(_SHUFFLE, default=False): cv.boolean,
        vol.Optional(_REPEATS, default=0): vol.All(vol.Coerce(int), vol.Range(0, MAX_REPEATS)),
        vol.Optional(_END): vol.Any(None, _effect),
    }
)
RENAME_SCHEMA = vol.Schema({vol.Required(ATTR_NAME): _NAME, vol.Required(_NEW_NAME): _NAME})
DELETE_SCHEMA = vol.Schema({vol.Required(ATTR_NAME): _NAME})


async def async_save(call: ServiceCall) -> None:
    await call.hass.data[PLAYLISTS].async_save(_playlist_in(call.data))
    await _async_refresh(call.hass)


async def async_rename(call: ServiceCall) -> None:
    await call.hass.data[PLAYLISTS].async_rename(call.data[ATTR_NAME], call.data[_NEW_NAME])
    await _async_refresh(call.hass)


async def async_delete(call: ServiceCall) -> None:
    await call.hass.data[PLAYLISTS].async_delete(call.data[ATTR_NAME])


async def async_skip(lights: list[PartLight], call: ServiceCall) -> None:
    """Skip at one moment on every light that has a playlist. An area's others are left alone."""
    at_us = async_get_clock(call.hass).now_us()
    targets = [replace(light.seen(), context=call.context, at_us=at_us) for light in lights]
    states = ((target, target.state) for target in targets)
    playing = [each for each, state in states if state.playlist and state.on and state.background]
    if not playing:
        raise invalid("no_playlist_playing")
    skipping = {
        each.light: each
        for target in playing
        for each in (target, *others_of(target, target.state.long_strip, target.state.running))
    }
    await asyncio.gather(
        *(
            each.async_send(LightCommand(light=light, skip_at_us=at_us))
            for light, each in skipping.items()
        )
    )


def _playlist_in(data: Mapping[str, Any]) -> SavedPlaylist:
    items = tuple(Item(**item) for item in data[_ITEMS])
    if not 1 <= len(items) <= MAX_PLAYLIST_ITEMS:
        raise invalid("bad_item_count", count=str(len(items)), most=str(MAX_PLAYLIST_ITEMS))
    for number, item in enumerate(items, 1):
        if not MIN_ITEM_SECONDS <= item.duration <= MAX_ITEM_SECONDS:
            raise invalid(
                "bad_item_duration",
                number=str(number),
                least=str(MIN_ITEM_SECONDS),
                most=str(MAX_ITEM_SECONDS),
            )
    if (end := data.get(_END) or None) and not data[_REPEATS]:
        raise invalid("playlist_never_ends")
    return SavedPlaylist(
        name=data[ATTR_NAME],
        items=items,
        transition=data[ATTR_TRANSITION],
        shuffle=data[_SHUFFLE],
        repeats=data[_REPEATS],
        end=end,
    )


async def _async_refresh(hass: HomeAssistant) -> None:
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    refreshes = (async_refresh_playlists(entry.runtime_data) for entry in entries)
    await asyncio.gather(*map(create_eager_task, refreshes))
