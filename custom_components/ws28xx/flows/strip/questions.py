"""The wizard's questions. Each is a menu, so that an answer is one tap."""

from homeassistant.config_entries import ConfigEntryState, SubentryFlowResult
from homeassistant.core import callback
from homeassistant.helpers.translation import async_get_translations

from ...const import DOMAIN
from ...problems import async_explain
from ...protocol import NodeError
from ..forms import Values
from .search import Question, Search
from .steps import StripSteps
from .trial import Trial

_COLOR_ANSWERS = {"R": "red", "G": "green", "B": "blue"}
_ANSWERS = {
    Question.LIT: ["yes", "garbled", "no"],
    Question.COLOR: ["garbled"],
    Question.MARKER: ["yes", "no", "type_length"],
    Question.END: ["finish", "measure_again"],
    Question.NOTHING_LIT: ["wizard", "manual"],
}


class QuestionSteps(StripSteps):
    """Moves along a list of searches, whose last is the one that is showing."""

    def __init__(self) -> None:
        super().__init__()
        self._searches: list[Search] = []
        self._trial = Trial()

    @callback
    def async_remove(self) -> None:
        entry = self.hass.config_entries.async_get_entry(self._entry_id)
        if self._searches and entry and entry.state is ConfigEntryState.LOADED:
            entry.async_create_task(self.hass, self._trial.async_end(entry.runtime_data))

    async def async_step_show(self, user_input: Values | None = None) -> SubentryFlowResult:
        search = self._searches[-1]
        try:
            if search.question is Question.NOTHING_LIT:
                await self._trial.async_end(self._connection)
            else:
                await self._trial.async_show(self._connection, search)
        except NodeError as error:
            if error.reason == "pin_reserved" and len(search.pins) > 1:
                # Another component of the firmware has that pin, so the strip is on another.
                for pin in search.driven_pins:
                    if str(pin) == error.figure:
                        self._searches[-1] = search.without(pin)
                        return await self.async_step_show()
            # A node that has no memory for the marker may well have enough for the strip.
            typing = ["type_length"] if search.question is Question.MARKER else []
            return self.async_show_menu(
                step_id="test_failed",
                menu_options=["show", *typing, "back"],
                description_placeholders={"problem": await async_explain(self.hass, error)},
            )
        colors = search.colors_left if search.question is Question.COLOR else ""
        return self.async_show_menu(
            step_id=search.question.value,
            menu_options=[
                *map(_COLOR_ANSWERS.__getitem__, colors),
                *_ANSWERS[search.question],
                "back",
            ],
            description_placeholders={
                "pins": ", ".join(f"GPIO{pin}" for pin in search.driven_pins),
                "number": str(len(search.colors_seen) + 1),
                "marker": str(search.marker),
                "left": str((search.longest - search.shortest).bit_length()),
                "why": await self._async_why(search),
            },
        )

    async def _async_why(self, search: Search) -> str:
        language = self.hass.config.language
        texts = await async_get_translations(self.hass, language, "selector", [DOMAIN])
        return texts[f"component.{DOMAIN}.selector.why.options.{search.why}"]

    async_step_lit = async_step_color = async_step_marker = async_step_end = async_step_show
    async_step_nothing_lit = async_step_test_failed = async_step_test_over = async_step_show

    async def async_step_yes(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on(self._searches[-1].after_yes())

    async def async_step_no(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on_if_shown(self._searches[-1].after_no())

    async def async_step_garbled(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on_if_shown(self._searches[-1].after_garbled())

    async def async_step_red(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on(self._searches[-1].after_color("R"))

    async def async_step_green(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on(self._searches[-1].after_color("G"))

    async def async_step_blue(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on(self._searches[-1].after_color("B"))

    async def async_step_measure_again(self, user_input: None) -> SubentryFlowResult:
        return await self._async_go_on_if_shown(self._searches[-1].measuring_again())

    async def _async_go_on(self, search: Search) -> SubentryFlowResult:
        self._searches.append(search)
        return await self.async_step_show()

    async def _async_go_on_if_shown(self, search: Search) -> SubentryFlowResult:
        """Take a dark strip for an answer only if the test was still on."""
        if self._trial.is_running(self._connection):
            return await self._async_go_on(search)
        return self.async_show_menu(step_id="test_over", menu_options=["show"])
