"""More outputs in one light, which send at once and so raise its frame rate."""

from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult

from ...chips import ALL_CHIPS
from ...const import CONF_REVERSED
from ..forms import Values, choice
from .wiring import WiringSteps, values_of

_OUTPUT = "output"


class JoiningSteps(WiringSteps):
    """The steps about the outputs after the first. They have its chip."""

    _picked_pin: int

    async def async_step_join(self, user_input: Values | None = None) -> SubentryFlowResult:
        self._need_a_channel()
        strip = self._strip
        last = strip.outputs[-1]

        async def submit(values: Values) -> SubentryFlowResult:
            output = self._output_from(
                values, ALL_CHIPS[last.chip], is_reversed=values[CONF_REVERSED]
            )
            return await self._async_rewire(replace(strip, outputs=(*strip.outputs, output)))

        return await self._async_ask(
            "join",
            self._output_fields(directions={CONF_REVERSED: False}),
            user_input,
            submit,
            values=values_of(replace(last, skip=0)) | self._safe_start,
            placeholders={"first": str(strip.pixels + 1)},
        )

    async def async_step_pick_output(self, user_input: Values | None = None) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            self._picked_pin = int(values[_OUTPUT])
            return await self.async_step_output()

        return await self._async_ask("pick_output", self._joined_field(), user_input, submit)

    async def async_step_output(self, user_input: Values | None = None) -> SubentryFlowResult:
        strip = self._strip
        old = next((each for each in strip.outputs if each.pin == self._picked_pin), None)
        if old is None:
            return self.async_abort(reason="gone")

        async def submit(values: Values) -> SubentryFlowResult:
            new = self._output_from(values, ALL_CHIPS[old.chip], is_reversed=values[CONF_REVERSED])
            outputs = tuple(new if each is old else each for each in strip.outputs)
            return await self._async_rewire(replace(strip, outputs=outputs))

        fields = self._output_fields(old.pin, directions={CONF_REVERSED: old.reversed})
        return await self._async_ask("output", fields, user_input, submit, values=values_of(old))

    async def async_step_unjoin(self, user_input: Values | None = None) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            first, *joined = self._strip.outputs
            kept = (each for each in joined if each.pin != int(values[_OUTPUT]))
            return await self._async_rewire(replace(self._strip, outputs=(first, *kept)))

        return await self._async_ask("unjoin", self._joined_field(), user_input, submit)

    def _joined_field(self) -> dict[Any, Any]:
        strip = self._strip
        spans, end = {}, 0
        for output in reversed(strip.outputs) if strip.reversed else strip.outputs:
            spans[output.pin] = f"{end + 1}\N{EN DASH}{end + output.pixels}"
            end += output.pixels
        labels = {str(o.pin): f"GPIO{o.pin} ({spans[o.pin]})" for o in strip.outputs[1:]}
        return {vol.Required(_OUTPUT): choice(labels)}
