"""A strip's chip, pin and length, entered by someone who knows them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...chips import ALL_CHIPS, CHIPS, ORDERS, Chip
from ...const import CONF_BUDGET, CONF_CHIP, CONF_ORDER, CONF_PIXELS, CONF_REVERSED, CONF_SKIP
from ...protocol import MAX_PIXELS, MAX_SKIP, Output, Strip
from ...strips.budgets import with_budget
from ...strips.subentries import new_id
from ..forms import FormError, Values, dropdown, pin_labels, to_milliamps
from ..naming import light_names, name_in
from ..number_fields import amperes, whole_number
from .adding import AddingSteps, NewStrip
from .power import PowerSteps

USUAL_PIXELS = 30

_ADVANCED = "advanced"
_CHIPS_OWN_ORDER = "default"
_OUTPUT_REVERSED = "output_reversed"


def chip_labels(chips: Iterable[Chip]) -> dict[str, str]:
    return {chip.id: f"{chip.name} ({chip.volts} V)" for chip in chips}


_STRIP_FIELDS = {
    vol.Required(CONF_NAME): selector.TextSelector(),
    vol.Required(CONF_CHIP, default=next(iter(CHIPS))): dropdown(
        chip_labels(ALL_CHIPS.values()), CONF_CHIP
    ),
}


class WiringSteps(AddingSteps, PowerSteps):
    """The steps about a strip's first output."""

    async def async_step_manual(
        self, user_input: Values | None = None, error: FormError | None = None
    ) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            output = self._output_from(values, ALL_CHIPS[values[CONF_CHIP]], is_reversed=False)
            strip = Strip(id=new_id(), outputs=(output,), reversed=values[CONF_REVERSED])
            if (amps := values.get(_ADVANCED, {}).get(CONF_BUDGET)) is None:
                return await self._async_ask_supply(NewStrip(strip, values, self.async_step_manual))
            return await self._async_add(with_budget(strip, to_milliamps(amps)), values)

        budget = {vol.Optional(CONF_BUDGET): amperes(0)}
        fields = self._output_fields(directions={CONF_REVERSED: False}, advanced=budget)
        return await self._async_ask(
            "manual",
            _STRIP_FIELDS | fields,
            user_input,
            submit,
            values=self._safe_start,
            error=error,
        )

    async def async_step_wiring(self, user_input: Values | None = None) -> SubentryFlowResult:
        strip = self._strip
        first, *joined = strip.outputs

        async def submit(values: Values) -> SubentryFlowResult:
            title = name_in(values, light_names(self.hass, but=strip.id), self._title)
            chip = ALL_CHIPS[values[CONF_CHIP]]
            outputs = (
                self._output_from(values, chip, is_reversed=values.get(_OUTPUT_REVERSED, False)),
                *(self._output_from(values_of(o), chip, is_reversed=o.reversed) for o in joined),
            )
            rewired = replace(strip, outputs=outputs, reversed=values[CONF_REVERSED])
            return await self._async_rewire(rewired, title)

        directions = {CONF_REVERSED: strip.reversed}
        if joined or first.reversed:
            directions[_OUTPUT_REVERSED] = first.reversed
        fields = _STRIP_FIELDS | self._output_fields(first.pin, directions=directions)
        values = {CONF_NAME: self._title, CONF_CHIP: first.chip, **values_of(first)}
        return await self._async_ask("wiring", fields, user_input, submit, values=values)

    @property
    def _safe_start(self) -> Values:
        return {CONF_PIN: str(self._safe_pins[0])} if self._safe_pins else {}

    def _output_fields(
        self,
        *own_pin: int,
        directions: Mapping[str, bool],
        advanced: Mapping[Any, Any] | None = None,
    ) -> dict[Any, Any]:
        """`directions` names the boxes that reverse something, and says which start ticked."""
        orders = {order.lower(): order for order in (_CHIPS_OWN_ORDER, *ORDERS)}
        rare = {
            vol.Required(CONF_ORDER, default=_CHIPS_OWN_ORDER): dropdown(orders, CONF_ORDER),
            vol.Required(CONF_SKIP, default=0): whole_number(0, MAX_SKIP, "bad_skip"),
            **(advanced or {}),
        }
        return {
            vol.Required(CONF_PIN): dropdown(pin_labels(self._board, self._free_pins(*own_pin))),
            vol.Required(CONF_PIXELS, default=USUAL_PIXELS): whole_number(1, MAX_PIXELS),
            **{
                vol.Optional(name, default=is_reversed): selector.BooleanSelector()
                for name, is_reversed in directions.items()
            },
            vol.Optional(_ADVANCED): section(vol.Schema(rare), {"collapsed": True}),
        }

    def _output_from(self, values: Values, chip: Chip, *, is_reversed: bool) -> Output:
        self._check_pin(pin := int(values[CONF_PIN]))
        advanced = values.get(_ADVANCED, {})
        order = advanced.get(CONF_ORDER, _CHIPS_OWN_ORDER)
        output = chip.output(
            pin,
            values[CONF_PIXELS],
            skip=advanced.get(CONF_SKIP, 0),
            order=None if order == _CHIPS_OWN_ORDER else order.upper(),
        )
        return replace(output, reversed=is_reversed)


def values_of(output: Output) -> Values:
    # A named chip's own order follows a change of chip. One that the wizard found stays.
    own_order = output.chip in CHIPS and output.order == CHIPS[output.chip].order
    return {
        CONF_PIN: str(output.pin),
        CONF_PIXELS: output.pixels,
        _ADVANCED: {
            CONF_ORDER: _CHIPS_OWN_ORDER if own_order else output.order.lower(),
            CONF_SKIP: output.skip,
        },
    }
