"""Saving, renaming and deleting looks, and reading the users' files again."""

import asyncio
from dataclasses import replace

import voluptuous as vol
from homeassistant.components.light.const import DATA_COMPONENT
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv

from ..effects.names import SEGMENTS_ONLY, tidy
from ..light import PartLight
from ..lighting.looks import look_from
from ..looks.collection import COLLECTION
from ..looks.refreshing import refreshing
from ..problems import invalid
from ..protocol import LightCommand

_NAME = vol.All(cv.string, tidy)
_NEW_NAME = "new_name"
_WITH_BRIGHTNESS = "include_brightness"
_WITH_SEGMENTS = "include_segments"

SAVE_LOOK_SCHEMA = vol.Schema(
    {
        vol.Required(ATTR_ENTITY_ID): vol.All(cv.entity_ids, vol.Length(min=1, max=1)),
        vol.Required(ATTR_NAME): _NAME,
        vol.Optional(_WITH_BRIGHTNESS, default=False): cv.boolean,
        vol.Optional(_WITH_SEGMENTS, default=False): cv.boolean,
    }
)
RENAME_LOOK_SCHEMA = vol.Schema({vol.Required(ATTR_NAME): _NAME, vol.Required(_NEW_NAME): _NAME})
DELETE_LOOK_SCHEMA = vol.Schema({vol.Required(ATTR_NAME): _NAME})
RELOAD_SCHEMA = vol.Schema({})


async def async_save_look(call: ServiceCall) -> None:
    (entity_id,) = call.data[ATTR_ENTITY_ID]
    light = next((each for each in _lights(call) if each.entity_id == entity_id), None)
    if light is None:
        raise invalid("not_our_light", entity_id=entity_id)
    look = look_from(
        light.target(), brightness=call.data[_WITH_BRIGHTNESS], segments=call.data[_WITH_SEGMENTS]
    )
    if look.effect == SEGMENTS_ONLY and not any(each.on for each in look.segments):
        raise invalid("nothing_to_save", entity_id=entity_id)
    look = replace(look, name=call.data[ATTR_NAME])
    await light.collection.async_save_look(look)
    await light.async_send(LightCommand(light=light.light_id, look=look.name))


async def async_rename_look(call: ServiceCall) -> None:
    await call.hass.data[COLLECTION].async_rename_look(call.data[ATTR_NAME], call.data[_NEW_NAME])


async def async_delete_look(call: ServiceCall) -> None:
    await call.hass.data[COLLECTION].async_delete_look(call.data[ATTR_NAME])


async def async_reload(call: ServiceCall) -> None:
    """Load the files, and give a changed effect or palette to the lights that are using it."""
    collection = call.hass.data[COLLECTION]
    await collection.async_reload()
    await asyncio.gather(
        *(
            light.async_send(command)
            for light in _lights(call)
            if light.light_state and (command := refreshing(collection, light.light_state))
        )
    )


def _lights(call: ServiceCall) -> list[PartLight]:
    component = call.hass.data.get(DATA_COMPONENT)
    return [each for each in component.entities if isinstance(each, PartLight)] if component else []
