"""Sensors that let a device page say how a strip is wired, and what its sliders do."""

from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.components.sensor import SensorEntity, SensorEntityDescription
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EntityCategory

from ..node.connection import NodeConnection
from ..node.devices import Part
from ..strips.places import place_text
from ..strips.subentries import layout_of
from .base import CollectionEntity, PartEntity

_NONE = "none"


@dataclass(frozen=True, kw_only=True)
class DetailDescription(SensorEntityDescription):
    """Something that was entered in a form."""

    entity_category: EntityCategory | None = EntityCategory.DIAGNOSTIC
    value: Callable[[ConfigEntry, Part], str | int | None]


def _pins(entry: ConfigEntry, part: Part) -> str:
    return ", ".join(f"GPIO{output.pin}" for output in part.strip.outputs)


def _budget(entry: ConfigEntry, part: Part) -> str:
    strip = part.strip
    for supply in layout_of(entry).supplies if strip.supply else ():
        if supply.id == strip.supply:
            return f"{supply.budget_milliamps / 1000:g} A ({supply.name})"
    return f"{strip.budget_milliamps / 1000:g} A" if strip.budget_milliamps else _NONE


def _place(entry: ConfigEntry, part: Part) -> str | None:
    segment = part.segment
    return place_text(segment, "-") if segment else None


_OF_STRIP = (
    DetailDescription(key="data_pin", value=_pins),
    DetailDescription(key="length", value=lambda entry, part: part.strip.wired_pixels),
    DetailDescription(key="budget", value=_budget),
)
_OF_SEGMENT = (DetailDescription(key="place", value=_place),)


def details_of(connection: NodeConnection, part: Part) -> list[PartEntity]:
    details = (
        Detail(connection, part, each) for each in (_OF_STRIP if part.is_whole else _OF_SEGMENT)
    )
    return [*details, SlidersInUse(connection, part)]


class Detail(PartEntity, SensorEntity):
    """It is known while the node is away too, which is when people look for a pin."""

    entity_description: DetailDescription

    def __init__(
        self, connection: NodeConnection, part: Part, description: DetailDescription
    ) -> None:
        super().__init__(connection, part, description.key)
        self.entity_description = description
        self._attr_translation_key = description.key

    @property
    def available(self) -> bool:
        return True

    @property
    def native_value(self) -> str | int | None:
        return self.entity_description.value(self.coordinator.config_entry, self.part)

    def _is_concerned(self) -> bool:
        return self.coordinator.concerns(None)


class SlidersInUse(CollectionEntity, SensorEntity):
    """The running effect's names for the numbered sliders."""

    _attr_translation_key = "sliders"

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part, "sliders")

    @property
    def native_value(self) -> str:
        effect = self.running_effect
        labels = (slider.label for slider in effect.sliders) if effect else ()
        return ", ".join(f"{number}: {label}" for number, label in enumerate(labels, 1)) or _NONE
