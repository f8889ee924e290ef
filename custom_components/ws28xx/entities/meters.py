"""What current is counted for: a strip, or a supply with the strips that it feeds."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN, SUBENTRY_STRIP, SUBENTRY_SUPPLY
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..protocol import Status, StripStatus
from ..strips.subentries import chip_of, id_of, strip_subentries
from .base import ReportedEntity


@dataclass(frozen=True)
class Reading:
    """One strip's status, and the voltage of its chips."""

    status: StripStatus
    volts: int


def readings_of(entry: ConfigEntry, metered: ConfigSubentry, status: Status) -> list[Reading]:
    return [
        Reading(found, chip_of(strip).volts)
        for strip in strip_subentries(entry)
        if metered.unique_id in (strip.unique_id, strip.data["supply"])
        and (found := status.of(id_of(strip)))
    ]


class MeterEntity(ReportedEntity):
    """An entity of a strip's or a supply's device, which shows something of the node's status."""

    def __init__(
        self, connection: NodeConnection, metered: ConfigSubentry, description: EntityDescription
    ) -> None:
        super().__init__(connection)
        self.entity_description = description
        self._metered = metered
        self._attr_translation_key = description.key
        self._attr_unique_id = f"{metered.unique_id}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, str(metered.unique_id))})

    @property
    def readings(self) -> list[Reading]:
        reports = self.coordinator.data
        entry = self.coordinator.config_entry
        return readings_of(entry, self._metered, reports.status) if reports else []

    @property
    def available(self) -> bool:
        """A supply that feeds nothing is there all the same."""
        if self._metered.subentry_type == SUBENTRY_SUPPLY:
            return self.coordinator.data is not None
        return bool(self.readings)


async def async_add_meter_entities(
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[NodeConnection, ConfigSubentry], Iterable[MeterEntity]],
) -> None:
    """Add entities for each strip and supply, now and whenever one is added."""
    known: set[str] = set()

    async def add_new(*_: object) -> None:
        for key, metered in list(entry.subentries.items()):
            if metered.subentry_type in (SUBENTRY_STRIP, SUBENTRY_SUPPLY) and key not in known:
                known.add(key)
                async_add_entities(create(entry.runtime_data, metered), config_subentry_id=key)

    await add_new()
    entry.async_on_unload(entry.add_update_listener(add_new))
