"""The form that asks what a strip's supply gives: for a new strip, and for one that is dim."""

from dataclasses import replace

import voluptuous as vol

from ...chips import chip_on
from ...const import CONF_RATING, SUBENTRY_SUPPLY
from ...protocol import Layout, Strip
from ...strips import budgets
from ..fields import amps_text, choice, supply_labels, to_milliamps
from ..form import Fields, Form, FormError, Page, Values
from ..name_field import checked_name, light_names
from ..number_fields import amperes
from .adder import Draft, StripAdder

_UNKNOWN = "unknown"
# What another answer about the supply cannot put right.
_ERRORS_OF_THE_STRIP = {"name_in_use", "node_problem", "old_firmware"}


def go_on_to_supply(adder: StripAdder, draft: Draft) -> Form:
    """First raise the errors that belong in the draft's own form."""
    checked_name(draft.values, light_names(adder.node.hass))
    adder.node.check_firmware(adder.node.layout.with_strip(draft.strip))
    adder.draft = draft
    return form(adder)


def form(adder: StripAdder) -> Form:
    draft = adder.draft

    async def submit(values: Values) -> Page:
        adder.supply_answer = values
        supplied = on_its_supply(draft.strip, values)
        strip = supplied or budgets.with_budget(draft.strip, budgets.cautious_budget(draft.strip))
        try:
            return await adder.async_add(
                strip, draft.values, budget_is_chosen=supplied is not None, too_low="weak_supply"
            )
        except FormError as error:
            if error.key not in _ERRORS_OF_THE_STRIP:
                raise
            error.values = draft.values
            return replace(draft.form(), error=error)

    fields, figures = supply_fields(adder.node.layout), supply_placeholders(draft.strip)
    return Form("supply", fields, submit, values=adder.supply_answer, placeholders=figures)


def supply_fields(layout: Layout) -> Fields:
    supplies = supply_labels(layout) | {_UNKNOWN: _UNKNOWN}
    return {
        vol.Optional(CONF_RATING): amperes(0.1),
        vol.Optional(SUBENTRY_SUPPLY): choice(supplies, SUBENTRY_SUPPLY),
    }


def supply_placeholders(strip: Strip) -> dict[str, str]:
    """Return what the strip needs, and what a cautious budget makes of it."""
    cautious = budgets.cautious_budget(strip)
    return {
        "volts": str(chip_on(strip).volts),
        "full": amps_text(sum(map(budgets.full_milliamps, strip.outputs))),
        "cautious": amps_text(cautious),
        "white": str(max(1, int(budgets.white_percent(strip, cautious)))),
    }


def on_its_supply(strip: Strip, answer: Values) -> Strip | None:
    """Return the strip with the limit that follows from the answer, or None if nobody knows."""
    if (supply := answer.get(SUBENTRY_SUPPLY, _UNKNOWN)) != _UNKNOWN:
        return budgets.with_supply(strip, int(supply, 16))
    if CONF_RATING in answer:
        return budgets.with_budget(strip, budgets.derated(to_milliamps(answer[CONF_RATING])))
    return None
