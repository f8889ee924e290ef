"""The wizard's last form: the strip's name, length and supply."""

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ....chips import UNNAMED_CHIPS
from ....const import CONF_PIXELS, CONF_RATING, CONF_VOLTS, SUBENTRY_SUPPLY
from ....protocol import Strip
from ....strips.subentries import new_id
from ...fields import dropdown, supply_labels, voltage
from ...form import Form, Page, Values
from ...layout_editor import check_voltage
from ...number_fields import amperes
from ..adder import Draft
from ..supply import go_on_to_supply, on_its_supply
from ..wiring import PIXELS_FIELD
from .questions import Wizard
from .search import Question


def form(wizard: Wizard) -> Form:
    search = wizard.search
    fields = {
        vol.Required(CONF_NAME): selector.TextSelector(),
        **PIXELS_FIELD,
        vol.Required(CONF_VOLTS): voltage(),
        vol.Optional(CONF_RATING): amperes(0.1),
    }
    if supplies := supply_labels(wizard.node.layout):
        fields[vol.Optional(SUBENTRY_SUPPLY)] = dropdown(supplies)
    values = {CONF_PIXELS: search.shortest} if search.question is Question.END else {}
    found = {"pin": str(search.pins[0]), "order": search.order}

    async def submit(values: Values) -> Page:
        volts = int(values[CONF_VOLTS])
        chip = wizard.chip or UNNAMED_CHIPS[volts, search.timings[0]]
        check_voltage(chip.volts, volts)
        output = chip.output(search.pins[0], values[CONF_PIXELS], order=search.order)
        strip = Strip(id=new_id(), outputs=(output,))
        if supplied := on_its_supply(strip, values):
            return await wizard.adder.async_add(supplied, values, too_low="weak_supply")
        return go_on_to_supply(wizard.adder, Draft(strip, values, lambda: form(wizard)))

    return Form("finish", fields, submit, values=values, placeholders=found)
