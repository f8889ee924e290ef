"""Wall switches and motion sensors, and whether a power budget is dimming strips."""

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.inputs import InputEntity, async_add_input_entities
from .entities.meters import MeterEntity, async_add_meter_entities
from .node.connection import Ws28xxConfigEntry
from .protocol import InputKind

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
    kinds = {InputKind.SWITCH: Level, InputKind.MOTION: Motion}
    await async_add_input_entities(entry, async_add_entities, kinds)


class Level(InputEntity, BinarySensorEntity):
    """On while its pin is at the active level."""

    @property
    def is_on(self) -> bool | None:
        reports = self.coordinator.data
        return reports.inputs.is_active(self.input_id) if reports else None

    @property
    def available(self) -> bool:
        return self.is_on is not None


class Motion(Level):
    """It follows the sensor itself, and not the time for which the strips stay on."""

    _attr_device_class = BinarySensorDeviceClass.MOTION


class Limited(MeterEntity, BinarySensorEntity):
    """On while the light is dimmer than it was asked to be."""

    @property
    def is_on(self) -> bool:
        return any(reading.status.limited for reading in self.readings)
