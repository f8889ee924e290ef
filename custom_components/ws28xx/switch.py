"""The switch that lets a node take streams."""

from typing import Any

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import NodeEntity
from .node.connection import Ws28xxConfigEntry
from .problems import raising_action_errors

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    async_add_entities([StreamingSwitch(entry.runtime_data, "streaming")])


class StreamingSwitch(NodeEntity, SwitchEntity):
    """The node keeps its state, so a show goes on with Home Assistant away."""

    # As a setting, it is left out when someone turns on everything in an area.
    _attr_entity_category = EntityCategory.CONFIG

    @property
    def is_on(self) -> bool | None:
        reports = self.coordinator.data
        return reports.lights.takes_streams if reports else None

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_switch(on=True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._async_switch(on=False)

    async def _async_switch(self, *, on: bool) -> None:
        with raising_action_errors(self.hass):
            async with self.coordinator.commanding() as client:
                await client.set_streaming(on=on)
