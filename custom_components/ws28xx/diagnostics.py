"""What a person can attach to a report of a fault. It holds no key."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant

from .connection import Ws28xxConfigEntry
from .const import CONF_ENCRYPTION_KEY
from .keyring import esphome_key

_PRIVATE = {CONF_ENCRYPTION_KEY, CONF_HOST, "mac_address", "bluetooth_mac_address"}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: Ws28xxConfigEntry
) -> dict[str, Any]:
    key = entry.data[CONF_ENCRYPTION_KEY]
    reports = entry.runtime_data.data
    diagnostics = {
        "settings": dict(entry.data),
        "locked": key is not None,
        "shared_with_esphome": key is not None and key == esphome_key(hass, str(entry.unique_id)),
        "subentries": [subentry.as_dict() for subentry in entry.subentries.values()],
        "reports": asdict(reports) if reports else None,
    }
    return async_redact_data(diagnostics, _PRIVATE)
