"""The form that changes a strip's name and chip, and its first output."""

from dataclasses import replace

from homeassistant.const import CONF_NAME

from ...chips import ALL_CHIPS
from ...const import CONF_CHIP, CONF_REVERSED
from ..form import Form, Page, Values
from ..name_field import checked_name, light_names
from .editor import StripEditor
from .power import async_save_or_ask_budget
from .wiring_fields import STRIP_FIELDS, output_fields, output_from, output_values

_OUTPUT_REVERSED = "output_reversed"


def wiring_form(editor: StripEditor) -> Form:
    node, strip = editor.node, editor.strip
    first, *joined = strip.outputs
    directions = {CONF_REVERSED: strip.reversed}
    if joined or first.reversed:
        directions[_OUTPUT_REVERSED] = first.reversed
    fields = STRIP_FIELDS | output_fields(node, first.pin, directions=directions)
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
