"""The repair issues of a node that started dark, or that cannot save its lights."""

from collections.abc import Callable

from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..problems import async_warn
from ..protocol import DarkStart, Status
from .connection import NodeConnection


@callback
def async_watch_status(connection: NodeConnection) -> None:
    _async_watch(connection, "dark_start", _why_dark)
    _async_watch(connection, "saving", lambda status: "cannot_save" if status.cannot_save else None)


def _why_dark(status: Status) -> str | None:
    if status.dark_start == DarkStart.NONE:
        return None
    return "brown_out" if status.dark_start == DarkStart.BROWN_OUT else "repeated_resets"


@callback
def _async_watch(
    connection: NodeConnection, subject: str, reason_in: Callable[[Status], str | None]
) -> None:
    """Keep an issue for as long as the node gives a reason, and while it is away."""
    hass, entry = connection.hass, connection.config_entry
    issue_id = f"{subject}_{entry.entry_id}"

    @callback
    def clear() -> None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)

    @callback
    def follow() -> None:
        if connection.data is None:
            return
        if (reason := reason_in(connection.data.status)) is None:
            clear()
            return
        async_warn(hass, issue_id, reason, {"name": entry.title})

    follow()
    entry.async_on_unload(connection.async_add_listener(follow))
    entry.async_on_unload(clear)
