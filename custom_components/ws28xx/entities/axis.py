"""The way that strip effects run across a matrix or a map. Only such lights have the entity."""

from homeassistant.components.select import SelectEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..node.devices import Part, parts_of
from ..protocol import Axis, LightCommand
from ..strips.subentries import has_shape
from .base import PartEntity

AXIS = "effect_direction"


async def async_add_axis_selects(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add and remove them as strips gain and lose their shapes."""
    registry, added = er.async_get(hass), set[int]()

    async def follow(*_: object) -> None:
        for part in parts_of(entry):
            if not has_shape(part.subentry):
                added.discard(part.light_id)
                unique_id = f"{part.unique_id}_{AXIS}"
                if entity_id := registry.async_get_entity_id(Platform.SELECT, DOMAIN, unique_id):
                    registry.async_remove(entity_id)
            elif part.light_id not in added:
                added.add(part.light_id)
                select = AxisSelect(entry.runtime_data, part)
                async_add_entities([select], config_subentry_id=part.subentry.subentry_id)

    await follow()
    entry.async_on_unload(entry.add_update_listener(follow))


class AxisSelect(PartEntity, SelectEntity):
    """It has no category, so that the scene editor stores it with its light's device."""

    _attr_translation_key = AXIS

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part, AXIS)
        self._attr_options = [axis.name.lower() for axis in Axis]

    @property
    def current_option(self) -> str | None:
        return self.light_state.axis.name.lower() if self.light_state else None

    async def async_select_option(self, option: str) -> None:
        await self.async_send(LightCommand(light=self.light_id, axis=Axis[option.upper()]))
