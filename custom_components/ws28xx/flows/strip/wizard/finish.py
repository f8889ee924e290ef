"""The wizard's last form: the strip's name, length, kind, whites and supply."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ....chips import Chip
from ....const import CONF_CHIP, CONF_PIXELS, CONF_RATING, SUBENTRY_SUPPLY
from ....protocol import Strip
from ....strips.subentries import new_id
from ...fields import choice, dropdown, supply_labels
from ...form import Form, Page, Values
from ...number_fields import amperes
from ..adder import SHAPED_FIELD, Draft
from ..chip.choice import check_chip, check_count, chip_labels
from ..chip.whites import white_fields, whites_from
from ..supply import go_on_to_supply, on_its_supply
from ..wiring import PIXELS_FIELD
from .questions import Wizard
from .search import Question


def form(wizard: Wizard) -> Form:
    node, search = wizard.node, wizard.search
    order, fitting = search.channel_search.order, search.channel_search.chips
    offered = [wizard.chip] if wizard.chip in fitting and wizard.chip else _worth_asking(fitting)
    chips = {chip.id: chip for chip in offered}
    fields = {
        vol.Required(CONF_NAME): selector.TextSelector(),
        **PIXELS_FIELD,
        **SHAPED_FIELD,
        vol.Required(CONF_CHIP, default=offered[0].id): choice(chip_labels(offered), CONF_CHIP),
        **white_fields(len(order)),
        vol.Optional(CONF_RATING): amperes(0.1),
    }
    if supplies := supply_labels(node.layout):
        fields[vol.Optional(SUBENTRY_SUPPLY)] = dropdown(supplies)
    is_measured = search.question is Question.END
    values = {CONF_PIXELS: search.shortest} if is_measured else {}
    found = {"pin": str(search.pins[0]), "order": order}

    async def submit(values: Values) -> Page:
        check_chip(node, chip := chips[values[CONF_CHIP]])
        if not is_measured:
            check_count(node, chip, values[CONF_PIXELS])
        whites = whites_from(values, chip.channels)
        output = chip.output(search.pins[0], values[CONF_PIXELS], order=order, whites=whites)
        strip = Strip(id=new_id(), outputs=(output,))
        draft = Draft(strip, values, lambda: form(wizard))

        async def add(shaped: Strip) -> Page:
            if supplied := on_its_supply(shaped, values):
                return await wizard.adder.async_add(supplied, values, too_low="weak_supply")
            return go_on_to_supply(wizard.adder, replace(draft, strip=shaped))

        return await wizard.adder.async_shape_first(draft, add)

    return Form("finish", fields, submit, values=values, placeholders=found)


def _worth_asking(chips: list[Chip]) -> list[Chip]:
    """Leave out each chip that an earlier one can stand in for."""
    kept: list[Chip] = []
    for chip in chips:
        if not any(_covers(earlier, chip) for earlier in kept):
            kept.append(chip)
    return sorted(kept, key=lambda chip: chip.volts)


def _covers(chip: Chip, other: Chip) -> bool:
    """Return whether two chips look alike and are sent the same, and the other draws no more."""
    ours, theirs = chip.electrics, other.electrics
    return (
        (chip.volts, chip.leds_a_pixel, chip.framing)
        == (other.volts, other.leds_a_pixel, other.framing)
        and ours.channel_microamps >= theirs.channel_microamps
        and ours.rest_microamps >= theirs.rest_microamps
        and (theirs.in_series or not ours.in_series)
    )
