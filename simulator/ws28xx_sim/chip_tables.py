"""Writes the manual's tables of chips from the integration's."""

import math
from collections.abc import Iterable

from custom_components.ws28xx.chips import CHIPS, Chip, Unverified
from custom_components.ws28xx.strips.budgets import DERATED_PERCENT, full_milliamps

from .tables import markdown_table

_LEDS = {3: "RGB", 4: "RGBW", 5: "RGB and two whites"}
_FIGURES = {
    Unverified.TIMING: "timing",
    Unverified.ORDER: "order",
    Unverified.CURRENT: "current",
    Unverified.SUPPLY: "voltage",
}


def chip_table() -> str:
    return markdown_table(
        ("chip", "id in commands", "LEDs", "voltage", "colour order", "bits", "unverified"),
        (
            (
                chip.name,
                f"`{chip.id}`",
                _LEDS[chip.channels],
                _volts(chip),
                chip.order,
                str(chip.framing.bits),
                ", ".join(word for flag, word in _FIGURES.items() if flag in chip.unverified),
            )
            for chip in CHIPS.values()
        ),
    )


def rating_table() -> str:
    return _merged_table(
        ("chip", "rating for each 100 pixels"),
        ((chip, (f"{_rated_amps(chip):.1f} A",)) for chip in CHIPS.values()),
    )


def current_table() -> str:
    return _merged_table(
        ("chip", "one channel at full", "when dark", "the channels count as"),
        (
            (
                chip,
                (
                    f"{chip.electrics.channel_microamps / 1000:g} mA",
                    f"{chip.electrics.rest_microamps / 1000:g} mA",
                    "The brightest" if chip.electrics.in_series else "Their sum",
                ),
            )
            for chip in CHIPS.values()
        ),
    )


def _merged_table(titles: tuple[str, ...], rows: Iterable[tuple[Chip, tuple[str, ...]]]) -> str:
    """Give the chips that have the same figures one row."""
    names: dict[tuple[str, ...], list[str]] = {}
    for chip, figures in rows:
        mark = r" \*" if Unverified.CURRENT in chip.unverified else ""
        names.setdefault(figures, []).append(chip.name + mark)
    return markdown_table(titles, ((", ".join(each), *figures) for figures, each in names.items()))


def _rated_amps(chip: Chip) -> float:
    return math.ceil(full_milliamps(chip.output(0, 100)) / DERATED_PERCENT) / 10


def _volts(chip: Chip) -> str:
    *others, last = map(str, sorted((chip.volts, *chip.other_volts)))
    return f"{', '.join(others)} or {last} V" if others else f"{last} V"
