"""What the entities of a strip have in common."""

from collections.abc import Callable, Iterable

from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .connection import NodeConnection, Ws28xxConfigEntry
from .devices import strip_identifiers
from .problems import action_error
from .protocol import LightCommand, LightState, NodeError
from .strips import id_of, strip_subentries


class StripEntity(CoordinatorEntity[NodeConnection]):
    """An entity of a strip's device, which is available while the node reports the strip."""

    _attr_has_entity_name = True

    def __init__(self, connection: NodeConnection, subentry: ConfigSubentry) -> None:
        super().__init__(connection)
        self.subentry = subentry
        self.light_id = id_of(subentry)
        self._attr_device_info = DeviceInfo(identifiers=strip_identifiers(subentry))

    @property
    def light_state(self) -> LightState | None:
        reports = self.coordinator.data
        return reports.lights.state_of(self.light_id) if reports else None

    @property
    def available(self) -> bool:
        return self.light_state is not None

    async def async_send(self, command: LightCommand) -> None:
        try:
            async with self.coordinator.commanding() as client:
                await client.set_light(command)
        except NodeError as error:
            raise action_error(self.hass, error) from error


async def async_add_strip_entities(
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[NodeConnection, ConfigSubentry], Iterable[StripEntity]],
) -> None:
    """Add entities for each strip, now and whenever one is added."""
    known: set[str] = set()

    async def add_new(*_: object) -> None:
        for subentry in strip_subentries(entry):
            if subentry.subentry_id not in known:
                known.add(subentry.subentry_id)
                entities = create(entry.runtime_data, subentry)
                async_add_entities(entities, config_subentry_id=subentry.subentry_id)

    await add_new()
    entry.async_on_unload(entry.add_update_listener(add_new))
