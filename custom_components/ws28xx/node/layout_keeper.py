"""Keeps Home Assistant from overwriting a layout that it has never seen.

A node has such a layout after an older backup was restored. The entry notes a fingerprint of the
last layout that the node was known to have, so a backup brings back that note with its strips.
"""

import hashlib
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..problems import as_code
from ..protocol import Layout, NodeClient
from ..strips.subentries import layout_of, with_todays_chips

LAYOUTS_DIFFER = "layouts_differ"

_FINGERPRINT = "layout_fingerprint"


def options_knowing(layout: Layout) -> dict[str, str]:
    """Return the options of an entry whose node has this layout."""
    return {_FINGERPRINT: _fingerprint(layout)}


class LayoutKeeper:
    """Every layout that is to last goes to the node through here."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._issue_id = f"{LAYOUTS_DIFFER}_{entry.entry_id}"
        # More than the last, since a node may take a layout late or lose it in a power cut.
        self._known = {entry.options.get(_FINGERPRINT), _fingerprint(Layout())}
        entry.async_on_unload(self._clear_issue)

    @callback
    def async_may_replace(self, on_node: Layout) -> bool:
        """Return whether nothing would be lost with the node's layout. If not, ask the owner."""
        if _fingerprint(on_node) in self._known or self._is_ours(on_node):
            self._known.add(_fingerprint(on_node))
            self._clear_issue()
            return True
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id,
            data={"entry_id": self._entry.entry_id},
            is_fixable=True,
            severity=ir.IssueSeverity.ERROR,
            translation_key=LAYOUTS_DIFFER,
            translation_placeholders={"name": as_code(self._entry.title)},
        )
        return False

    async def async_send(self, client: NodeClient, layout: Layout) -> None:
        """Replace the node's layout, whatever it is. Raises a NodeError."""
        self._known.add(_fingerprint(layout))
        await client.ensure_layout(layout)

    @callback
    def async_note(self, on_node: Layout) -> None:
        """Remember across restarts that the entry accounts for this layout."""
        self._known.add(_fingerprint(on_node))
        options = self._entry.options | options_knowing(on_node)
        self._hass.config_entries.async_update_entry(self._entry, options=options)

    def _is_ours(self, on_node: Layout) -> bool:
        strips = tuple(map(with_todays_chips, on_node.strips))
        return replace(on_node, strips=strips) == layout_of(self._entry)

    @callback
    def _clear_issue(self) -> None:
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)


def _fingerprint(layout: Layout) -> str:
    return hashlib.sha256(layout.encode()).hexdigest()[:16]
