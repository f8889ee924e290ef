"""The form for a strip's white balance."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.helpers import selector

from ..form import Form, Page, Values
from ..number_fields import percentage
from .chip.whites import WHITE_NAMES
from .editor import StripEditor

_COLORS = ("red", "green", "blue")
_KEEP_OPEN = "keep_open"


def form(editor: StripEditor) -> Form:
    strip = editor.strip
    channels = (*_COLORS, *WHITE_NAMES[strip.outputs[0].channels])
    fields = {
        **{vol.Required(channel): percentage() for channel in channels},
        vol.Required(_KEEP_OPEN, default=False): selector.BooleanSelector(),
    }

    async def submit(values: Values) -> Page:
        percents = bytes(values[channel] for channel in channels)
        end = await editor.async_save(replace(strip, balance_percents=percents))
        return replace(form(editor), values=values) if values[_KEEP_OPEN] else end

    values = dict.fromkeys(channels, 100) | dict(
        zip(channels, strip.balance_percents, strict=False)
    )
    return Form("white_balance", fields, submit, values=values)
