"""Saves the strip that a flow adds, and turns it on."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigSubentryFlow

from ...node.connection import NodeConnection
from ...protocol import LightCommand, NodeError, Strip, label
from ...strips.subentries import subentry_of
from ..form import Form, Result, Values
from ..layout_editor import LayoutEditor
from ..name_field import checked_name, light_names
from .chip.draft import ChipDraft

_LOGGER = logging.getLogger(__name__)


@dataclass(frozen=True)
class Draft:
    """A strip without a budget, what was typed for it, and the form that it was typed in."""

    strip: Strip
    values: Values
    form: Callable[[], Form]


@dataclass
class StripAdder:
    """Also carries what one form leaves for the next."""

    flow: ConfigSubentryFlow
    node: LayoutEditor
    draft: Draft = field(init=False)
    chip_draft: ChipDraft | None = None
    supply_answer: Values = field(default_factory=dict)

    async def async_add(
        self,
        strip: Strip,
        values: Values,
        *,
        budget_is_chosen: bool = True,
        too_low: str = "below_rest",
    ) -> Result:
        """Add a strip under the name in its form's values."""
        node = self.node
        title = checked_name(values, light_names(node.hass))
        strip = node.pinout.powered(replace(strip, name=label(title)), node.layout)
        await node.async_send(node.layout.with_strip(strip), too_low=too_low)
        # Not awaited: the node has the strip now, so nothing may come before storing it.
        node.entry.async_create_task(node.hass, async_turn_on(node.connection, strip))
        stored = subentry_of(strip, budget_is_chosen=budget_is_chosen)
        return self.flow.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )


async def async_turn_on(connection: NodeConnection, strip: Strip) -> None:
    """Turn a new strip on, so that its owner sees at once that it works."""
    try:
        async with connection.commanding() as client:
            await client.set_light(LightCommand(light=strip.id, on=True))
    except NodeError as error:
        _LOGGER.warning("%s was added, but could not be turned on: %s", strip.name, error.reason)
