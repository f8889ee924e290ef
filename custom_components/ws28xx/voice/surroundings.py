"""The names in a home that the sentences depend on: ours, and those of rivals for a sentence."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from homeassistant.components import conversation
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent

from .targets import exposed, is_ours

# "Play rain in the den" is for a speaker there, and "set the den speed to 20" for a fan.
PLAYER, FAN = Platform.MEDIA_PLAYER, Platform.FAN
# "Turn on the fairy lights on the porch" is for a device there, even if a strip is called Porch.
PLACE = "place"
# "Turn on the fireplace in the den" is for a switch, a scene or the like that has such a name.
DEVICE = "device"
DOMAINS = (
    Platform.LIGHT,
    PLAYER,
    FAN,
    Platform.CLIMATE,
    Platform.HUMIDIFIER,
    Platform.LAWN_MOWER,
    Platform.SCENE,
    Platform.SIREN,
    Platform.SWITCH,
    Platform.VACUUM,
    "input_boolean",
    "script",
)


@dataclass(frozen=True)
class Surroundings:
    """Only what is exposed to Assist counts. Names include aliases."""

    lights: frozenset[str]
    # Those with one of our lights in them.
    areas: frozenset[str]
    floors: frozenset[str]
    other_lights: frozenset[str]
    # Whatever can be turned on or started, ours too.
    devices: frozenset[str]
    # The names that each kind of rival answers to.
    rivals: dict[str, frozenset[str]]

    @classmethod
    @callback
    def of(cls, hass: HomeAssistant) -> Self:
        lights = exposed(hass, conversation.DOMAIN, Platform.LIGHT)
        ours = [light for light in lights if is_ours(hass, light)]
        others = [each for each in lights if not is_ours(hass, each) and not _is_group(hass, each)]
        every_area = ar.async_get(hass).async_list_areas()
        rivals = {PLACE: _place_names(every_area) | _floor_names(hass, every_area)}
        for domain in (PLAYER, FAN):
            devices = exposed(hass, conversation.DOMAIN, domain)
            areas = _areas(hass, devices)
            rivals[domain] = _names(hass, devices) | _place_names(areas) | _floor_names(hass, areas)
        areas = _areas(hass, ours)
        return cls(
            lights=_names(hass, ours),
            areas=_place_names(areas),
            floors=_floor_names(hass, areas),
            other_lights=_names(hass, others),
            devices=_names(hass, exposed(hass, conversation.DOMAIN, *DOMAINS)),
            rivals=rivals,
        )


def _is_group(hass: HomeAssistant, light: State) -> bool:
    # Groups get names such as "Den lights", which should still reach the strips in the den.
    registered = er.async_get(hass).async_get(light.entity_id)
    return registered is not None and registered.platform == "group"


def _names(hass: HomeAssistant, states: list[State]) -> frozenset[str]:
    registered = er.async_get(hass).async_get
    return frozenset(
        name
        for state in states
        for name in intent.async_get_entity_aliases(hass, registered(state.entity_id), state=state)
    )


def _areas(hass: HomeAssistant, states: list[State]) -> list[ar.AreaEntry]:
    entries = (er.async_get(hass).async_get(state.entity_id) for state in states)
    ids = {er.async_get_effective_area_id(hass, entry) for entry in entries if entry}
    return [area for area in ar.async_get(hass).async_list_areas() if area.id in ids]


def _floor_names(hass: HomeAssistant, areas: Iterable[ar.AreaEntry]) -> frozenset[str]:
    ids = {area.floor_id for area in areas}
    floors = fr.async_get(hass).async_list_floors()
    return _place_names(floor for floor in floors if floor.floor_id in ids)


def _place_names(places: Iterable[ar.AreaEntry | fr.FloorEntry]) -> frozenset[str]:
    return frozenset(name for place in places for name in (place.name, *place.aliases))
