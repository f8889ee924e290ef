"""The device registry's entries: one for a node, and one for each part of its layout."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN, SUBENTRY_SUPPLY
from ..protocol import Reports, Segment, Shape, Strip
from ..strips.subentries import (
    chip_of,
    id_of,
    input_subentries,
    strip_of,
    strip_subentries,
    unique_id_of,
)


@dataclass(frozen=True)
class Part:
    """A strip, or one of its segments: a device with a light of its own."""

    subentry: ConfigSubentry
    light_id: int

    @property
    def unique_id(self) -> str:
        return unique_id_of(self.light_id)

    @property
    def identifiers(self) -> set[tuple[str, str]]:
        return {(DOMAIN, self.unique_id)}

    @property
    def strip_id(self) -> int:
        return id_of(self.subentry)

    @property
    def is_whole(self) -> bool:
        return self.light_id == self.strip_id

    @property
    def strip(self) -> Strip:
        return strip_of(self.subentry)

    @property
    def shape(self) -> Shape | None:
        """That of its whole strip. A segment of a matrix has its own size in its rectangle."""
        return self.strip.shape

    @property
    def segment(self) -> Segment | None:
        return next((each for each in self.strip.segments if each.id == self.light_id), None)


def node_identifiers(entry: ConfigEntry) -> set[tuple[str, str]]:
    # By the entry's id rather than the MAC, so that the device outlives its board.
    return {(DOMAIN, entry.entry_id)}


def parts_of(entry: ConfigEntry) -> list[Part]:
    """Return each strip, followed by its segments."""
    return [
        Part(subentry, light_id)
        for subentry in strip_subentries(entry)
        for light_id in (id_of(subentry), *(each.id for each in strip_of(subentry).segments))
    ]


@callback
def async_register_devices(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Make the registry match the entry. A device takes its entities with it when it goes."""
    registry = dr.async_get(hass)
    node = strip = _async_register_node(hass, entry)
    current = {node.id}
    for part in parts_of(entry):
        segment = part.segment
        device = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=part.subentry.subentry_id,
            identifiers=part.identifiers,
            name=segment.name if segment else part.subentry.title,
            manufacturer="Worldsemi",
            model=chip_of(part.subentry).name,
            via_device_id=strip.id if segment else node.id,
        )
        current.add(device.id)
        strip = strip if segment else device
    for subentry in (*entry.get_subentries_of_type(SUBENTRY_SUPPLY), *input_subentries(entry)):
        device = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=subentry.subentry_id,
            identifiers={(DOMAIN, str(subentry.unique_id))},
            name=subentry.title,
            via_device_id=node.id,
        )
        current.add(device.id)
    for device in dr.async_entries_for_config_entry(registry, entry.entry_id):
        if device.id not in current:
            registry.async_remove_device(device.id)


@callback
def async_describe_node(hass: HomeAssistant, entry: ConfigEntry, reports: Reports) -> None:
    """Record what only a connected node can tell."""
    dr.async_get(hass).async_update_device(
        _async_register_node(hass, entry).id,
        manufacturer=reports.device.manufacturer,
        model=reports.board.name,
        sw_version=reports.device.project_version or None,
        new_connections={(dr.CONNECTION_NETWORK_MAC, reports.device.mac_address)},
    )


@callback
def _async_register_node(hass: HomeAssistant, entry: ConfigEntry) -> dr.DeviceEntry:
    return dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers=node_identifiers(entry), name=entry.title
    )
