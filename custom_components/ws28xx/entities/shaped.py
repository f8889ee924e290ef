"""Entities that only the lights of a matrix or a map have."""

from collections.abc import Callable

from homeassistant.const import Platform
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..node.devices import Part, parts_of
from ..strips.subentries import has_shape
from .base import PartEntity


async def async_add_shaped_entities(
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    key: str,
    create: Callable[[NodeConnection, Part, str], PartEntity],
) -> None:
    """Add and remove them as strips gain and lose their shapes."""
    registry, added = er.async_get(entry.runtime_data.hass), set[int]()

    async def follow(*_: object) -> None:
        for part in parts_of(entry):
            if not has_shape(part.subentry):
                added.discard(part.light_id)
                unique_id = f"{part.unique_id}_{key}"
                if entity_id := registry.async_get_entity_id(platform, DOMAIN, unique_id):
                    registry.async_remove(entity_id)
            elif part.light_id not in added:
                added.add(part.light_id)
                entity = create(entry.runtime_data, part, key)
                async_add_entities([entity], config_subentry_id=part.subentry.subentry_id)

    await follow()
    entry.async_on_unload(entry.add_update_listener(follow))
