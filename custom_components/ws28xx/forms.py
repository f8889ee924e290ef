"""Fields that several forms share."""

import voluptuous as vol
from homeassistant.helpers import selector


class _WholeNumberSelector(selector.NumberSelector):
    """A number box that gives an int, and refuses a fraction instead of dropping it."""

    def __call__(self, data: object) -> int:
        value = super().__call__(data)
        if not value.is_integer():
            raise vol.Invalid("expected a whole number")
        return int(value)


def whole_number(least: int, most: int) -> selector.NumberSelector:
    return _WholeNumberSelector(
        selector.NumberSelectorConfig(min=least, max=most, mode=selector.NumberSelectorMode.BOX)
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
