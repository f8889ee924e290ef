"""The form for what a strip does when the power comes."""

from dataclasses import replace

import voluptuous as vol

from ...protocol import PowerOn
from ..fields import choice
from ..form import Form, Page, Values
from .editor import StripEditor

_POWER_ON = "power_on"
_FIELDS = {vol.Required(_POWER_ON): choice({x.name.lower(): x.name for x in PowerOn}, _POWER_ON)}


def form(editor: StripEditor) -> Form:
    strip = editor.strip

    async def submit(values: Values) -> Page:
        return await editor.async_save(replace(strip, power_on=PowerOn[values[_POWER_ON].upper()]))

    return Form("power_on", _FIELDS, submit, values={_POWER_ON: strip.power_on.name.lower()})
