"""The form that takes a map's file."""

import voluptuous as vol
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from ....maps import MAX_MAP_BYTES, MapError, Up, read_map
from ....protocol import MAX_MAP_POINTS
from ....strips.reshaping import with_shape
from ...fields import choice
from ...form import Form, FormError, Page, Values
from . import review
from .draft import ShapeDraft

_FILE, _UP = "file", "up"


def form(draft: ShapeDraft) -> Form:
    hass = draft.node.hass
    pixels = with_shape(draft.strip, None).pixels
    fields = {
        vol.Optional(_FILE): selector.FileSelector({"accept": ".csv,.tsv,.txt,.json"}),
        vol.Required(_UP, default=Up.Y_DOWN.value): choice({up.value: up.value for up in Up}, _UP),
    }

    async def submit(values: Values) -> Page:
        # An upload can be read only once, so the form must not offer it again.
        if file_id := values.pop(_FILE, None):
            draft.map_file = await hass.async_add_executor_job(_take_upload, hass, file_id)
        if pixels > MAX_MAP_POINTS:
            raise FormError("too_long_for_map")
        if draft.map_file is None:
            raise FormError("no_file", _FILE)
        draft.typed[_UP] = values[_UP]
        try:
            shape = await hass.async_add_executor_job(read_map, draft.map_file, Up(values[_UP]))
        except MapError as error:
            raise FormError("bad_map", line=str(error.line), cause=error.message) from error
        if shape.pixels > pixels:
            raise FormError("map_too_long", rows=str(shape.pixels))
        notes: list[review.Note] = []
        if shape.pixels < pixels:
            notes.append(("short_file", {"rows": shape.pixels, "pixels": pixels}))
        return await review.async_choose(
            draft, shape.with_pixels(pixels), lambda: form(draft), *notes
        )

    values = {_UP: draft.typed.get(_UP, Up.Y_DOWN.value)}
    figures = {"pixels": str(pixels), "most": str(MAX_MAP_POINTS)}
    return Form("map", fields, submit, values=values, placeholders=figures)


def _take_upload(hass: HomeAssistant, file_id: str) -> bytes | None:
    """Read just enough of a large file for it to be refused. One that is gone gives None."""
    try:
        with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
            return file.read(MAX_MAP_BYTES + 1)
    except ValueError:
        return None
