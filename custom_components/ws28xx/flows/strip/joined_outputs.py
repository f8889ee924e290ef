"""The forms for a strip's outputs after the first. They have its chip, and send at once."""

from dataclasses import replace

import voluptuous as vol

from ...chips import chip_on
from ...const import CONF_REVERSED
from ..fields import choice
from ..form import Fields, Form, Page, Values
from .editor import StripEditor
from .pins import require_free_channel, suggested_pin
from .saving import async_save_or_ask
from .wiring import output_fields, output_from, output_values

_OUTPUT = "output"


def join_form(editor: StripEditor) -> Form:
    require_free_channel(editor.node)
    node, strip = editor.node, editor.strip
    last = strip.outputs[-1]
    fields = output_fields(node, directions={CONF_REVERSED: False})
    values = output_values(replace(last, skip=0)) | suggested_pin(node)

    async def submit(values: Values) -> Page:
        new = output_from(node, values, chip_on(strip), last, is_reversed=values[CONF_REVERSED])
        return await async_save_or_ask(editor, replace(strip, outputs=(*strip.outputs, new)))

    figures = {"first": str(strip.wired_pixels + 1)}
    return Form("join", fields, submit, values=values, placeholders=figures)


def pick_form(editor: StripEditor) -> Form:
    async def submit(values: Values) -> Page:
        editor.picked_pin = int(values[_OUTPUT])
        return change_form(editor)

    return Form("pick_output", _which_output(editor), submit)


def change_form(editor: StripEditor) -> Page:
    node, strip = editor.node, editor.strip
    old = next((each for each in strip.outputs if each.pin == editor.picked_pin), None)
    if old is None:
        return editor.flow.async_abort(reason="gone")
    fields = output_fields(node, old.pin, directions={CONF_REVERSED: old.reversed})

    async def submit(values: Values) -> Page:
        new = output_from(node, values, chip_on(strip), old, is_reversed=values[CONF_REVERSED])
        outputs = tuple(new if each is old else each for each in strip.outputs)
        return await async_save_or_ask(editor, replace(strip, outputs=outputs))

    return Form("output", fields, submit, values=output_values(old))


def unjoin_form(editor: StripEditor) -> Form:
    strip = editor.strip

    async def submit(values: Values) -> Page:
        first, *joined = strip.outputs
        kept = (each for each in joined if each.pin != int(values[_OUTPUT]))
        return await async_save_or_ask(editor, replace(strip, outputs=(first, *kept)))

    return Form("unjoin", _which_output(editor), submit)


def _which_output(editor: StripEditor) -> Fields:
    strip, name_of = editor.strip, editor.node.pinout.name_of
    spans, end = {}, 0
    for output in reversed(strip.outputs) if strip.reversed else strip.outputs:
        spans[output.pin] = f"{end + 1}\N{EN DASH}{end + output.pixels}"
        end += output.pixels
    labels = {str(o.pin): f"{name_of(o.pin)} ({spans[o.pin]})" for o in strip.outputs[1:]}
    return {vol.Required(_OUTPUT): choice(labels)}
