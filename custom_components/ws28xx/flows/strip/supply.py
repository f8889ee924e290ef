"""The last form of adding a strip: what its supply gives."""

from dataclasses import replace

from ...strips.budgets import cautious_budget, with_budget
from ..form import Form, FormError, Page, Values
from ..name_field import checked_name, light_names
from ..supply_fields import on_its_supply, supply_fields, supply_placeholders
from .adder import Draft, StripAdder

# What another answer about the supply cannot put right.
_ERRORS_OF_THE_STRIP = {"name_in_use", "node_problem", "old_firmware"}


def go_on_to_supply(adder: StripAdder, draft: Draft) -> Form:
    """First raise the errors that belong in the draft's own form."""
    checked_name(draft.values, light_names(adder.node.hass))
    adder.node.check_firmware(adder.node.layout.with_strip(draft.strip))
    adder.draft = draft
    return supply_form(adder)


def supply_form(adder: StripAdder) -> Form:
    draft = adder.draft

    async def submit(values: Values) -> Page:
        adder.supply_answer = values
        supplied = on_its_supply(draft.strip, values)
        strip = supplied or with_budget(draft.strip, cautious_budget(draft.strip))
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
