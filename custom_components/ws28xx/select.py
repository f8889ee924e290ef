"""An effect's palette, and a light's wipe and axis."""

from homeassistant.components.select import SelectEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .effects.names import OWN_PALETTE, PICKED_COLOR
from .entities.axis import AXIS, AxisSelect
from .entities.base import CollectionEntity, async_add_part_entities
from .entities.shaped import async_add_shaped_entities
from .entities.wipes import WipeSelect
from .lighting.calls import async_change_setting
from .lighting.settings import PALETTE
from .node.connection import Ws28xxConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_part_entities(
        entry,
        async_add_entities,
        lambda connection, part: [Palette(connection, part, PALETTE), WipeSelect(connection, part)],
    )
    await async_add_shaped_entities(entry, async_add_entities, Platform.SELECT, AXIS, AxisSelect)


class Palette(CollectionEntity, SelectEntity):
    """The palette of the running effect."""

    _attr_translation_key = "palette"

    @property
    def options(self) -> list[str]:
        return [OWN_PALETTE, PICKED_COLOR, *self.collection.catalog.palettes.names]

    @property
    def current_option(self) -> str | None:
        return (self.light_state.palette.name or OWN_PALETTE) if self.light_state else None

    async def async_select_option(self, option: str) -> None:
        await async_change_setting(self.target(), PALETTE, option)
