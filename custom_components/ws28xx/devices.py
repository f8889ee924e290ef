"""The device registry's entries: one for a node, and one for each of its strips."""

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from .const import DOMAIN
from .protocol import Reports
from .strips import chip_of, strip_subentries


def strip_identifiers(subentry: ConfigSubentry) -> set[tuple[str, str]]:
    return {(DOMAIN, str(subentry.unique_id))}


@callback
def async_register_devices(hass: HomeAssistant, entry: ConfigEntry) -> None:
    node = _async_register_node(hass, entry)
    for subentry in strip_subentries(entry):
        dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=subentry.subentry_id,
            identifiers=strip_identifiers(subentry),
            name=subentry.title,
            manufacturer="Worldsemi",
            model=chip_of(subentry).name,
            via_device_id=node.id,
        )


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
    # By the entry's id rather than the MAC, so that the device outlives its board.
    return dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={(DOMAIN, entry.entry_id)}, name=entry.title
    )
