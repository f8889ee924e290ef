"""The form that groups a strip's pixels, and leaves dark ones between the groups."""

from dataclasses import replace

import voluptuous as vol

from ...protocol import MAX_GROUPING, MAX_SPACING, Strip
from ...strips.reshaping import fits_its_shape
from ..form import Form, FormError, Page, Values
from ..number_fields import whole_number
from .editor import StripEditor
from .saving import ask_shape, start_shape_draft
from .shape import review
from .shape.draft import carried_over

_GROUPING, _SPACING = "grouping", "spacing"


def form(editor: StripEditor, typed: Values | None = None) -> Form:
    strip = editor.strip
    fields = {
        vol.Required(_GROUPING): whole_number(1, MAX_GROUPING),
        vol.Required(_SPACING): whole_number(0, MAX_SPACING),
    }

    async def submit(values: Values) -> Page:
        def regrouped(old: Strip) -> Strip:
            return replace(old, grouping=values[_GROUPING], spacing=values[_SPACING])

        if editor.node.has_first_firmware:
            raise FormError("old_firmware_groups")
        new = carried_over(strip, regrouped(strip))
        if not fits_its_shape(new):
            return ask_shape(editor, regrouped)
        if new.segments == strip.segments:
            return await editor.async_save(new)
        draft = start_shape_draft(editor, regrouped)
        return await review.async_choose(
            draft, strip.matrix or strip.map, lambda: form(editor, values)
        )

    values = typed or {_GROUPING: strip.grouping, _SPACING: strip.spacing}
    return Form("grouping", fields, submit, values=values)
