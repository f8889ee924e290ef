"""A strip's white balance, and what it does when the power comes."""

from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.helpers import selector

from ...protocol import PowerOn
from ..forms import Values, choice
from ..number_fields import percentage
from .steps import StripSteps

_COLORS = ("red", "green", "blue")
_KEEP_OPEN = "keep_open"
_POWER_ON = "power_on"


class SettingSteps(StripSteps):
    """The steps that change no wiring."""

    async def async_step_white_balance(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            percents = bytes(values[color] for color in _COLORS)
            strip = replace(self._strip, balance_percents=percents)
            if not values[_KEEP_OPEN]:
                return await self._async_change(strip)
            await self._async_store(strip)
            return await self._async_ask("white_balance", fields, None, submit, values=values)

        fields: dict[Any, Any] = {vol.Required(color): percentage() for color in _COLORS}
        fields[vol.Required(_KEEP_OPEN, default=False)] = selector.BooleanSelector()
        values = dict(zip(_COLORS, self._strip.balance_percents, strict=True))
        return await self._async_ask("white_balance", fields, user_input, submit, values=values)

    async def async_step_power_on(self, user_input: Values | None = None) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            power_on = PowerOn[values[_POWER_ON].upper()]
            return await self._async_change(replace(self._strip, power_on=power_on))

        options = {each.name.lower(): each.name for each in PowerOn}
        fields = {vol.Required(_POWER_ON): choice(options, _POWER_ON)}
        values = {_POWER_ON: self._strip.power_on.name.lower()}
        return await self._async_ask("power_on", fields, user_input, submit, values=values)
