"""The choices that several forms offer, and currents as people write them."""

import math
from collections.abc import Iterable

from homeassistant.helpers import selector

from ..chips import VOLTAGES
from ..controllers.pinout import Pinout
from ..protocol import Layout
from ..strips.subentries import unique_id_of


def dropdown(labels: dict[str, str], translation_key: str | None = None) -> selector.SelectSelector:
    """Offer each value under its label, or under its translation if it has one."""
    config = selector.SelectSelectorConfig(
        options=[selector.SelectOptionDict(value=key, label=text) for key, text in labels.items()],
        mode=selector.SelectSelectorMode.DROPDOWN,
    )
    if translation_key is not None:
        config["translation_key"] = translation_key
    return selector.SelectSelector(config)


def choice(labels: dict[str, str], translation_key: str | None = None) -> selector.SelectSelector:
    """Like dropdown(), with every value in sight."""
    config = dropdown(labels, translation_key).config
    return selector.SelectSelector(config | {"mode": selector.SelectSelectorMode.LIST})


def several(labels: dict[str, str]) -> selector.SelectSelector:
    """Like dropdown(), for any number of the values."""
    return selector.SelectSelector(dropdown(labels).config | {"multiple": True})


def pin_labels(pinout: Pinout, pins: Iterable[int]) -> dict[str, str]:
    return {
        str(pin): pinout.name_of(pin) + (" ⚠" if pinout.risk_of(pin) else "")
        for pin in pinout.ordered(pins)
    }


def supply_labels(layout: Layout) -> dict[str, str]:
    return {unique_id_of(each.id): each.name for each in layout.supplies}


def voltage() -> selector.SelectSelector:
    return choice({str(volts): f"{volts} V" for volts in VOLTAGES})


def to_milliamps(amps: float) -> int:
    """Never round to 0, which stands for no limit."""
    return max(1, round(amps * 1000)) if amps else 0


def amps_text(milliamps: float) -> str:
    """Round up to what the forms take."""
    return f"{math.ceil(milliamps / 10) / 100:g}"
