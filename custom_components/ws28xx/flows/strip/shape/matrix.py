"""The form for a matrix's size and wiring."""

import voluptuous as vol
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ....protocol import MAX_PIXELS, MAX_SIDE, Corner, Matrix, Strip, Wiring
from ...fields import dropdown
from ...form import Fields, Form, FormError, Page, Values
from ...number_fields import whole_number
from . import review
from .draft import ShapeDraft

WIDTH, HEIGHT, ACROSS, DOWN = "width", "height", "panels_across", "panels_down"
_CORNER, _LINES, _SERPENTINE = "corner", "lines", "serpentine"
_ROWS, _COLUMNS = "rows", "columns"
_PANELS, _TURNED = "panels", "turned"
_TYPED = "matrix"

SIZE_FIELDS = {vol.Required(each): whole_number(1, MAX_SIDE) for each in (WIDTH, HEIGHT)}
PANEL_FIELDS = {vol.Required(each, default=1): whole_number(1, MAX_SIDE) for each in (ACROSS, DOWN)}


def form(draft: ShapeDraft) -> Form:
    values = draft.typed.get(_TYPED) or values_of(likely_matrix(draft.strip))
    panels = PANEL_FIELDS | _wiring_fields()
    panels[vol.Required(_TURNED, default=False)] = selector.BooleanSelector()
    is_one_panel = values[_PANELS][ACROSS] * values[_PANELS][DOWN] == 1
    fields = SIZE_FIELDS | _wiring_fields()
    fields[vol.Optional(_PANELS)] = section(vol.Schema(panels), {"collapsed": is_one_panel})

    async def submit(values: Values) -> Page:
        panels = values.get(_PANELS) or values_of(Matrix(width=1, height=1))[_PANELS]
        matrix = Matrix(
            width=values[WIDTH],
            height=values[HEIGHT],
            wiring=_wiring_from(values),
            panels_across=panels[ACROSS],
            panels_down=panels[DOWN],
            panel_wiring=_wiring_from(panels),
            turned=panels[_TURNED],
        )
        check_size(draft.strip, matrix)
        return await async_choose(draft, matrix)

    figures = {"pixels": str(draft.strip.wired_pixels)}
    return Form("matrix", fields, submit, values=values, placeholders=figures)


async def async_choose(draft: ShapeDraft, matrix: Matrix, *notes: review.Note) -> Page:
    draft.typed[_TYPED] = values_of(matrix)
    return await review.async_choose(draft, matrix, lambda: form(draft), *notes)


def likely_matrix(strip: Strip) -> Matrix:
    """Return the strip's own, or the squarest that fits, wired as most panels are."""
    pixels = strip.wired_pixels
    if strip.matrix and strip.matrix.pixels == pixels:
        return strip.matrix
    wiring = strip.matrix.wiring if strip.matrix else Wiring(serpentine=True)
    height = max(side for side in range(1, pixels + 1) if pixels % side == 0 and side**2 <= pixels)
    return Matrix(width=pixels // height, height=height, wiring=wiring)


def check_size(strip: Strip, matrix: Matrix) -> None:
    figures = {"cells": str(matrix.pixels), "pixels": str(strip.wired_pixels)}
    if len(strip.outputs) > 1 and matrix.pixels != strip.wired_pixels:
        raise FormError("matrix_misfit", **figures)
    if len(strip.outputs) == 1 and matrix.pixels > MAX_PIXELS:
        raise FormError("matrix_too_large", most=str(MAX_PIXELS), **figures)
    for side, panels in ((matrix.width, matrix.panels_across), (matrix.height, matrix.panels_down)):
        if side % panels:
            raise FormError("uneven_panels", side=str(side), panels=str(panels))


def values_of(matrix: Matrix) -> Values:
    panels = {ACROSS: matrix.panels_across, DOWN: matrix.panels_down, _TURNED: matrix.turned}
    return {
        WIDTH: matrix.width,
        HEIGHT: matrix.height,
        **_wiring_values(matrix.wiring),
        _PANELS: panels | _wiring_values(matrix.panel_wiring),
    }


def _wiring_fields() -> Fields:
    corners = {each.name.lower(): each.name for each in Corner}
    lines = {each: each for each in (_ROWS, _COLUMNS)}
    return {
        vol.Required(_CORNER, default=next(iter(corners))): dropdown(corners, _CORNER),
        vol.Required(_LINES, default=_ROWS): dropdown(lines, _LINES),
        vol.Required(_SERPENTINE, default=False): selector.BooleanSelector(),
    }


def _wiring_values(wiring: Wiring) -> Values:
    return {
        _CORNER: wiring.corner.name.lower(),
        _LINES: _COLUMNS if wiring.columns else _ROWS,
        _SERPENTINE: wiring.serpentine,
    }


def _wiring_from(values: Values) -> Wiring:
    return Wiring(
        corner=Corner[values[_CORNER].upper()],
        columns=values[_LINES] == _COLUMNS,
        serpentine=values[_SERPENTINE],
    )
