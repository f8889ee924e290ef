"""Saving and deleting looks, and reading the users' files again."""

import asyncio
from dataclasses import replace

import voluptuous as vol
from homeassistant.components.light.const import DATA_COMPONENT
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv

from ..effects.names import tidy
from ..light import PartLight
from ..lighting.settings import look_of
from ..looks.collection import COLLECTION
from ..looks.refreshing import refreshing
from ..problems import invalid
from ..protocol import LightCommand

_NAME = vol.All(cv.string, tidy)

SAVE_LOOK_SCHEMA = vol.Schema(
    {
        vol.Required(ATTR_ENTITY_ID): vol.All(cv.entity_ids, vol.Length(min=1, max=1)),
        vol.Required(ATTR_NAME): _NAME,
    }
)
DELETE_LOOK_SCHEMA = vol.Schema({vol.Required(ATTR_NAME): _NAME})
RELOAD_SCHEMA = vol.Schema({})


async def async_save_look(call: ServiceCall) -> None:
    (entity_id,) = call.data[ATTR_ENTITY_ID]
    light = next((each for each in _lights(call) if each.entity_id == entity_id), None)
    if light is None or light.light_state is None or light.light_state.effect.name is None:
        raise invalid("no_effect_to_save", entity_id=entity_id)
    look = look_of(light.light_state, light.light_state.effect.name)
    look = replace(look, name=call.data[ATTR_NAME])
    await light.collection.async_save_look(look)
    await light.async_send(LightCommand(light=light.light_id, look=look.name))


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
