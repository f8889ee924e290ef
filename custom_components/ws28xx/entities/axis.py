"""The way that strip effects run across a matrix or a map. Only such lights have the entity."""

from homeassistant.components.select import SelectEntity

from ..node.connection import NodeConnection
from ..node.devices import Part
from ..protocol import Axis, LightCommand
from .base import PartEntity

AXIS = "effect_direction"


class AxisSelect(PartEntity, SelectEntity):
    """It has no category, so that the scene editor stores it with its light's device."""

    _attr_translation_key = AXIS

    def __init__(self, connection: NodeConnection, part: Part, key: str) -> None:
        super().__init__(connection, part, key)
        self._attr_options = [axis.name.lower() for axis in Axis]

    @property
    def current_option(self) -> str | None:
        return self.light_state.axis.name.lower() if self.light_state else None

    async def async_select_option(self, option: str) -> None:
        await self.async_send(LightCommand(light=self.light_id, axis=Axis[option.upper()]))
