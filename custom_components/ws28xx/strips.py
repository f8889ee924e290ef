"""Strips as Home Assistant stores them, in subentries, and as a node takes them."""

import secrets
from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.const import CONF_PIN

from .chips import CHIPS, Chip
from .const import (
    CONF_CHANNELS,
    CONF_CHIP,
    CONF_ORDER,
    CONF_OUTPUTS,
    CONF_PIXELS,
    CONF_SKIP,
    SUBENTRY_STRIP,
)
from .protocol import Layout, Output, Strip, label


def new_id() -> int:
    """Return an id for a new light. It is never 0, and owes nothing to the board or the pin."""
    return secrets.randbelow(2**64 - 1) + 1


def unique_id_of(light: int) -> str:
    return f"{light:016x}"


def strip_subentries(entry: ConfigEntry) -> list[ConfigSubentry]:
    return entry.get_subentries_of_type(SUBENTRY_STRIP)


def id_of(subentry: ConfigSubentry) -> int:
    return int(str(subentry.unique_id), 16)


def chip_of(subentry: ConfigSubentry) -> Chip:
    return CHIPS[subentry.data[CONF_OUTPUTS][0][CONF_CHIP]]


def layout_of(entry: ConfigEntry) -> Layout:
    """Return the layout that a node should have."""
    return Layout(strips=tuple(strip_of(subentry) for subentry in strip_subentries(entry)))


def strip_of(subentry: ConfigSubentry) -> Strip:
    return Strip(
        id=id_of(subentry),
        name=label(subentry.title),
        outputs=tuple(_load_output(output) for output in subentry.data[CONF_OUTPUTS]),
    )


def subentry_of(strip: Strip) -> ConfigSubentryData:
    return ConfigSubentryData(
        subentry_type=SUBENTRY_STRIP,
        unique_id=unique_id_of(strip.id),
        title=strip.name or f"GPIO{strip.outputs[0].pin}",
        data={CONF_OUTPUTS: [_store_output(output) for output in strip.outputs]},
    )


def _load_output(stored: Mapping[str, Any]) -> Output:
    return CHIPS[stored[CONF_CHIP]].output(
        stored[CONF_PIN], stored[CONF_PIXELS], skip=stored[CONF_SKIP], order=stored[CONF_ORDER]
    )


def _store_output(output: Output) -> dict[str, Any]:
    """Leave the timing out, so that a corrected chip table reaches the strips that exist."""
    return {
        CONF_PIN: output.pin,
        CONF_CHIP: output.chip,
        CONF_PIXELS: output.pixels,
        CONF_SKIP: output.skip,
        CONF_CHANNELS: output.channels,
        CONF_ORDER: output.order,
    }
