"""Saves a change of a strip's pixels, after the forms that the change makes necessary."""

from collections.abc import Callable
from dataclasses import replace

from ...protocol import Strip
from ...strips.budgets import cautious_budget, with_budget
from ...strips.reshaping import fits_its_shape
from ...strips.subentries import has_cautious_budget
from ..form import FormError, Page
from . import power
from .editor import StripEditor
from .shape.draft import ShapeDraft
from .shape.menu import menu as shape_menu


async def async_save_or_ask(editor: StripEditor, strip: Strip, title: str | None = None) -> Page:
    """Change the pixels. A cautious budget follows them, and any other misfit is asked about."""
    if not fits_its_shape(strip):
        return ask_shape(editor, lambda old: replace(strip, segments=old.segments), title)
    if has_cautious_budget(editor.subentry):
        strip = with_budget(strip, cautious_budget(strip))
    try:
        return await editor.async_save(strip, title=title)
    except FormError as error:
        if error.key != "below_rest":
            raise
        editor.unsaved = strip, title
        return replace(power.form(editor), error=FormError("outgrown", **error.placeholders))


def ask_shape(
    editor: StripEditor, change: Callable[[Strip], Strip], title: str | None = None
) -> Page:
    """Hold back a change that the strip's shape does not fit, until it has one that does."""
    return shape_menu(start_shape_draft(editor, change, title))


def start_shape_draft(
    editor: StripEditor,
    change: Callable[[Strip], Strip] = lambda strip: strip,
    title: str | None = None,
) -> ShapeDraft:
    editor.shape_draft = ShapeDraft(
        editor.flow,
        editor.node,
        before=lambda: editor.strip,
        save=lambda strip: async_save_or_ask(editor, strip, title),
        change=change,
    )
    return editor.shape_draft
