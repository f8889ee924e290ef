"""The forms for a strip's name, chip, pin and length: for a new strip, and to change them."""

from collections.abc import Callable
from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...chips import ALL_CHIPS, NAMED_CHIPS, ORDERS, Chip, chip_on
from ...const import CONF_BUDGET, CONF_CHIP, CONF_ORDER, CONF_PIXELS, CONF_REVERSED, CONF_SKIP
from ...protocol import MAX_PIXELS, MAX_SKIP, Output, Strip
from ...strips.budgets import with_budget
from ...strips.subentries import new_id
from ..fields import dropdown, pin_labels, to_milliamps
from ..form import Fields, Form, Page, Values
from ..layout_editor import LayoutEditor
from ..name_field import checked_name, light_names
from ..number_fields import amperes, whole_number
from .adder import SHAPED_FIELD, Draft, StripAdder
from .chip import custom, whites
from .chip.choice import CUSTOM, check_chip, check_count, chip_labels, listed_chips, value_of
from .chip.draft import ChipDraft, Outputs
from .chip.orders import colors_of, with_colors
from .editor import StripEditor
from .pins import check_pin, free_pins, suggested_pin
from .saving import async_save_or_ask
from .supply import go_on_to_supply

_ADVANCED = "advanced"
_CHIPS_OWN_ORDER = "default"
_OUTPUT_REVERSED = "output_reversed"

PIXELS_FIELD = {vol.Required(CONF_PIXELS, default=30): whole_number(1, MAX_PIXELS)}


def manual_form(adder: StripAdder) -> Form:
    """Add a strip, for someone who knows its chip, pin and length."""
    node = adder.node
    budget = {vol.Optional(CONF_BUDGET): amperes(0)}
    wiring = output_fields(
        node, directions={CONF_REVERSED: False}, more=SHAPED_FIELD, advanced=budget
    )

    async def submit(values: Values) -> Page:
        async def save(outputs: Outputs) -> Page:
            strip = Strip(id=new_id(), outputs=outputs, reversed=values[CONF_REVERSED])
            draft = Draft(strip, values, lambda: manual_form(adder))
            return await adder.async_shape_first(draft, add)

        async def add(strip: Strip) -> Page:
            if (amps := values.get(_ADVANCED, {}).get(CONF_BUDGET)) is None:
                return go_on_to_supply(adder, Draft(strip, values, lambda: manual_form(adder)))
            return await adder.async_add(with_budget(strip, to_milliamps(amps)), values)

        # A custom chip's form starts with the figures of the commonest chip.
        chip = ALL_CHIPS.get(values[CONF_CHIP], listed_chips()[0])
        outputs = (output_from(node, values, chip, is_reversed=False),)
        if (ask := _next_form(values, chip, None)) is None:
            return await save(outputs)
        checked_name(values, light_names(node.hass))
        adder.chip_draft = ChipDraft(
            node,
            save,
            changed=outputs,
            first_form=lambda: replace(manual_form(adder), values=values),
            typed=adder.chip_draft.typed if adder.chip_draft else {},
        )
        return ask(adder.chip_draft)

    return Form("manual", _strip_fields() | wiring, submit, values=suggested_pin(node))


def change_form(editor: StripEditor) -> Form:
    node, strip = editor.node, editor.strip
    (first, *joined), old_chip = strip.outputs, chip_on(strip)
    directions = {CONF_REVERSED: strip.reversed}
    if joined or first.reversed:
        directions[_OUTPUT_REVERSED] = first.reversed
    fields = _strip_fields(old_chip) | output_fields(node, first.pin, directions=directions)
    values = {CONF_NAME: editor.title, CONF_CHIP: value_of(old_chip), **output_values(first)}

    async def submit(values: Values) -> Page:
        async def save(outputs: Outputs) -> Page:
            rewired = replace(_with_outputs(editor.strip, outputs), reversed=values[CONF_REVERSED])
            return await async_save_or_ask(editor, rewired, title)

        title = checked_name(values, light_names(node.hass, but=strip.id), editor.title)
        chip = ALL_CHIPS.get(values[CONF_CHIP], old_chip)
        outputs = (
            output_from(node, values, chip, first, is_reversed=values.get(_OUTPUT_REVERSED, False)),
            *(_rewired(output_values(o), chip, o, is_reversed=o.reversed) for o in joined),
        )
        if (ask := _next_form(values, chip, old_chip)) is None:
            return await save(outputs)
        editor.chip_draft = ChipDraft(
            node,
            save,
            changed=outputs,
            first_form=lambda: replace(change_form(editor), values=values),
            typed=editor.chip_draft.typed if editor.chip_draft else {},
        )
        return ask(editor.chip_draft)

    return Form("wiring", fields, submit, values=values)


def stored_draft(editor: StripEditor) -> ChipDraft:
    """Return what the chip's forms work on when they are opened from the strip's menu."""

    async def save(outputs: Outputs) -> Page:
        return await async_save_or_ask(editor, _with_outputs(editor.strip, outputs))

    return ChipDraft(editor.node, save, stored=lambda: editor.strip.outputs)


def _strip_fields(*own_chip: Chip) -> Fields:
    chips = chip_labels((*listed_chips(), *own_chip)) | {CUSTOM: CUSTOM}
    return {
        vol.Required(CONF_NAME): selector.TextSelector(),
        vol.Required(CONF_CHIP, default=next(iter(chips))): dropdown(chips, CONF_CHIP),
    }


def _next_form(values: Values, chip: Chip, old: Chip | None) -> Callable[[ChipDraft], Form] | None:
    """Return the form for what a chip's name does not tell, unless the strip has the answers."""
    if values[CONF_CHIP] == CUSTOM and not chip.is_custom:
        return custom.form
    if whites.WHITE_NAMES[chip.channels] and (old is None or old.channels != chip.channels):
        return whites.form
    return None


def _with_outputs(strip: Strip, outputs: Outputs) -> Strip:
    # A white balance does not outlast the LEDs that it was made for.
    if outputs[0].channels != strip.outputs[0].channels:
        strip = replace(strip, balance_percents=Strip.balance_percents)
    return replace(strip, outputs=outputs)


def output_fields(
    node: LayoutEditor,
    *own_pin: int,
    directions: dict[str, bool],
    more: Fields | None = None,
    advanced: Fields | None = None,
) -> Fields:
    """`directions` names the boxes that reverse something, and says which start ticked."""
    orders = {order.lower(): order for order in (_CHIPS_OWN_ORDER, *ORDERS)}
    rare = {
        vol.Required(CONF_ORDER, default=_CHIPS_OWN_ORDER): dropdown(orders, CONF_ORDER),
        vol.Required(CONF_SKIP, default=0): whole_number(0, MAX_SKIP, "bad_skip"),
        **(advanced or {}),
    }
    return {
        vol.Required(CONF_PIN): dropdown(pin_labels(node.pinout, free_pins(node, *own_pin))),
        **PIXELS_FIELD,
        **{
            vol.Optional(name, default=is_reversed): selector.BooleanSelector()
            for name, is_reversed in directions.items()
        },
        **(more or {}),
        vol.Optional(_ADVANCED): section(vol.Schema(rare), {"collapsed": True}),
    }


def output_values(output: Output) -> Values:
    return {
        CONF_PIN: str(output.pin),
        CONF_PIXELS: output.pixels,
        _ADVANCED: {CONF_ORDER: _order_value(output), CONF_SKIP: output.skip},
    }


def _order_value(output: Output) -> str:
    # A named chip's own order follows a change of chip. One that the wizard found stays.
    chip, colors = NAMED_CHIPS.get(output.chip), colors_of(output.order)
    return _CHIPS_OWN_ORDER if chip and colors == colors_of(chip.order) else colors.lower()


def output_from(
    node: LayoutEditor, values: Values, chip: Chip, old: Output | None = None, *, is_reversed: bool
) -> Output:
    """Check and read a form. `old` is the output that the form started with."""
    check_chip(node, chip)
    check_pin(node, int(values[CONF_PIN]))
    if old is None or (old.chip, old.pixels) != (chip.id, values[CONF_PIXELS]):
        check_count(node, chip, values[CONF_PIXELS])
    return _rewired(values, chip, old, is_reversed=is_reversed)


def _rewired(values: Values, chip: Chip, old: Output | None, *, is_reversed: bool) -> Output:
    """Keep the old order and whites only for a chip with as many channels."""
    advanced = values.get(_ADVANCED, {})
    colors = advanced.get(CONF_ORDER, _CHIPS_OWN_ORDER)
    order, kelvins = chip.order, None
    if old and old.channels == chip.channels:
        kelvins, usual = old.white_kelvins, NAMED_CHIPS.get(old.chip, chip).order
        if with_colors(old.order, usual) != usual:
            order = with_colors(old.order, chip.order)
    elif old and colors == _order_value(old):
        colors = _CHIPS_OWN_ORDER
    output = chip.output(
        int(values[CONF_PIN]),
        values[CONF_PIXELS],
        skip=advanced.get(CONF_SKIP, 0),
        order=order if colors == _CHIPS_OWN_ORDER else with_colors(order, colors.upper()),
        whites=kelvins,
    )
    return replace(output, reversed=is_reversed)
