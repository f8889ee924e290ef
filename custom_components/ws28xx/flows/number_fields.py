"""Number fields whose mistakes are explained in the form, with the limits.

Home Assistant checks a selector before a step sees the value, and then shows an untranslated
"Value 5000.0 is too large". So these let every number through, and check_numbers() judges them.
"""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.const import PERCENTAGE
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from .forms import FormError, Values

# More than a supply for strips gives, and less than most budgets that are typed in mA.
_MOST_AMPS = 200


class _NumberField(selector.NumberSelector):
    """A number from `least` to `most`. `error` names the message for any other."""

    def __init__(
        self, least: float, most: float, error: str, config: selector.NumberSelectorConfig
    ) -> None:
        super().__init__(config)
        self._least, self._most, self._error = least, most, error

    def __call__(self, data: object) -> float:
        value: float = vol.Coerce(float)(data)
        return value

    def check(self, value: float, field: str) -> None:
        if not self._takes(value):
            raise FormError(self._error, field, least=f"{self._least:g}", most=f"{self._most:g}")

    def _takes(self, value: float) -> bool:
        return self._least <= value <= self._most


class _WholeNumberField(_NumberField):
    """Gives an int, and refuses a fraction instead of dropping it."""

    def __call__(self, data: object) -> float:
        value = super().__call__(data)
        return int(value) if value.is_integer() else value

    def _takes(self, value: float) -> bool:
        return value.is_integer() and super()._takes(value)


class _AmperesField(_NumberField):
    """Recognizes milliamperes."""

    def check(self, value: float, field: str) -> None:
        if value > self._most and self._takes(amps := value / 1000):
            figures = {"typed": f"{value:g}", "meant": f"{amps:g}", "most": f"{self._most:g}"}
            raise FormError("milliamps", field, **figures)
        super().check(value, field)


def whole_number(least: int, most: int, error: str = "bad_number") -> selector.NumberSelector:
    box = selector.NumberSelectorConfig(min=least, max=most, mode=selector.NumberSelectorMode.BOX)
    return _WholeNumberField(least, most, error, box)


def percentage() -> selector.NumberSelector:
    slider = selector.NumberSelectorConfig(min=1, max=100, unit_of_measurement=PERCENTAGE)
    return _WholeNumberField(1, 100, "bad_number", slider)


def amperes(least: float) -> selector.NumberSelector:
    # The box has no maximum, so that a browser adds no complaint of its own to the one about mA.
    box = selector.NumberSelectorConfig(
        min=least, step=0.01, unit_of_measurement="A", mode=selector.NumberSelectorMode.BOX
    )
    return _AmperesField(least, _MOST_AMPS, "bad_current", box)


def check_numbers(fields: Mapping[Any, Any], values: Values, shown_at: str | None = None) -> None:
    """Raise a FormError for the first number that its field does not take."""
    for name, value in values.items():
        match field := fields.get(name):
            case section():
                # The frontend shows no error on a field inside a section.
                check_numbers(field.schema.schema, value, "base")
            case _NumberField():
                field.check(value, shown_at or name)
