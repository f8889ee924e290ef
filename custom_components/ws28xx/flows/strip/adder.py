"""Saves the strip that a flow adds, and turns it on."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace

import voluptuous as vol
from homeassistant.config_entries import ConfigSubentryFlow
from homeassistant.helpers import selector

from ...node.connection import NodeConnection
from ...protocol import LightCommand, NodeError, Strip, label
from ...strips.subentries import subentry_of
from ..form import Form, FormError, Page, Result, Values
from ..layout_editor import LayoutEditor
from ..name_field import checked_name, light_names
from .chip.draft import ChipDraft
from .shape.draft import ShapeDraft
from .shape.menu import menu as shape_menu

_LOGGER = logging.getLogger(__name__)

_SHAPED = "shaped"
SHAPED_FIELD = {vol.Optional(_SHAPED, default=False): selector.BooleanSelector()}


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
    shape_draft: ShapeDraft | None = None
    supply_answer: Values = field(default_factory=dict)

    async def async_shape_first(
        self, draft: Draft, then: Callable[[Strip], Awaitable[Page]]
    ) -> Page:
        """Ask for the strip's shape, if its form says that it has one, and then go on."""
        if not draft.values[_SHAPED]:
            return await then(draft.strip)
        checked_name(draft.values, light_names(self.node.hass))
        if self.node.has_first_firmware:
            raise FormError("old_firmware_shapes")
        self.shape_draft = ShapeDraft(
            self.flow,
            self.node,
            before=lambda: draft.strip,
            save=then,
            first_form=lambda: replace(draft.form(), values=draft.values),
            typed=self.shape_draft.typed if self.shape_draft else {},
        )
        return shape_menu(self.shape_draft)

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
