"""Which lights an assistant may use, and which of them a request means."""

from typing import Any

import voluptuous as vol
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import DOMAIN
from .answers import AnswerError, UnclearError, being

EVERYWHERE = "everywhere"
# Our sentences' slot for a name. One called "name" would outrank the user's own custom sentences.
OUR_NAME = "strip"
TARGET_SLOTS: dict[Any, Any] = {
    vol.Optional("name"): intent.non_empty_string,
    vol.Optional("area"): intent.non_empty_string,
    vol.Optional("floor"): intent.non_empty_string,
    vol.Optional(EVERYWHERE, description="True for every LED strip in the home"): cv.boolean,
    vol.Optional("preferred_area_id"): intent.non_empty_string,
}


@callback
def exposed(hass: HomeAssistant, assistant: str, *domains: str) -> list[State]:
    states = hass.states.async_all(domains)
    return [state for state in states if async_should_expose(hass, assistant, state.entity_id)]


@callback
def is_ours(hass: HomeAssistant, light: State) -> bool:
    registered = er.async_get(hass).async_get(light.entity_id)
    return registered is not None and registered.platform == DOMAIN


@callback
def segments_among(hass: HomeAssistant, lights: list[State]) -> list[State]:
    """Return those of our lights that are a segment of another of them."""
    entities, devices = er.async_get(hass), dr.async_get(hass)
    device_ids = [entities.entities[light.entity_id].device_id for light in lights]
    return [
        light
        for light, device_id in zip(lights, device_ids, strict=True)
        if isinstance(device := devices.async_get(device_id or ""), dr.DeviceEntry)
        and device.via_device_id in device_ids
    ]


@callback
def find_lights(request: intent.Intent, values: dict[str, Any]) -> list[State]:
    """Return our exposed and connected lights that the slots mean. Raises AnswerError."""
    hass, here = request.hass, values.get("preferred_area_id")
    name = values.get("name") or values.get(OUR_NAME)
    area, floor = values.get("area"), values.get("floor")
    is_anywhere = False
    if not (name or area or floor or values.get(EVERYWHERE)):
        area, is_anywhere = here, here is None
    constraints = intent.MatchTargetsConstraints(
        name=name,
        area_name=area,
        floor_name=floor,
        domains={Platform.LIGHT},
        assistant=request.assistant,
    )
    match = intent.async_match_targets(hass, constraints, intent.MatchTargetsPreferences(here))
    if match.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
        raise UnclearError(f"Several lights are called {name}. Say which area it is in.")
    lights = [light for light in match.states if match.is_match and is_ours(hass, light)]
    if not lights:
        raise UnclearError(f"I can't find a WS28xx strip {f'called {name}' if name else 'there'}.")
    if is_anywhere and len(lights) > 1:
        raise UnclearError("Which strip? Say its name or its area.")
    connected = [light for light in lights if light.state != STATE_UNAVAILABLE]
    if not connected:
        raise AnswerError(f"{being(lights)} offline.")
    return connected
