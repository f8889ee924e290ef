"""The repair issue of a deleted node that still has a key, which only we may know."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ...const import DOMAIN
from ...problems import as_code

LEFT_LOCKED = "left_locked"


@callback
def async_report_left_locked(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Leave the key to the issue's flow, since anyone who can log in can read an issue."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry),
        data={"mac": entry.unique_id},
        is_fixable=True,
        severity=ir.IssueSeverity.WARNING,
        translation_key=LEFT_LOCKED,
        translation_placeholders={"name": as_code(entry.title)},
    )


@callback
def async_forget_left_locked(hass: HomeAssistant, entry: ConfigEntry) -> None:
    ir.async_delete_issue(hass, DOMAIN, _issue_id(entry))


def _issue_id(entry: ConfigEntry) -> str:
    return f"{LEFT_LOCKED}_{entry.unique_id}"
