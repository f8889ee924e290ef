"""The form that adds a strip, for someone who knows its chip, pin and length."""

import voluptuous as vol

from ...chips import ALL_CHIPS
from ...const import CONF_BUDGET, CONF_CHIP, CONF_REVERSED
from ...protocol import Strip
from ...strips.budgets import with_budget
from ...strips.subentries import new_id
from ..fields import to_milliamps
from ..form import Form, Page, Values
from ..number_fields import amperes
from .adder import Draft, StripAdder
from .pins import suggested_pin
from .supply import go_on_to_supply
from .wiring_fields import ADVANCED, STRIP_FIELDS, output_fields, output_from


def manual_form(adder: StripAdder) -> Form:
    node = adder.node
    budget = {vol.Optional(CONF_BUDGET): amperes(0)}
    fields = STRIP_FIELDS | output_fields(node, directions={CONF_REVERSED: False}, advanced=budget)

    async def submit(values: Values) -> Page:
        output = output_from(node, values, ALL_CHIPS[values[CONF_CHIP]], is_reversed=False)
        strip = Strip(id=new_id(), outputs=(output,), reversed=values[CONF_REVERSED])
        if (amps := values.get(ADVANCED, {}).get(CONF_BUDGET)) is None:
            return go_on_to_supply(adder, Draft(strip, values, lambda: manual_form(adder)))
        return await adder.async_add(with_budget(strip, to_milliamps(amps)), values)

    return Form("manual", fields, submit, values=suggested_pin(node))
