"""The fields of a strip and of an output, for manual.py, wiring.py and joined_outputs.py."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...chips import ALL_CHIPS, CHIPS, ORDERS, Chip
from ...const import CONF_CHIP, CONF_ORDER, CONF_PIXELS, CONF_SKIP
from ...protocol import MAX_PIXELS, MAX_SKIP, Output
from ..fields import chip_labels, dropdown, pin_labels
from ..form import Fields, Values
from ..layout_editor import LayoutEditor
from ..number_fields import whole_number
from .pins import check_pin, free_pins

ADVANCED = "advanced"
_CHIPS_OWN_ORDER = "default"

PIXELS_FIELD = {vol.Required(CONF_PIXELS, default=30): whole_number(1, MAX_PIXELS)}
STRIP_FIELDS = {
    vol.Required(CONF_NAME): selector.TextSelector(),
    vol.Required(CONF_CHIP, default=next(iter(CHIPS))): dropdown(
        chip_labels(ALL_CHIPS.values()), CONF_CHIP
    ),
}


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
        vol.Optional(ADVANCED): section(vol.Schema(rare), {"collapsed": True}),
    }


def output_values(output: Output) -> Values:
    # A named chip's own order follows a change of chip. One that the wizard found stays.
    own_order = output.chip in CHIPS and output.order == CHIPS[output.chip].order
    order = _CHIPS_OWN_ORDER if own_order else output.order.lower()
    return {
        CONF_PIN: str(output.pin),
        CONF_PIXELS: output.pixels,
        ADVANCED: {CONF_ORDER: order, CONF_SKIP: output.skip},
    }


def output_from(node: LayoutEditor, values: Values, chip: Chip, *, is_reversed: bool) -> Output:
    check_pin(node, pin := int(values[CONF_PIN]))
    advanced = values.get(ADVANCED, {})
    order = advanced.get(CONF_ORDER, _CHIPS_OWN_ORDER)
    output = chip.output(
        pin,
        values[CONF_PIXELS],
        skip=advanced.get(CONF_SKIP, 0),
        order=None if order == _CHIPS_OWN_ORDER else order.upper(),
    )
    return replace(output, reversed=is_reversed)
