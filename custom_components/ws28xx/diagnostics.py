"""What a person can attach to a report of a fault. It holds no key and no address."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant

from .const import CONF_ENCRYPTION_KEY, CONF_NODE_NAME
from .controllers.choice import OPTION
from .node.connection import Ws28xxConfigEntry
from .node.keys.keyring import esphome_key
from .protocol import Reports

# A node's name is also its host name, and ends in half of its MAC.
_PRIVATE = {CONF_ENCRYPTION_KEY, CONF_HOST, CONF_NODE_NAME}
# Chosen rather than redacted, since each release of aioesphomeapi may add fields.
_DEVICE_FIELDS = (
    "api_encryption_provisionable",
    "api_encryption_supported",
    "compilation_time",
    "esphome_version",
    "manufacturer",
    "model",
    "project_name",
    "project_version",
)


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: Ws28xxConfigEntry
) -> dict[str, Any]:
    key = entry.data[CONF_ENCRYPTION_KEY]
    reports = entry.runtime_data.data
    diagnostics = {
        "settings": dict(entry.data),
        "locked": key is not None,
        "shared_with_esphome": key is not None and key == esphome_key(hass, str(entry.unique_id)),
        "controller": entry.options.get(OPTION),
        "subentries": [subentry.as_dict() for subentry in entry.subentries.values()],
        "reports": _describe(reports) if reports else None,
    }
    return async_redact_data(diagnostics, _PRIVATE)


def _describe(reports: Reports) -> dict[str, Any]:
    device = {name: getattr(reports.device, name) for name in _DEVICE_FIELDS}
    return asdict(reports, dict_factory=_with_bytes_as_numbers) | {"device": device}


def _with_bytes_as_numbers(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: list(value) if isinstance(value, bytes) else value for name, value in fields}
