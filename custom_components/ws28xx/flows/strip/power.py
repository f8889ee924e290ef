"""The form for a strip's power budget."""

import voluptuous as vol

from ...const import CONF_BUDGET
from ...protocol import NO_BUDGET
from ...strips.budgets import cautious_budget, full_milliamps, with_budget, with_supply
from ...strips.subentries import unique_id_of
from ..fields import amps_text, choice, supply_labels, to_milliamps
from ..form import Form, FormError, Page, Values
from ..number_fields import amperes
from .editor import StripEditor

_LIMIT = "limit"
_OWN = "own"
_NONE = "none"


def form(editor: StripEditor) -> Form:
    strip, title = editor.unsaved or (editor.strip, None)
    limits = {_OWN: _OWN, **supply_labels(editor.node.layout), _NONE: _NONE}
    fields = {
        vol.Required(_LIMIT): choice(limits, _LIMIT),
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

    async def submit(values: Values) -> Page:
        if values[_LIMIT] == _NONE:
            limited = with_budget(strip, NO_BUDGET)
        elif values[_LIMIT] != _OWN:
            limited = with_supply(strip, int(values[_LIMIT], 16))
        elif CONF_BUDGET in values:
            limited = with_budget(strip, to_milliamps(values[CONF_BUDGET]))
        else:
            raise FormError("no_budget", CONF_BUDGET)
        return await editor.async_save(limited, title=title, budget_is_chosen=True)

    return Form("power", fields, submit, values=values, placeholders=figures)
