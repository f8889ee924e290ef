"""The form for a strip's white balance."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.helpers import selector

from ..form import Form, Page, Values
from ..number_fields import percentage
from .editor import StripEditor

_COLORS = ("red", "green", "blue")
_KEEP_OPEN = "keep_open"
_FIELDS = {
    **{vol.Required(color): percentage() for color in _COLORS},
    vol.Required(_KEEP_OPEN, default=False): selector.BooleanSelector(),
}


def form(editor: StripEditor) -> Form:
    strip = editor.strip

    async def submit(values: Values) -> Page:
        percents = bytes(values[color] for color in _COLORS)
        end = await editor.async_save(replace(strip, balance_percents=percents))
        return replace(form(editor), values=values) if values[_KEEP_OPEN] else end

    values = dict(zip(_COLORS, strip.balance_percents, strict=True))
    return Form("white_balance", _FIELDS, submit, values=values)
