"""Whether a power budget is dimming a strip, or the strips on a supply."""

from homeassistant.components.binary_sensor import BinarySensorEntity, BinarySensorEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.meters import MeterEntity, async_add_meter_entities
from .node.connection import Ws28xxConfigEntry

PARALLEL_UPDATES = 0

_LIMITED = BinarySensorEntityDescription(key="power_limited")


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_meter_entities(
        entry,
        async_add_entities,
        lambda connection, metered: [Limited(connection, metered, _LIMITED)],
    )


class Limited(MeterEntity, BinarySensorEntity):
    """On while the light is dimmer than it was asked to be."""

    @property
    def is_on(self) -> bool:
        return any(reading.status.limited for reading in self.readings)
