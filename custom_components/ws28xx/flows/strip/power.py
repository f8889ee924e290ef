"""A strip's power budget, and the pin that switches its supply."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_PIN
from homeassistant.helpers import selector

from ...const import CONF_BUDGET
from ...protocol import MAX_SETTLING_MS, NO_BUDGET, PowerPin, Strip
from ...strips.budgets import cautious_budget, full_milliamps, with_budget, with_supply
from ...strips.subentries import has_cautious_budget, unique_id_of
from ..forms import FormError, Values, amps_text, choice, dropdown, pin_labels, to_milliamps
from ..layout_flow import BelowRestError
from ..number_fields import amperes, whole_number
from .steps import StripSteps

_LIMIT = "limit"
_OWN = "own"
_NONE = "none"
_INVERTED = "inverted"
_SETTLING = "settling_ms"
# Enough for a relay to close and a strip's capacitors to charge.
_USUAL_SETTLING_MS = 100


class PowerSteps(StripSteps):
    """The steps about power."""

    # A new wiring and title that wait for a budget which can carry them.
    _waiting: tuple[Strip, str | None] | None = None

    async def _async_rewire(self, strip: Strip, title: str | None = None) -> SubentryFlowResult:
        """Change the pixels. A cautious budget follows them, and one that is outgrown is asked."""
        if has_cautious_budget(self._get_reconfigure_subentry()):
            strip = with_budget(strip, cautious_budget(strip))
        try:
            return await self._async_change(strip, title=title)
        except BelowRestError as error:
            self._waiting = strip, title
            return await self.async_step_power(error=FormError("outgrown", **error.placeholders))

    async def async_step_power(
        self, user_input: Values | None = None, error: FormError | None = None
    ) -> SubentryFlowResult:
        strip, title = self._waiting or (self._strip, None)

        async def submit(values: Values) -> SubentryFlowResult:
            limited = _limited(strip, values)
            return await self._async_change(limited, title=title, budget_is_chosen=True)

        supplies = {unique_id_of(each.id): each.name for each in self._layout.supplies}
        fields = {
            vol.Required(_LIMIT): choice({_OWN: _OWN, **supplies, _NONE: _NONE}, _LIMIT),
            vol.Optional(CONF_BUDGET): amperes(0.01),
        }
        limit = _OWN if strip.budget_milliamps else _NONE
        values = {
            _LIMIT: unique_id_of(strip.supply) if strip.supply else limit,
            CONF_BUDGET: (strip.budget_milliamps or cautious_budget(strip)) / 1000,
        }
        figures = {
            "dark": amps_text(strip.rest_microamps / 1000),
            "full": amps_text(sum(map(full_milliamps, strip.outputs))),
        }
        return await self._async_ask(
            "power", fields, user_input, submit, values=values, error=error, placeholders=figures
        )

    async def async_step_power_pin(self, user_input: Values | None = None) -> SubentryFlowResult:
        in_use = (each.power_pin.pin for each in self._layout.strips if each.power_pin)
        pins = {_NONE: _NONE} | pin_labels(self._board, self._free_pins(*in_use))
        fields = {
            vol.Required(CONF_PIN, default=_NONE): dropdown(pins, "power_pin"),
            vol.Required(_INVERTED, default=False): selector.BooleanSelector(),
            vol.Required(_SETTLING, default=_USUAL_SETTLING_MS): whole_number(0, MAX_SETTLING_MS),
        }
        current = self._strip.power_pin
        values = _values_of(current) if current else None
        return await self._async_ask(
            "power_pin", fields, user_input, self._async_set_power_pin, values=values
        )

    async def _async_set_power_pin(self, values: Values) -> SubentryFlowResult:
        strip = self._strip
        if values[CONF_PIN] == _NONE:
            return await self._async_change(replace(strip, power_pin=None))
        new = PowerPin(
            pin=int(values[CONF_PIN]), inverted=values[_INVERTED], settling_ms=values[_SETTLING]
        )
        self._check_pin(new.pin)
        sharing = {
            each: each.power_pin
            for each in self._layout.strips
            if each.id != strip.id and each.power_pin and each.power_pin.pin == new.pin
        }
        theirs = next(iter(sharing.values()), new)
        if theirs not in (new, strip.power_pin):
            warning = FormError("shared_pin", pin=str(new.pin))
            warning.values = _values_of(theirs)
            self._warn_once(("shared", new.pin), warning)
        followers = (replace(each, power_pin=new) for each in sharing)
        return await self._async_change(replace(strip, power_pin=new), *followers)


def _limited(strip: Strip, values: Values) -> Strip:
    if values[_LIMIT] == _NONE:
        return with_budget(strip, NO_BUDGET)
    if values[_LIMIT] != _OWN:
        return with_supply(strip, int(values[_LIMIT], 16))
    if CONF_BUDGET not in values:
        raise FormError("no_budget", CONF_BUDGET)
    return with_budget(strip, to_milliamps(values[CONF_BUDGET]))


def _values_of(pin: PowerPin) -> Values:
    return {CONF_PIN: str(pin.pin), _INVERTED: pin.inverted, _SETTLING: pin.settling_ms}
