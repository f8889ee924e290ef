"""The wizard's first and last steps: what someone knows already, and the strip's supply."""

from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.helpers import selector

from ..budgets import cautious_budget, derated, with_budget, with_supply
from ..chips import CHIPS, TIMINGS, UNNAMED_CHIPS, Chip
from ..const import CONF_CHIP, CONF_PIXELS, CONF_RATING, CONF_VOLTS, SUBENTRY_SUPPLY
from ..forms import amperes, dropdown, pin_labels, to_milliamps, voltage, whole_number
from ..layout_flow import BelowRestError, FormError, Values, check_voltage, name_in
from ..protocol import MAX_PIXELS, Strip
from ..strips import new_id, unique_id_of
from .questions import QuestionSteps
from .search import Question, Search
from .wiring import USUAL_PIXELS, chip_labels

_UNKNOWN = "unknown"


class WizardSteps(QuestionSteps):
    """Adds a strip by lighting it and asking what is seen."""

    _known: Values | None = None
    _chip: Chip | None = None

    async def async_step_wizard(self, user_input: Values | None = None) -> SubentryFlowResult:
        await self._trial.async_end(self._connection)
        self._need_a_channel()
        unknown = {_UNKNOWN: _UNKNOWN}
        pins = unknown | pin_labels(self._board, self._free_pins())
        chips = unknown | chip_labels(CHIPS.values())
        fields = {
            vol.Required(CONF_PIN, default=_UNKNOWN): dropdown(pins, "known"),
            vol.Required(CONF_CHIP, default=_UNKNOWN): dropdown(chips, "known"),
        }
        return await self._async_ask(
            "wizard", fields, user_input, self._async_begin, values=self._known
        )

    async def _async_begin(self, values: Values) -> SubentryFlowResult:
        self._known, self._chip = values, CHIPS.get(values[CONF_CHIP])
        if values[CONF_PIN] == _UNKNOWN:
            pins = self._safe_pins
        else:
            pins = [int(values[CONF_PIN])]
            self._check_pin(pins[0])
        timings = (self._chip.timing,) if self._chip else tuple(TIMINGS.values())
        self._searches = [Search(pins=tuple(pins), timings=timings, channels=self._free_channels)]
        if values[CONF_PIN] == _UNKNOWN and pins:
            return await self.async_step_consent()
        return await self.async_step_show()

    async def async_step_consent(self, user_input: None = None) -> SubentryFlowResult:
        return self.async_show_menu(
            step_id="consent",
            menu_options=["show", "wizard"],
            description_placeholders={"pins": ", ".join(map(str, self._searches[0].pins))},
        )

    async def async_step_back(self, user_input: None) -> SubentryFlowResult:
        if len(self._searches) == 1:
            return await self.async_step_wizard()
        self._searches.pop()
        return await self.async_step_show()

    async def async_step_finish(self, user_input: Values | None = None) -> SubentryFlowResult:
        search = self._searches[-1]
        fields: dict[Any, Any] = {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(CONF_PIXELS, default=USUAL_PIXELS): whole_number(1, MAX_PIXELS),
            vol.Required(CONF_VOLTS): voltage(),
            vol.Optional(CONF_RATING): amperes(0.1),
        }
        if supplies := {unique_id_of(each.id): each.name for each in self._layout.supplies}:
            fields[vol.Optional(SUBENTRY_SUPPLY)] = dropdown(supplies)
        return await self._async_ask(
            "finish",
            fields,
            user_input,
            self._async_finish,
            values={CONF_PIXELS: search.shortest} if search.question is Question.END else None,
            placeholders={"pin": str(search.pins[0]), "order": search.order},
        )

    async_step_type_length = async_step_finish

    async def _async_finish(self, values: Values) -> SubentryFlowResult:
        search, title, volts = self._searches[-1], name_in(values), int(values[CONF_VOLTS])
        chip = self._chip or UNNAMED_CHIPS[volts, search.timings[0]]
        check_voltage(chip.volts, volts)
        output = chip.output(search.pins[0], values[CONF_PIXELS], order=search.order)
        strip = Strip(id=new_id(), outputs=(output,))
        if SUBENTRY_SUPPLY in values:
            strip = with_supply(strip, int(values[SUBENTRY_SUPPLY], 16))
        elif CONF_RATING in values:
            strip = with_budget(strip, derated(to_milliamps(values[CONF_RATING])))
        else:
            strip = with_budget(strip, cautious_budget(strip))
        try:
            return await self._async_add(strip, title)
        except BelowRestError as error:
            raise FormError("weak_supply", **error.placeholders) from error
