"""The page that draws a shape, and says what else will change, before anything is saved."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from homeassistant.helpers.translation import async_get_translations

from ....const import DOMAIN
from ....problems import as_code
from ....protocol import Shape, Strip
from ....strips.places import place_text, size_text
from ...form import Form, FormError, Page
from .draft import ShapeDraft
from .drawing import wiring_picture

# Submitting again answers it.
_WARNING = "feed_wire"
_ERRORS_OF_A_NEW_STRIP = {"below_rest", "weak_supply", "name_in_use"}

type Note = tuple[str, dict[str, object]]


async def async_choose(
    draft: ShapeDraft, shape: Shape | None, chosen_in: Callable[[], Page], *notes: Note
) -> Page:
    """Raise a FormError if the strip cannot have this shape, or else show what it would be."""
    strip = draft.shaped(shape)
    draft.chosen, draft.chosen_in = shape, chosen_in
    hass = draft.node.hass
    texts = await async_get_translations(hass, hass.config.language, "selector", [DOMAIN])
    lines = (
        texts[f"component.{DOMAIN}.selector.shape_note.options.{key}"].format(**figures)
        for key, figures in (*_about(strip), *notes, *_changes(draft.before(), strip))
    )
    return draft.flow.async_show_menu(
        step_id="review_shape",
        menu_options=["save_shape", "change_shape"],
        description_placeholders={
            "picture": wiring_picture(shape) if shape else "",
            "notes": "\n\n".join(lines),
        },
    )


async def async_page(draft: ShapeDraft) -> Page:
    return await async_choose(draft, draft.chosen, draft.chosen_in)


async def async_save(draft: ShapeDraft) -> Page:
    """Save, or show the error on the form where it can be put right."""
    await draft.trial.async_end(draft.node.connection)
    try:
        return await draft.save(draft.shaped(draft.chosen))
    except FormError as error:
        if draft.first_form and error.key in _ERRORS_OF_A_NEW_STRIP:
            return replace(draft.first_form(), error=error)
        if error.key != _WARNING and isinstance(form := draft.chosen_in(), Form):
            return replace(form, error=error)
        return replace(retry_form(draft), error=error)


def retry_form(draft: ShapeDraft) -> Form:
    return Form("retry_shape", {}, lambda _: async_save(draft))


def _about(strip: Strip) -> Iterator[Note]:
    if shape := strip.matrix or strip.map:
        kind = "matrix" if strip.matrix else "deep_map" if shape.depth > 1 else "map"
        yield kind, {"size": size_text(shape), "pixels": shape.pixels}
    else:
        yield "line", {"pixels": strip.pixels}
    if strip.map and (holes := strip.map.points.count(None)):
        yield "holes", {"count": holes}


def _changes(old: Strip, new: Strip) -> Iterator[Note]:
    if old.wired_pixels != new.wired_pixels:
        yield "length", {"old": old.wired_pixels, "new": new.wired_pixels}
    if old.grouping + old.spacing > 1 == new.grouping + new.spacing:
        yield "ungrouped", {}
    places = {each.id: place_text(each) for each in new.segments}
    for each in old.segments:
        if places[each.id] != place_text(each):
            name = f"`{as_code(each.name)}`"
            yield "segment", {"name": name, "old": place_text(each), "new": places[each.id]}
