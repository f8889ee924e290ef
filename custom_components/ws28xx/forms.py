"""Fields that several forms share."""

import math
from collections.abc import Iterable

import voluptuous as vol
from homeassistant.const import PERCENTAGE
from homeassistant.helpers import selector

from .chips import VOLTAGES
from .protocol import MAX_BUDGET_MILLIAMPS, Board


class _WholeNumberSelector(selector.NumberSelector):
    """A number box that gives an int, and refuses a fraction instead of dropping it."""

    def __call__(self, data: object) -> int:
        value = super().__call__(data)
        if not value.is_integer():
            raise vol.Invalid("expected a whole number")
        return int(value)


class _AmperesSelector(selector.NumberSelector):
    """A number box that refuses "nan", which passes every comparison with a bound."""

    def __call__(self, data: object) -> float:
        if math.isnan(value := super().__call__(data)):
            raise vol.Invalid("expected a number")
        return value


def whole_number(least: int, most: int) -> selector.NumberSelector:
    return _WholeNumberSelector(
        selector.NumberSelectorConfig(min=least, max=most, mode=selector.NumberSelectorMode.BOX)
    )


def percentage() -> selector.NumberSelector:
    return _WholeNumberSelector(
        selector.NumberSelectorConfig(min=1, max=100, unit_of_measurement=PERCENTAGE)
    )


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


def pin_labels(board: Board, pins: Iterable[int]) -> dict[str, str]:
    return {str(pin): f"GPIO{pin}{' ⚠' if board.risk_of(pin) else ''}" for pin in pins}


def voltage() -> selector.SelectSelector:
    return choice({str(volts): f"{volts} V" for volts in VOLTAGES})


def amperes(least: float) -> selector.NumberSelector:
    return _AmperesSelector(
        selector.NumberSelectorConfig(
            min=least,
            max=MAX_BUDGET_MILLIAMPS / 1000,
            step=0.01,
            unit_of_measurement="A",
            mode=selector.NumberSelectorMode.BOX,
        )
    )


def to_milliamps(amps: float) -> int:
    """Never round to 0, which stands for no limit."""
    return max(1, round(amps * 1000)) if amps else 0


def amps_text(milliamps: float) -> str:
    """Round up to what the forms take."""
    return f"{math.ceil(milliamps / 10) / 100:g}"
