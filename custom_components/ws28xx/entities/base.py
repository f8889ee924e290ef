"""What the entities of a node, a strip or a segment have in common."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from ..effects import Effect
from ..lighting.target import TargetLight
from ..looks.collection import COLLECTION, EffectCollection
from ..node.clock import async_get_clock
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..node.devices import Part, node_identifiers, parts_of
from ..problems import raising_action_errors
from ..protocol import LightCommand, LightState, UnreachableError


class ReportedEntity(CoordinatorEntity[NodeConnection]):
    """An entity that shows something of the node's reports."""

    _attr_has_entity_name = True
    _written: object = None
    # The light whose state it shows, if any.
    light_id: int | None = None

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self._written = self._shown()

    @callback
    def _handle_coordinator_update(self) -> None:
        """Write only a change: a report holds all of a node's lights, each with many entities."""
        if self._is_concerned() and (shown := self._shown()) != self._written:
            self._written = shown
            self.async_write_ha_state()

    def _is_concerned(self) -> bool:
        return self.coordinator.concerns(self.light_id)

    def _shown(self) -> object:
        always = self.name, self.capability_attributes, self.supported_features
        if not self.available:
            return always
        return always, self.state, self.state_attributes, self.extra_state_attributes


class NodeEntity(ReportedEntity):
    """An entity of the node's own device. It is available while the node is connected."""

    def __init__(self, connection: NodeConnection, key: str) -> None:
        super().__init__(connection)
        entry = connection.config_entry
        self._attr_translation_key = key
        self._attr_unique_id = f"{entry.entry_id}_{key}"
        self._attr_device_info = DeviceInfo(identifiers=node_identifiers(entry))

    @property
    def available(self) -> bool:
        return self.coordinator.data is not None


class PartEntity(ReportedEntity):
    """An entity of a strip's or segment's device. It is available while the node has its light."""

    light_id: int

    def __init__(self, connection: NodeConnection, part: Part, key: str | None = None) -> None:
        super().__init__(connection)
        self.part = part
        self.light_id = part.light_id
        self._attr_unique_id = f"{part.unique_id}_{key}" if key else part.unique_id
        self._attr_device_info = DeviceInfo(identifiers=part.identifiers)

    @property
    def collection(self) -> EffectCollection:
        return self.coordinator.hass.data[COLLECTION]

    @property
    def light_state(self) -> LightState | None:
        reports = self.coordinator.data
        return reports.lights.state_of(self.light_id) if reports else None

    @property
    def available(self) -> bool:
        return self.light_state is not None

    def target(self) -> TargetLight:
        """Return the light for the call that is being made. Each call asks once."""
        at_us = async_get_clock(self.hass).moment_of(self._context, self.entity_id)
        return replace(self.seen(), context=self._context, at_us=at_us)

    def seen(self) -> TargetLight:
        """Return the light to look at, outside any call."""
        if (reports := self.coordinator.data) is None:
            with raising_action_errors(self.hass):
                raise UnreachableError
        return TargetLight(
            connection=self.coordinator,
            reports=reports,
            light=self.light_id,
            strip_id=self.part.strip_id,
            subentry=self.part.subentry,
            context=None,
            at_us=0,
        )

    async def async_send(self, command: LightCommand) -> None:
        await self.target().async_send(command)


class CollectionEntity(PartEntity):
    """An entity that shows something of the effects, palettes or looks, and follows its changes."""

    @property
    def running_effect(self) -> Effect | None:
        """The effect that the light is set to, unless its file has gone."""
        state = self.light_state
        return self.collection.catalog.effects.find(state.effect.name) if state else None

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.async_on_remove(self.collection.async_add_listener(self._handle_coordinator_update))


async def async_add_part_entities(
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[NodeConnection, Part], Iterable[PartEntity]],
) -> None:
    """Add entities for each strip and segment, now and whenever one is added."""
    known: set[int] = set()

    async def add_new(*_: object) -> None:
        for part in parts_of(entry):
            if part.light_id not in known:
                known.add(part.light_id)
                entities = create(entry.runtime_data, part)
                async_add_entities(entities, config_subentry_id=part.subentry.subentry_id)

    await add_new()
    entry.async_on_unload(entry.add_update_listener(add_new))
