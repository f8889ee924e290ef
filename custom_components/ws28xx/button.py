"""A button that shows which strip is which."""

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import PartEntity, async_add_part_entities
from .node.connection import NodeConnection, Ws28xxConfigEntry
from .node.devices import Part
from .protocol import NO_ASSET, Color, LightCommand

PARALLEL_UPDATES = 0

_FLASHES = 3
# An eighth of the current of full white, since the strip may have no budget.
_BRIGHTNESS = 100


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    def create(connection: NodeConnection, part: Part) -> list[PartEntity]:
        return [Identify(connection, part, "identify")] if part.is_whole else []

    await async_add_part_entities(entry, async_add_entities, create)


class Identify(PartEntity, ButtonEntity):
    """Blinks the strip white, and leaves its state as it was."""

    _attr_device_class = ButtonDeviceClass.IDENTIFY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    async def async_press(self) -> None:
        await self.async_send(
            LightCommand(
                light=self.light_id,
                flashes=_FLASHES,
                color=Color.from_rgb(255, 255, 255),
                brightness=_BRIGHTNESS,
                effect=NO_ASSET,
            )
        )
