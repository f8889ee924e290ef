"""The end of adding a strip: what its supply gives, and its first light."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace

from homeassistant.config_entries import SubentryFlowResult

from ...node.connection import NodeConnection
from ...protocol import LightCommand, NodeError, Strip, label
from ...strips.budgets import cautious_budget, with_budget
from ...strips.subentries import subentry_of
from ..forms import FormError, Values
from ..naming import light_names, name_in
from ..supply_question import on_its_supply, supply_fields, supply_figures
from .steps import StripSteps

_LOGGER = logging.getLogger(__name__)

# What another answer about the supply cannot put right.
_ERRORS_OF_THE_STRIP = {"name_in_use", "node_problem", "old_firmware"}


@dataclass(frozen=True)
class NewStrip:
    """A strip without a budget, what was typed for it, and the step that shows that form again."""

    strip: Strip
    values: Values
    step: Callable[[None, FormError], Awaitable[SubentryFlowResult]]


class AddingSteps(StripSteps):
    """What the strip's form and the wizard both lead to."""

    _new: NewStrip
    _supply_answer: Values | None = None

    async def _async_ask_supply(self, new: NewStrip) -> SubentryFlowResult:
        self._new_name(new.values)
        self._check_firmware(self._layout.with_strip(new.strip))
        self._new = new
        return await self.async_step_supply()

    async def async_step_supply(self, user_input: Values | None = None) -> SubentryFlowResult:
        new = self._new

        async def submit(values: Values) -> SubentryFlowResult:
            self._supply_answer = values
            supplied = on_its_supply(new.strip, values)
            strip = supplied or with_budget(new.strip, cautious_budget(new.strip))
            try:
                return await self._async_add(
                    strip,
                    new.values,
                    budget_is_chosen=supplied is not None,
                    too_low="weak_supply",
                )
            except FormError as error:
                if error.key not in _ERRORS_OF_THE_STRIP:
                    raise
                error.values = new.values
                return await new.step(None, error)

        return await self._async_ask(
            "supply",
            supply_fields(self._layout),
            user_input,
            submit,
            values=self._supply_answer,
            placeholders=supply_figures(new.strip),
        )

    def _new_name(self, values: Values) -> str:
        return name_in(values, light_names(self.hass))

    async def _async_add(
        self,
        strip: Strip,
        values: Values,
        *,
        budget_is_chosen: bool = True,
        too_low: str = "below_rest",
    ) -> SubentryFlowResult:
        """Add a strip under the name in its form's values."""
        title = self._new_name(values)
        strip = replace(strip, name=label(title))
        await self._async_send(self._layout.with_strip(strip), too_low=too_low)
        # Not awaited: the node has the strip now, so nothing may come before storing it.
        self._get_entry().async_create_task(self.hass, async_light(self._connection, strip))
        stored = subentry_of(strip, budget_is_chosen=budget_is_chosen)
        return self.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )


async def async_light(connection: NodeConnection, strip: Strip) -> None:
    """Turn a new strip on, so that its owner sees at once that it works."""
    try:
        async with connection.commanding() as client:
            await client.set_light(LightCommand(light=strip.id, on=True))
    except NodeError as error:
        _LOGGER.warning("%s was added, but could not be turned on: %s", strip.name, error.reason)
