"""A layout's parts as Home Assistant stores them, in subentries, and as a node takes them."""

import secrets
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.const import CONF_ID, CONF_NAME
from homeassistant.core import HomeAssistant, callback

from ..chips import ALL_CHIPS, Chip, chip_in, chip_on
from ..const import SUBENTRY_INPUT, SUBENTRY_STRIP, SUBENTRY_SUPPLY
from ..protocol import (
    Input,
    InputKind,
    Layout,
    PowerOn,
    PowerPin,
    Pull,
    Rectangle,
    Segment,
    Strip,
    Supply,
    label,
)
from .budgets import cautious_budget, with_budget
from .stored_outputs import load_output, store_output
from .stored_shapes import load_map, load_matrix, store_map, store_matrix

_BUDGET_IS_CHOSEN = "budget_is_chosen"


def new_id() -> int:
    """Return an id for a new light or supply. It is never 0, and owes nothing to the board."""
    return secrets.randbelow(2**64 - 1) + 1


def unique_id_of(light: int) -> str:
    return f"{light:016x}"


def strip_subentries(entry: ConfigEntry) -> list[ConfigSubentry]:
    return entry.get_subentries_of_type(SUBENTRY_STRIP)


def input_subentries(entry: ConfigEntry) -> list[ConfigSubentry]:
    return entry.get_subentries_of_type(SUBENTRY_INPUT)


def id_of(subentry: ConfigSubentry) -> int:
    return int(str(subentry.unique_id), 16)


def chip_of(subentry: ConfigSubentry) -> Chip:
    # The table first, since sensors ask with every status.
    return ALL_CHIPS.get(subentry.data["outputs"][0]["chip"]) or chip_on(strip_of(subentry))


def whites_of(subentry: ConfigSubentry) -> tuple[int, ...]:
    """Return the temperatures of a strip's white LEDs, the warm one first."""
    return tuple(subentry.data["outputs"][0].get("white_kelvins", ()))


def has_shape(subentry: ConfigSubentry) -> bool:
    """Return whether a strip is a matrix or has a map. It is quick enough for every report."""
    return bool(subentry.data.get("matrix") or subentry.data.get("map"))


def layout_of(entry: ConfigEntry) -> Layout:
    """Return the layout that a node should have. A strip whose supply is gone gets a budget."""
    supplies = tuple(map(supply_of, entry.get_subentries_of_type(SUBENTRY_SUPPLY)))
    sources = {None, *(supply.id for supply in supplies)}
    strips = tuple(
        strip if strip.supply in sources else with_budget(strip, cautious_budget(strip))
        for strip in map(strip_of, strip_subentries(entry))
    )
    inputs = tuple(map(input_of, input_subentries(entry)))
    return Layout(strips=strips, supplies=supplies, inputs=inputs)


@callback
def async_budget_orphans(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Store the budgets of the strips whose supply was deleted."""
    for subentry, strip in zip(strip_subentries(entry), layout_of(entry).strips, strict=True):
        if strip != strip_of(subentry):
            async_update_strip(hass, entry, subentry, strip, budget_is_chosen=False)


def has_cautious_budget(subentry: ConfigSubentry) -> bool:
    """Return whether a strip's budget only stands in for one that nobody has given."""
    strip = strip_of(subentry)
    is_chosen = subentry.data.get(_BUDGET_IS_CHOSEN, False)
    return not is_chosen and strip.budget_milliamps == cautious_budget(strip)


@callback
def async_update_strip(
    hass: HomeAssistant,
    entry: ConfigEntry,
    subentry: ConfigSubentry,
    strip: Strip,
    *,
    title: str | None = None,
    budget_is_chosen: bool | None = None,
) -> None:
    """Store a changed strip. What is None stays as it is."""
    if budget_is_chosen is None:
        budget_is_chosen = not has_cautious_budget(subentry)
    data = subentry_of(strip, budget_is_chosen=budget_is_chosen)["data"]
    hass.config_entries.async_update_subentry(
        entry, subentry, title=title or subentry.title, data=data
    )


def subentries_of(layout: Layout) -> list[ConfigSubentryData]:
    """Return what to store for a layout that a node hands over."""
    return [
        *map(subentry_of, layout.strips),
        *map(supply_subentry_of, layout.supplies),
        *map(input_subentry_of, layout.inputs),
    ]


def strip_of(subentry: ConfigSubentry) -> Strip:
    stored = subentry.data
    return Strip(
        id=id_of(subentry),
        name=label(subentry.title),
        outputs=tuple(map(load_output, stored["outputs"])),
        segments=tuple(map(_load_segment, stored["segments"])),
        budget_milliamps=stored["budget_milliamps"],
        supply=stored["supply"] and int(stored["supply"], 16),
        balance_percents=bytes(stored["balance_percents"]),
        power_on=PowerOn[stored["power_on"].upper()],
        power_pin=stored["power_pin"] and PowerPin(**stored["power_pin"]),
        reversed=stored.get("reversed", False),
        matrix=load_matrix(stored["matrix"]) if stored.get("matrix") else None,
        map=load_map(stored["map"]) if stored.get("map") else None,
        grouping=stored.get("grouping", 1),
        spacing=stored.get("spacing", 0),
    )


def subentry_of(strip: Strip, *, budget_is_chosen: bool = False) -> ConfigSubentryData:
    """Return what to store for a strip. One whose power nobody has thought about gets a budget."""
    budget = strip.budget_milliamps
    if budget is None and not strip.supply:
        budget = cautious_budget(strip)
    return ConfigSubentryData(
        subentry_type=SUBENTRY_STRIP,
        unique_id=unique_id_of(strip.id),
        title=strip.name or f"GPIO{strip.outputs[0].pin}",
        data={
            "outputs": [store_output(output) for output in strip.outputs],
            "segments": [_store_segment(segment) for segment in strip.segments],
            "budget_milliamps": budget,
            # Any other budget shows by its figure that someone chose it.
            _BUDGET_IS_CHOSEN: budget_is_chosen and budget == cautious_budget(strip),
            "supply": unique_id_of(strip.supply) if strip.supply else None,
            "balance_percents": list(strip.balance_percents),
            "power_on": strip.power_on.name.lower(),
            "power_pin": strip.power_pin and asdict(strip.power_pin),
            "reversed": strip.reversed,
            "matrix": strip.matrix and store_matrix(strip.matrix),
            "map": strip.map and store_map(strip.map),
            "grouping": strip.grouping,
            "spacing": strip.spacing,
        },
    )


def with_todays_chips(strip: Strip) -> Strip:
    """Return a node's strip as we would send it. The chip table may have been corrected since."""
    outputs = (load_output(store_output(o)) if chip_in(o) else o for o in strip.outputs)
    return replace(strip, outputs=tuple(outputs))


def supply_of(subentry: ConfigSubentry) -> Supply:
    return Supply(id=id_of(subentry), name=label(subentry.title), **subentry.data)


def supply_subentry_of(supply: Supply) -> ConfigSubentryData:
    return ConfigSubentryData(
        subentry_type=SUBENTRY_SUPPLY,
        unique_id=unique_id_of(supply.id),
        title=supply.name or f"{supply.budget_milliamps / 1000:g} A",
        data={
            "budget_milliamps": supply.budget_milliamps,
            "rated_milliamps": supply.rated_milliamps,
            "volts": supply.volts,
        },
    )


def input_of(subentry: ConfigSubentry) -> Input:
    stored = subentry.data
    return Input(
        id=id_of(subentry),
        name=label(subentry.title),
        pin=stored["pin"],
        kind=InputKind[stored["kind"].upper()],
        pull=Pull[stored["pull"].upper()],
        inverted=stored["inverted"],
        strips=tuple(int(each, 16) for each in stored["strips"]),
        all_strips=stored["all_strips"],
        on_seconds=stored["on_seconds"],
    )


def input_subentry_of(wired: Input) -> ConfigSubentryData:
    return ConfigSubentryData(
        subentry_type=SUBENTRY_INPUT,
        unique_id=unique_id_of(wired.id),
        title=wired.name or f"GPIO{wired.pin}",
        data={
            "pin": wired.pin,
            "kind": wired.kind.name.lower(),
            "pull": wired.pull.name.lower(),
            "inverted": wired.inverted,
            "strips": list(map(unique_id_of, wired.strips)),
            "all_strips": wired.all_strips,
            "on_seconds": wired.on_seconds,
        },
    )


def _load_segment(stored: Mapping[str, Any]) -> Segment:
    converted = {
        CONF_ID: int(stored[CONF_ID], 16),
        CONF_NAME: label(stored[CONF_NAME]),
        "rectangle": Rectangle(**stored["rectangle"]) if stored.get("rectangle") else None,
    }
    return Segment(**{**stored, **converted})


def _store_segment(segment: Segment) -> dict[str, Any]:
    # As text, because JavaScript, and so the frontend, would round a number of 64 bits.
    return asdict(segment) | {CONF_ID: unique_id_of(segment.id)}
