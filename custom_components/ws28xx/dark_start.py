"""The repair issue of a node that kept its strips dark when it started."""

from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir

from .connection import NodeConnection
from .const import DOMAIN
from .protocol import DarkStart


@callback
def async_watch_for_dark_starts(connection: NodeConnection) -> None:
    """Keep the issue for as long as the node gives a reason, and while it is away."""
    hass, entry = connection.hass, connection.config_entry
    issue_id = f"dark_start_{entry.entry_id}"

    @callback
    def clear() -> None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)

    @callback
    def follow() -> None:
        if connection.data is None:
            return
        reason = connection.data.status.dark_start
        if reason == DarkStart.NONE:
            clear()
            return
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key="brown_out" if reason == DarkStart.BROWN_OUT else "repeated_resets",
            translation_placeholders={"name": entry.title},
        )

    follow()
    entry.async_on_unload(connection.async_add_listener(follow))
    entry.async_on_unload(clear)
