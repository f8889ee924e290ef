"""Estimated current, power and energy, and frame rates.

They change only with the node's status, which is rare. Rounding spares the recorder the rest.
"""

from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.components.sensor import SensorEntity, SensorEntityDescription
from homeassistant.components.sensor.const import SensorDeviceClass, SensorStateClass
from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import EntityCategory, UnitOfElectricCurrent, UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoreEntity

from .const import SUBENTRY_STRIP
from .entities.base import async_add_part_entities
from .entities.details import details_of
from .entities.energy import EnergyTotal
from .entities.meters import MeterEntity, Reading, async_add_meter_entities
from .node.connection import NodeConnection, Ws28xxConfigEntry

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class SumDescription(SensorEntityDescription):
    """A sensor whose value is the sum of one figure over its strips."""

    figure: Callable[[Reading], float]
    decimals: int


_ESTIMATES = (
    SumDescription(
        key="current",
        device_class=SensorDeviceClass.CURRENT,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=UnitOfElectricCurrent.AMPERE,
        suggested_display_precision=2,
        figure=lambda reading: reading.status.microamps / 1e6,
        decimals=3,
    ),
    SumDescription(
        key="power",
        device_class=SensorDeviceClass.POWER,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=UnitOfPower.WATT,
        suggested_display_precision=1,
        figure=lambda reading: reading.status.microamps * reading.volts / 1e6,
        decimals=2,
    ),
)
_RATES = (
    SumDescription(
        key="frame_rate",
        entity_category=EntityCategory.DIAGNOSTIC,
        figure=lambda reading: reading.status.frame_millihertz / 1000,
        decimals=1,
    ),
    SumDescription(
        key="wire_limit",
        entity_category=EntityCategory.DIAGNOSTIC,
        figure=lambda reading: reading.status.wire_millihertz / 1000,
        decimals=1,
    ),
)
_ENERGY = SensorEntityDescription(
    key="energy",
    device_class=SensorDeviceClass.ENERGY,
    # A crash brings back a total that is minutes old, which TOTAL_INCREASING may take for a reset.
    state_class=SensorStateClass.TOTAL,
    native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
    suggested_display_precision=3,
)
_ENERGY_DECIMALS = 4


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    def create(connection: NodeConnection, metered: ConfigSubentry) -> list[MeterEntity]:
        sums = _ESTIMATES + (_RATES if metered.subentry_type == SUBENTRY_STRIP else ())
        return [
            *(SumSensor(connection, metered, each) for each in sums),
            Energy(connection, metered),
        ]

    await async_add_meter_entities(entry, async_add_entities, create)
    await async_add_part_entities(entry, async_add_entities, details_of)


class SumSensor(MeterEntity, SensorEntity):
    """A figure of the latest status."""

    entity_description: SumDescription

    @property
    def native_value(self) -> float:
        description = self.entity_description
        return round(sum(map(description.figure, self.readings), 0.0), description.decimals)


class Energy(MeterEntity, RestoreEntity, SensorEntity):
    """A total that outlasts restarts of the node and of Home Assistant."""

    def __init__(self, connection: NodeConnection, metered: ConfigSubentry) -> None:
        super().__init__(connection, metered, _ENERGY)
        self._total = EnergyTotal()

    async def async_added_to_hass(self) -> None:
        if stored := await self.async_get_last_extra_data():
            self._total = EnergyTotal.from_dict(stored.as_dict())
        self._count()
        await super().async_added_to_hass()

    @property
    def extra_restore_state_data(self) -> EnergyTotal:
        return self._total

    @property
    def native_value(self) -> float:
        return round(self._total.kilowatt_hours, _ENERGY_DECIMALS)

    @callback
    def _handle_coordinator_update(self) -> None:
        self._count()
        super()._handle_coordinator_update()

    def _count(self) -> None:
        if reports := self.coordinator.data:
            self._total.count(reports.status, self.readings)
