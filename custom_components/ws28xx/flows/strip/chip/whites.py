"""The form for the temperatures of a strip's white LEDs, and their place in its order."""

import re
from dataclasses import replace
from statistics import mean

import voluptuous as vol
from homeassistant.helpers import selector

from ....chips import USUAL_WHITES
from ....protocol import WHITE_KELVINS
from ...fields import dropdown
from ...form import Fields, Form, FormError, Page, Values
from .draft import ChipDraft
from .orders import with_colors, with_whites_moved

# The fields of a chip's white LEDs, by its channels.
WHITE_NAMES = {3: (), 4: ("white",), 5: ("warm_white", "cold_white")}

_PLACE = "white_place"
_SOLD_AS = ("2700", "3000", "4000", "6500")
_FIGURE = r"(\d{4,5})\s*k?"
_FIGURE_OR_RANGE = re.compile(rf"{_FIGURE}(?:\s*(?:[-~\N{{EN DASH}}]|to)\s*{_FIGURE})?")


def form(draft: ChipDraft) -> Form:
    first = draft.outputs[0]
    places = {order.lower(): order for order in with_whites_moved(first.order)}
    fields = white_fields(first.channels, first.white_kelvins)
    fields[vol.Required(_PLACE, default=first.order.lower())] = dropdown(places)
    typed = {name: draft.typed[name] for name in WHITE_NAMES[first.channels] if name in draft.typed}
    if draft.typed.get(_PLACE) in places:
        typed[_PLACE] = draft.typed[_PLACE]

    async def submit(values: Values) -> Page:
        whites, place = whites_from(values, first.channels), values[_PLACE].upper()
        draft.typed |= values
        outputs = tuple(replace(each, white_kelvins=whites) for each in draft.outputs)
        if place != first.order:
            outputs = tuple(replace(each, order=with_colors(place, each.order)) for each in outputs)
        return await draft.async_finish(outputs)

    return Form("whites", fields, submit, values=typed)


def white_fields(channels: int, kelvins: tuple[int, ...] = ()) -> Fields:
    """Offer the shops' words, and take any figure."""
    words = dropdown({kelvin: f"{kelvin} K" for kelvin in _SOLD_AS}, "white")
    field = selector.SelectSelector(words.config | {"custom_value": True})
    named = zip(WHITE_NAMES[channels], kelvins or USUAL_WHITES[channels], strict=True)
    return {vol.Required(name, default=str(kelvin)): field for name, kelvin in named}


def whites_from(values: Values, channels: int) -> tuple[int, ...]:
    names = WHITE_NAMES[channels]
    whites = tuple(_kelvin(values[name], name) for name in names)
    if len(whites) > 1 and whites[0] >= whites[1]:
        raise FormError("whites_backwards", names[1])
    return whites


def _kelvin(text: str, field: str) -> int:
    """Read a temperature as a shop gives it. Of a range, take the middle."""
    if found := _FIGURE_OR_RANGE.fullmatch(re.sub(r"[,.](?=\d{3})", "", text.strip().lower())):
        kelvin = round(mean(int(each) for each in found.groups() if each))
        if kelvin in WHITE_KELVINS:
            return kelvin
    raise FormError("bad_white", field, least=str(WHITE_KELVINS[0]), most=str(WHITE_KELVINS[-1]))
