"""Changes to the saved looks, favourites and hidden names. Each returns all that is to be kept."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal

from ..effects.names import key_of
from ..problems import invalid
from .saved import MAX_FORMER_NAMES, MAX_LOOKS, Look, Saved

type Place = Literal["favorite", "listed", "hidden"]


def with_look(saved: Saved, look: Look) -> Saved:
    """Add a look, or put it in the place of the one with its name."""
    if replaced := look_named(saved, look.name):
        look = replace(look, former_names=replaced.former_names)
    elif len(saved.looks) >= MAX_LOOKS:
        raise invalid("too_many_looks", most=str(MAX_LOOKS))
    return _exchanged(saved, replaced, look)


def with_look_renamed(saved: Saved, look: Look, name: str) -> Saved:
    if look_named(saved, name) not in (None, look):
        raise invalid("look_exists", name=name)
    former = without((*look.former_names, look.name), [name])[-MAX_FORMER_NAMES:]
    saved = _exchanged(saved, look, replace(look, name=name, former_names=former))
    return with_place_handed_on(saved, look.name, name)


def without_look(saved: Saved, look: Look) -> Saved:
    saved = replace(saved, looks=tuple(each for each in saved.looks if each is not look))
    return with_place_handed_on(saved, look.name, None)


def with_place(saved: Saved, names: Sequence[str], place: Place) -> Saved:
    """Pin names to the top of the effect list, hide them from it, or do neither."""
    return replace(
        saved,
        favorites=(*without(saved.favorites, names), *(names if place == "favorite" else ())),
        hidden=(*without(saved.hidden, names), *(names if place == "hidden" else ())),
    )


def with_place_handed_on(saved: Saved, name: str, heir: str | None) -> Saved:
    """Pin or hide a new name as the old one was. What is deleted has no heir."""
    is_pinned, is_hidden = (
        key_of(name) in map(key_of, names) for names in (saved.favorites, saved.hidden)
    )
    place: Place = "favorite" if is_pinned else "hidden" if is_hidden else "listed"
    return with_place(with_place(saved, [name], "listed"), [heir] if heir else [], place)


def look_named(saved: Saved, name: str) -> Look | None:
    """Find a look, but not by a name that it had before."""
    key = key_of(name)
    return next((look for look in saved.looks if key_of(look.name) == key), None)


def without(names: Iterable[str], unwanted: Iterable[str]) -> tuple[str, ...]:
    keys = set(map(key_of, unwanted))
    return tuple(name for name in names if key_of(name) not in keys)


def _exchanged(saved: Saved, old: Look | None, new: Look) -> Saved:
    others = (
        replace(each, former_names=without(each.former_names, [new.name]))
        for each in saved.looks
        if each is not old
    )
    return replace(saved, looks=(*others, new))
