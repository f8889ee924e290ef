"""What the entities of buttons, switches and motion sensors have in common."""

from collections.abc import Callable, Mapping

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..protocol import Input, InputKind
from ..strips.subentries import input_of, input_subentries, unique_id_of
from .base import ReportedEntity


class InputEntity(ReportedEntity):
    """The one entity of an input's device, whose name it has."""

    _attr_name = None

    def __init__(self, connection: NodeConnection, wired: Input) -> None:
        super().__init__(connection)
        self.input_id = wired.id
        self._attr_unique_id = unique_id_of(wired.id)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, self._attr_unique_id)})


async def async_add_input_entities(
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    kinds: Mapping[InputKind, Callable[[NodeConnection, Input], InputEntity]],
) -> None:
    """Add an entity for each input of these kinds, now and whenever one is added."""
    known: set[str] = set()

    async def add_new(*_: object) -> None:
        for subentry in input_subentries(entry):
            wired, key = input_of(subentry), subentry.subentry_id
            if wired.kind in kinds and key not in known:
                known.add(key)
                entity = kinds[wired.kind](entry.runtime_data, wired)
                async_add_entities([entity], config_subentry_id=key)

    await add_new()
    entry.async_on_unload(entry.add_update_listener(add_new))
