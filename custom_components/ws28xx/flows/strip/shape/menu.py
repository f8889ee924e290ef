"""The choice of a strip's shape, and the answers that need no form."""

from ....protocol import MAX_MAP_POINTS, Map
from ....strips.reshaping import fits_its_shape
from ...form import Form, FormError, Page, Values
from . import review
from .draft import ShapeDraft
from .drawing import wiring_picture


def menu(draft: ShapeDraft) -> Page:
    if draft.node.has_first_firmware:
        return draft.flow.async_abort(reason="shapes_need_firmware")
    strip = draft.strip
    shape, fits = strip.matrix or strip.map, fits_its_shape(strip)
    options = ["keep_map"] if strip.map and not fits and strip.pixels <= MAX_MAP_POINTS else []
    options += ["matrix_wizard", "matrix", "map", *(["line"] if shape or draft.first_form else [])]
    is_stored = fits and not draft.first_form
    return draft.flow.async_show_menu(
        step_id="shape" if fits else "reshape",
        menu_options=[*options, *(["reconfigure"] if is_stored else [])],
        description_placeholders={
            "picture": wiring_picture(shape) if shape and fits else "",
            "pixels": str(strip.wired_pixels if strip.matrix else strip.pixels),
        },
    )


async def async_line(draft: ShapeDraft) -> Page:
    return await _async_choose(draft, None)


async def async_keep_map(draft: ShapeDraft) -> Page:
    strip = draft.strip
    if strip.map is None:
        return menu(draft)
    cut = strip.map.pixels - strip.pixels
    notes: list[review.Note] = [("cut", {"count": cut})] if cut > 0 else []
    return await _async_choose(draft, strip.map.with_pixels(strip.pixels), *notes)


async def _async_choose(draft: ShapeDraft, shape: Map | None, *notes: review.Note) -> Page:
    async def go_back(_: Values) -> Page:
        return menu(draft)

    try:
        return await review.async_choose(draft, shape, lambda: menu(draft), *notes)
    except FormError as error:
        return Form("shape_refused", {}, go_back, error=error)
