"""Taking over the layout that a node has."""

from dataclasses import replace
from types import MappingProxyType

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.core import HomeAssistant, callback

from ..chips import chip_in
from ..const import DOMAIN
from ..protocol import Layout, NewerProtocolError, Strip, label
from .subentries import (
    has_cautious_budget,
    id_of,
    input_subentry_of,
    strip_of,
    subentry_of,
    supply_subentry_of,
)


def adoptable(hass: HomeAssistant, layout: Layout, entry: ConfigEntry | None = None) -> Layout:
    """Return what `entry`, or a new one, can store of a node's layout. Raises a NodeError."""
    # A board that was replaced still has the strips and inputs that have moved on.
    taken = {
        id_of(subentry)
        for other in hass.config_entries.async_entries(DOMAIN)
        if other is not entry
        for subentry in other.subentries.values()
    }
    strips = tuple(strip for strip in layout.strips if strip.id not in taken)
    if any(chip_in(output) is None for strip in strips for output in strip.outputs):
        # A newer integration set it up, and taking it over would drop that strip.
        raise NewerProtocolError
    inputs = tuple(each for each in layout.inputs if each.id not in taken)
    return replace(layout, strips=strips, inputs=inputs)


@callback
def async_adopt(hass: HomeAssistant, entry: ConfigEntry, layout: Layout) -> None:
    """Make the entry's strips, supplies and inputs these. Those that it has keep their entities."""
    old = {id_of(subentry): subentry for subentry in entry.subentries.values()}
    # Supplies come first and go last, since a strip without its supply is given a budget at once.
    for supply in layout.supplies:
        async_store(hass, entry, old.pop(supply.id, None), supply_subentry_of(supply))
    for strip in layout.strips:
        subentry = old.pop(strip.id, None)
        stored = subentry_of(strip, budget_is_chosen=_keeps_a_chosen_budget(subentry, strip))
        async_store(hass, entry, subentry, stored)
    for wired in layout.inputs:
        async_store(hass, entry, old.pop(wired.id, None), input_subentry_of(wired))
    for subentry in old.values():
        hass.config_entries.async_remove_subentry(entry, subentry.subentry_id)


def _keeps_a_chosen_budget(subentry: ConfigSubentry | None, strip: Strip) -> bool:
    if subentry is None or has_cautious_budget(subentry):
        return False
    return strip_of(subentry).budget_milliamps == strip.budget_milliamps


@callback
def async_store(
    hass: HomeAssistant, entry: ConfigEntry, old: ConfigSubentry | None, new: ConfigSubentryData
) -> None:
    if old is None:
        subentry = ConfigSubentry(
            subentry_type=new["subentry_type"],
            unique_id=new["unique_id"],
            title=new["title"],
            data=MappingProxyType(new["data"]),
        )
        hass.config_entries.async_add_subentry(entry, subentry)
    else:
        # A node keeps only the start of a long name.
        title = old.title if label(old.title) == new["title"] else new["title"]
        hass.config_entries.async_update_subentry(entry, old, title=title, data=new["data"])
