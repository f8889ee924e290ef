"""The wizard's first and last steps: what someone knows already, and the strip's supply."""

from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.helpers import selector

from ...chips import CHIPS, TIMINGS, UNNAMED_CHIPS, Chip
from ...const import CONF_CHIP, CONF_PIXELS, CONF_RATING, CONF_VOLTS, SUBENTRY_SUPPLY
from ...protocol import MAX_PIXELS, Strip
from ...strips.subentries import new_id, unique_id_of
from ..forms import FormError, Values, dropdown, pin_labels, voltage
from ..layout_flow import check_voltage
from ..number_fields import amperes, whole_number
from ..supply_question import on_its_supply
from .adding import AddingSteps, NewStrip
from .questions import QuestionSteps
from .search import Question, Search, pins_to_try
from .wiring import USUAL_PIXELS, chip_labels

_UNKNOWN = "unknown"


class WizardSteps(QuestionSteps, AddingSteps):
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
            pins = pins_to_try(self._board, self._free_pins())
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

    async def async_step_finish(
        self, user_input: Values | None = None, error: FormError | None = None
    ) -> SubentryFlowResult:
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
            error=error,
            placeholders={"pin": str(search.pins[0]), "order": search.order},
        )

    async_step_type_length = async_step_finish

    async def _async_finish(self, values: Values) -> SubentryFlowResult:
        search, volts = self._searches[-1], int(values[CONF_VOLTS])
        chip = self._chip or UNNAMED_CHIPS[volts, search.timings[0]]
        check_voltage(chip.volts, volts)
        output = chip.output(search.pins[0], values[CONF_PIXELS], order=search.order)
        strip = Strip(id=new_id(), outputs=(output,))
        if supplied := on_its_supply(strip, values):
            return await self._async_add(supplied, values, too_low="weak_supply")
        return await self._async_ask_supply(NewStrip(strip, values, self.async_step_finish))
