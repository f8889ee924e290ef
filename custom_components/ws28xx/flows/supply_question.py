"""The question of what a strip's supply gives, for a new strip and for one that is dim."""

from typing import Any

import voluptuous as vol

from ..chips import ALL_CHIPS
from ..const import CONF_RATING, SUBENTRY_SUPPLY
from ..protocol import Layout, Strip
from ..strips.budgets import (
    cautious_budget,
    derated,
    full_milliamps,
    white_percent,
    with_budget,
    with_supply,
)
from ..strips.subentries import unique_id_of
from .forms import Values, amps_text, choice, to_milliamps
from .number_fields import amperes

_UNKNOWN = "unknown"


def supply_fields(layout: Layout) -> dict[Any, Any]:
    shared = {unique_id_of(each.id): each.name for each in layout.supplies}
    return {
        vol.Optional(CONF_RATING): amperes(0.1),
        vol.Optional(SUBENTRY_SUPPLY): choice({**shared, _UNKNOWN: _UNKNOWN}, SUBENTRY_SUPPLY),
    }


def supply_figures(strip: Strip) -> dict[str, str]:
    """Return what the strip needs, and what a cautious budget makes of it."""
    cautious = cautious_budget(strip)
    return {
        "volts": str(ALL_CHIPS[strip.outputs[0].chip].volts),
        "full": amps_text(sum(map(full_milliamps, strip.outputs))),
        "cautious": amps_text(cautious),
        "white": str(max(1, int(white_percent(strip, cautious)))),
    }


def on_its_supply(strip: Strip, answer: Values) -> Strip | None:
    """Return the strip with the limit that follows from the answer, or None if nobody knows."""
    if (supply := answer.get(SUBENTRY_SUPPLY, _UNKNOWN)) != _UNKNOWN:
        return with_supply(strip, int(supply, 16))
    if CONF_RATING in answer:
        return with_budget(strip, derated(to_milliamps(answer[CONF_RATING])))
    return None
