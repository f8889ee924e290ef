"""Number fields whose mistakes are explained in the form, with the limits.

Home Assistant checks a selector before a step sees the value, and then shows an untranslated
"Value 5000.0 is too large". So these let every number through, and check_numbers() judges them.
"""

import voluptuous as vol
from homeassistant.const import PERCENTAGE
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from .form import Fields, FormError, Values

# More than a supply for strips gives, and less than most budgets that are typed in mA.
_MOST_AMPS = 200


class _NumberField(selector.NumberSelector):
    """A number from `least` to `most`. `error` names the message for any other."""

    def __init__(
        self, least: float, most: float, error: str, config: selector.NumberSelectorConfig
    ) -> None:
        super().__init__(config)
        self._least, self._most, self._error = least, most, error
        self._is_amperes = config.get("unit_of_measurement") == "A"
        self._is_whole = config.get("step", 1) == 1

    def __call__(self, data: object) -> float:
        """Give an int for anything but a current. A fraction is kept, for check() to refuse."""
        value: float = vol.Coerce(float)(data)
        return int(value) if value.is_integer() and self._is_whole else value

    def check(self, value: float, field: str) -> None:
        least, most = self._least, self._most
        if self._is_amperes and value > most and least <= (amps := value / 1000) <= most:
            figures = {"typed": f"{value:g}", "meant": f"{amps:g}", "most": f"{most:g}"}
            raise FormError("milliamps", field, **figures)
        if not least <= value <= most or (self._is_whole and not value.is_integer()):
            raise FormError(self._error, field, least=f"{least:g}", most=f"{most:g}")


def whole_number(least: int, most: int, error: str = "bad_number") -> selector.NumberSelector:
    box = selector.NumberSelectorConfig(min=least, max=most, mode=selector.NumberSelectorMode.BOX)
    return _NumberField(least, most, error, box)


def percentage() -> selector.NumberSelector:
    slider = selector.NumberSelectorConfig(min=1, max=100, unit_of_measurement=PERCENTAGE)
    return _NumberField(1, 100, "bad_number", slider)


def amperes(least: float) -> selector.NumberSelector:
    # The box has no maximum, so that a browser adds no complaint of its own to the one about mA.
    box = selector.NumberSelectorConfig(
        min=least, step=0.01, unit_of_measurement="A", mode=selector.NumberSelectorMode.BOX
    )
    return _NumberField(least, _MOST_AMPS, "bad_current", box)


def milliamperes(least: float, most: float) -> selector.NumberSelector:
    box = selector.NumberSelectorConfig(
        min=least, step="any", unit_of_measurement="mA", mode=selector.NumberSelectorMode.BOX
    )
    return _NumberField(least, most, "bad_milliamps", box)


def check_numbers(fields: Fields, values: Values, shown_at: str | None = None) -> None:
    """Raise a FormError for the first number that its field does not take."""
    for name, value in values.items():
        match field := fields.get(name):
            case section():
                # The frontend shows no error on a field inside a section.
                check_numbers(field.schema.schema, value, "base")
            case _NumberField():
                field.check(value, shown_at or name)
