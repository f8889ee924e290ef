"""The forms for a strip's name, chip, pin and length: for a new strip, and to change them."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...chips import ALL_CHIPS, CHIPS, ORDERS, Chip
from ...const import CONF_BUDGET, CONF_CHIP, CONF_ORDER, CONF_PIXELS, CONF_REVERSED, CONF_SKIP
from ...protocol import MAX_PIXELS, MAX_SKIP, Output, Strip
from ...strips.budgets import with_budget
from ...strips.subentries import new_id
from ..fields import chip_labels, dropdown, pin_labels, to_milliamps
from ..form import Fields, Form, Page, Values
from ..layout_editor import LayoutEditor
from ..name_field import checked_name, light_names
from ..number_fields import amperes, whole_number
from .adder import Draft, StripAdder
from .editor import StripEditor
from .pins import check_pin, free_pins, suggested_pin
from .power import async_save_or_ask_budget
from .supply import go_on_to_supply

_ADVANCED = "advanced"
_CHIPS_OWN_ORDER = "default"
_OUTPUT_REVERSED = "output_reversed"

PIXELS_FIELD = {vol.Required(CONF_PIXELS, default=30): whole_number(1, MAX_PIXELS)}
_STRIP_FIELDS = {
    vol.Required(CONF_NAME): selector.TextSelector(),
    vol.Required(CONF_CHIP, default=next(iter(CHIPS))): dropdown(
        chip_labels(ALL_CHIPS.values()), CONF_CHIP
    ),
}


def manual_form(adder: StripAdder) -> Form:
    """Add a strip, for someone who knows its chip, pin and length."""
    node = adder.node
    budget = {vol.Optional(CONF_BUDGET): amperes(0)}
    fields = _STRIP_FIELDS | output_fields(node, directions={CONF_REVERSED: False}, advanced=budget)

    async def submit(values: Values) -> Page:
        output = output_from(node, values, ALL_CHIPS[values[CONF_CHIP]], is_reversed=False)
        strip = Strip(id=new_id(), outputs=(output,), reversed=values[CONF_REVERSED])
        if (amps := values.get(_ADVANCED, {}).get(CONF_BUDGET)) is None:
            return go_on_to_supply(adder, Draft(strip, values, lambda: manual_form(adder)))
        return await adder.async_add(with_budget(strip, to_milliamps(amps)), values)

    return Form("manual", fields, submit, values=suggested_pin(node))


def change_form(editor: StripEditor) -> Form:
    node, strip = editor.node, editor.strip
    first, *joined = strip.outputs
    directions = {CONF_REVERSED: strip.reversed}
    if joined or first.reversed:
        directions[_OUTPUT_REVERSED] = first.reversed
    fields = _STRIP_FIELDS | output_fields(node, first.pin, directions=directions)
    values = {CONF_NAME: editor.title, CONF_CHIP: first.chip, **output_values(first)}

    async def submit(values: Values) -> Page:
        title = checked_name(values, light_names(node.hass, but=strip.id), editor.title)
        chip = ALL_CHIPS[values[CONF_CHIP]]
        outputs = (
            output_from(node, values, chip, is_reversed=values.get(_OUTPUT_REVERSED, False)),
            *(output_from(node, output_values(o), chip, is_reversed=o.reversed) for o in joined),
        )
        rewired = replace(strip, outputs=outputs, reversed=values[CONF_REVERSED])
        return await async_save_or_ask_budget(editor, rewired, title)

    return Form("wiring", fields, submit, values=values)


def output_fields(
    node: LayoutEditor, *own_pin: int, directions: dict[str, bool], advanced: Fields | None = None
) -> Fields:
    """`directions` names the boxes that reverse something, and says which start ticked."""
    orders = {order.lower(): order for order in (_CHIPS_OWN_ORDER, *ORDERS)}
    rare = {
        vol.Required(CONF_ORDER, default=_CHIPS_OWN_ORDER): dropdown(orders, CONF_ORDER),
        vol.Required(CONF_SKIP, default=0): whole_number(0, MAX_SKIP, "bad_skip"),
        **(advanced or {}),
    }
    return {
        vol.Required(CONF_PIN): dropdown(pin_labels(node.board, free_pins(node, *own_pin))),
        **PIXELS_FIELD,
        **{
            vol.Optional(name, default=is_reversed): selector.BooleanSelector()
            for name, is_reversed in directions.items()
        },
        vol.Optional(_ADVANCED): section(vol.Schema(rare), {"collapsed": True}),
    }


def output_values(output: Output) -> Values:
    # A named chip's own order follows a change of chip. One that the wizard found stays.
    own_order = output.chip in CHIPS and output.order == CHIPS[output.chip].order
    order = _CHIPS_OWN_ORDER if own_order else output.order.lower()
    return {
        CONF_PIN: str(output.pin),
        CONF_PIXELS: output.pixels,
        _ADVANCED: {CONF_ORDER: order, CONF_SKIP: output.skip},
    }


def output_from(node: LayoutEditor, values: Values, chip: Chip, *, is_reversed: bool) -> Output:
    check_pin(node, pin := int(values[CONF_PIN]))
    advanced = values.get(_ADVANCED, {})
    order = advanced.get(CONF_ORDER, _CHIPS_OWN_ORDER)
    output = chip.output(
        pin,
        values[CONF_PIXELS],
        skip=advanced.get(CONF_SKIP, 0),
        order=None if order == _CHIPS_OWN_ORDER else order.upper(),
    )
    return replace(output, reversed=is_reversed)
