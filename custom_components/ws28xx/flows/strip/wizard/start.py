"""The wizard's first form: the pin and the chip, if someone knows them already."""

import voluptuous as vol
from homeassistant.const import CONF_PIN

from ....chips import NAMED_CHIPS
from ....const import CONF_CHIP
from ...fields import dropdown, pin_labels
from ...form import Form, Page, Result, Values
from ..chip.choice import check_chip, chip_labels, listed_chips
from ..pins import (
    check_pin,
    free_channels,
    free_pins,
    free_terminals,
    require_free_channel,
    unnamed_pins,
)
from .questions import Wizard
from .search import Search, pins_to_try
from .signals import RARER_SIGNALS, USUAL_SIGNALS, Signal

_UNKNOWN = "unknown"
_NO_TERMINAL = "no_terminal"


async def async_form(wizard: Wizard) -> Form:
    node = wizard.node
    await wizard.trial.async_end(node.connection)
    require_free_channel(node)
    terminals = free_terminals(node)
    guesses = (_UNKNOWN, _NO_TERMINAL) if terminals else (_UNKNOWN,)
    pins = {each: each for each in guesses} | pin_labels(node.pinout, free_pins(node))
    chips = {_UNKNOWN: _UNKNOWN} | chip_labels(listed_chips())
    fields = {
        vol.Required(CONF_PIN, default=_UNKNOWN): dropdown(pins, "known"),
        vol.Required(CONF_CHIP, default=_UNKNOWN): dropdown(chips, CONF_CHIP),
    }

    async def submit(values: Values) -> Page:
        wizard.start_values, wizard.chip = values, NAMED_CHIPS.get(values[CONF_CHIP])
        if wizard.chip:
            check_chip(node, wizard.chip)
        if values[CONF_PIN] == _UNKNOWN and terminals:
            pins = terminals
        elif values[CONF_PIN] in guesses:
            pins = pins_to_try(node.board, unnamed_pins(node))
        else:
            pins = [int(values[CONF_PIN])]
            check_pin(node, pins[0])
        search = Search(
            pins=tuple(pins),
            signals=(Signal.of(wizard.chip),) if wizard.chip else USUAL_SIGNALS,
            rarer_signals=() if wizard.chip else RARER_SIGNALS,
            channels=free_channels(node),
        )
        wizard.history = [search]
        # Terminals are made for a strip's signal, but anything may be on another pin.
        if values[CONF_PIN] in guesses and pins and pins != terminals:
            return consent_menu(wizard)
        return await wizard.async_ask()

    return Form("wizard", fields, submit, values=wizard.start_values)


def consent_menu(wizard: Wizard) -> Result:
    return wizard.flow.async_show_menu(
        step_id="consent",
        menu_options=["show", "wizard"],
        description_placeholders={"pins": ", ".join(map(str, wizard.history[0].pins))},
    )


async def async_back(wizard: Wizard) -> Page:
    if len(wizard.history) == 1:
        return await async_form(wizard)
    wizard.history.pop()
    return await wizard.async_ask()
