"""The wizard's questions. Each is a menu, so that an answer is one tap."""

from contextlib import suppress

from homeassistant.config_entries import ConfigSubentryFlow
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.translation import async_get_translations

from ....chips import Chip
from ....const import DOMAIN
from ....problems import async_explain
from ....protocol import NodeError
from ...form import Result, Values
from ...layout_editor import LayoutEditor
from ..adder import StripAdder
from ..chip.choice import can_drive
from .channels import Sight
from .search import Question, Search
from .trial_strip import TrialStrip

_ANSWERS = {
    Question.LIT: ["yes", "garbled", "no"],
    Question.COLOR: ["garbled"],
    Question.MARKER: ["yes", "no", "type_length"],
    Question.END: ["finish", "measure_again"],
    Question.NOTHING_LIT: ["wizard", "manual"],
}


def _answers_to(search: Search) -> list[str]:
    answers = _ANSWERS[search.question]
    if search.question is Question.COLOR:
        return [*(sight.value for sight in search.channel_search.sights), *answers]
    if search.question is Question.NOTHING_LIT and search.pins and search.rarer_signals:
        return [*answers, "rarer"]
    return answers


class Wizard:
    """Moves along a history of searches, whose last is the one that is showing."""

    def __init__(self, flow: ConfigSubentryFlow, node: LayoutEditor, adder: StripAdder) -> None:
        self.flow, self.node, self.adder = flow, node, adder
        self.start_values: Values = {}
        self.chip: Chip | None = None
        self.history: list[Search] = []
        self.trial = TrialStrip()

    @property
    def search(self) -> Search:
        return self.history[-1]

    async def async_ask(self) -> Result:
        """Light the strip, and ask what is seen."""
        search, hass = self.search, self.node.hass
        if search.question is not Question.NOTHING_LIT and not can_drive(self.node, search.chip):
            return self.flow.async_show_menu(step_id="too_old", menu_options=["show", "back"])
        try:
            if search.question is Question.NOTHING_LIT:
                await self.trial.async_end(self.node.connection)
            else:
                await self.trial.async_show(self.node.connection, search)
        except NodeError as error:
            if error.reason == "pin_reserved" and len(search.pins) > 1:
                # Another component of the firmware has that pin, so the strip is on another.
                for pin in search.driven_pins:
                    if str(pin) == error.figure:
                        self.history[-1] = search.without(pin)
                        return await self.async_ask()
            # A node that has no memory for the marker may well have enough for the strip.
            typing = ["type_length"] if search.question is Question.MARKER else []
            return self.flow.async_show_menu(
                step_id="test_failed",
                menu_options=["show", *typing, "back"],
                description_placeholders={"problem": await async_explain(hass, error)},
            )
        texts = await async_get_translations(hass, hass.config.language, "selector", [DOMAIN])
        return self.flow.async_show_menu(
            step_id=search.question.value,
            menu_options=[*_answers_to(search), "back"],
            description_placeholders={
                "pins": ", ".join(map(self.node.pinout.name_of, search.driven_pins)),
                "number": str(len(search.seen) + 1),
                "marker": str(search.marker),
                "left": str((search.longest - search.shortest).bit_length()),
                "why": texts[f"component.{DOMAIN}.selector.why.options.{search.why}"],
            },
        )

    async def async_yes(self) -> Result:
        return await self._async_go_on(self.search.after_yes())

    async def async_no(self) -> Result:
        return await self._async_go_on_if_shown(self.search.after_no())

    async def async_garbled(self) -> Result:
        return await self._async_go_on_if_shown(self.search.after_garbled())

    async def async_color(self, sight: Sight) -> Result:
        go_on = self._async_go_on_if_shown if sight is Sight.DARK else self._async_go_on
        return await go_on(self.search.after_color(sight))

    async def async_try_rarer(self) -> Result:
        return await self._async_go_on(self.search.trying_rarer())

    async def async_measure_again(self) -> Result:
        return await self._async_go_on_if_shown(self.search.measuring_again())

    @callback
    def async_close(self) -> None:
        """End the test, unless the node is gone or away."""
        if self.history:
            with suppress(AbortFlow):
                node = self.node
                node.entry.async_create_task(node.hass, self.trial.async_end(node.connection))

    async def _async_go_on(self, search: Search) -> Result:
        self.history.append(search)
        return await self.async_ask()

    async def _async_go_on_if_shown(self, search: Search) -> Result:
        """Take a dark strip for an answer only if the test was still on."""
        if self.trial.is_running(self.node.connection):
            return await self._async_go_on(search)
        return self.flow.async_show_menu(step_id="test_over", menu_options=["show"])
