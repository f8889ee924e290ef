"""The forms for a strip's segments."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ...const import CONF_REVERSED
from ...problems import as_code
from ...protocol import MAX_LABEL_BYTES, MAX_SEGMENTS, Segment, Strip, label
from ...strips.places import place_text, size_text
from ...strips.reshaping import in_order
from ...strips.subentries import new_id, unique_id_of
from ..fields import choice
from ..form import Form, FormError, Page, Result, Values
from ..name_field import checked_name, light_names
from .editor import StripEditor
from .segment_places import first_gap, place_fields, place_values, placed
from .shape.drawing import mark_of, segments_picture

_SEGMENT = "segment"
_MIRRORED = "mirrored"
_OVERLAY = "overlay"


def menu(editor: StripEditor) -> Result:
    strip = editor.strip
    has_room = len(strip.segments) < MAX_SEGMENTS and first_gap(strip)
    options = ["add_segment"] if has_room else []
    if strip.segments:
        options += ["pick_segment", "delete_segment"]
    lines = (
        f"{mark_of(number) if strip.shape else '-'} `{as_code(each.name)}` {place_text(each)}"
        for number, each in enumerate(strip.segments)
    )
    return editor.flow.async_show_menu(
        step_id="segments",
        menu_options=[*options, "reconfigure"],
        description_placeholders={
            "pixels": size_text(strip.shape) if strip.matrix and strip.shape else str(strip.pixels),
            "picture": segments_picture(strip),
            "most": str(MAX_SEGMENTS),
            "segments": "\n".join(lines),
        },
    )


def add_form(editor: StripEditor) -> Form:
    return _segment_form(editor, "add_segment", None, first_gap(editor.strip))


def pick_form(editor: StripEditor) -> Form:
    async def submit(values: Values) -> Page:
        editor.picked_segment = int(values[_SEGMENT], 16)
        return change_form(editor)

    return Form("pick_segment", {vol.Required(_SEGMENT): _segment_choice(editor.strip)}, submit)


def change_form(editor: StripEditor) -> Page:
    old = next((each for each in editor.strip.segments if each.id == editor.picked_segment), None)
    if old is None:
        return editor.flow.async_abort(reason="gone")
    values = {
        CONF_NAME: old.name,
        **place_values(old),
        CONF_REVERSED: old.reversed,
        _MIRRORED: old.mirrored,
    }
    return _segment_form(editor, "segment", old, values)


def delete_form(editor: StripEditor) -> Form:
    several = selector.SelectSelector(_segment_choice(editor.strip).config | {"multiple": True})

    async def submit(values: Values) -> Page:
        doomed = {int(each, 16) for each in values[_SEGMENT]}
        return await _async_save(editor, [s for s in editor.strip.segments if s.id not in doomed])

    return Form("delete_segment", {vol.Optional(_SEGMENT, default=list): several}, submit)


def _segment_form(editor: StripEditor, step_id: str, old: Segment | None, values: Values) -> Form:
    # The first release's firmware has only overlays.
    is_overlay = not old.dark_when_off if old else editor.node.board.is_first_release
    fields = {
        vol.Required(CONF_NAME): selector.TextSelector(),
        **place_fields(editor.strip),
        vol.Required(CONF_REVERSED, default=False): selector.BooleanSelector(),
        vol.Required(_MIRRORED, default=False): selector.BooleanSelector(),
        vol.Required(_OVERLAY, default=is_overlay): selector.BooleanSelector(),
    }

    async def submit(values: Values) -> Page:
        segment_id, own_name = (old.id, old.name) if old else (new_id(), "")
        name = checked_name(values, light_names(editor.node.hass, but=segment_id), own_name)
        if label(name) != name:
            raise FormError("long_name", CONF_NAME, most=str(MAX_LABEL_BYTES))
        new = Segment(
            id=segment_id,
            name=name,
            reversed=values[CONF_REVERSED],
            mirrored=values[_MIRRORED],
            dark_when_off=not values[_OVERLAY],
        )
        others = [each for each in editor.strip.segments if each.id != segment_id]
        return await _async_save(editor, [*others, placed(new, values, editor.strip)])

    return Form(step_id, fields, submit, values=values)


async def _async_save(editor: StripEditor, segments: list[Segment]) -> Result:
    await editor.async_save(replace(editor.strip, segments=in_order(segments)))
    return menu(editor)


def _segment_choice(strip: Strip) -> selector.SelectSelector:
    return choice({unique_id_of(s.id): f"{s.name} ({place_text(s)})" for s in strip.segments})
