"""Finding the effect or palette that someone means, when they say only roughly its name."""

import difflib
import re
from collections.abc import Collection, Sequence

from ..effects.names import key_of
from ..looks.collection import EffectCollection, nearest
from ..protocol import MAX_LABEL_BYTES

# Near enough for "theater chase" or "candles", which speech recognition may well give.
_SAME_SPELLING = 0.88
_SHORTEST_PART = 3
_PADDING = re.compile(r"^(the|an?|my)\b|\b(effect|palette)$")


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def names_meant(said: str, names: Sequence[str]) -> list[str]:
    """Return the names that fit best: one if it is clear, and none if nothing is close."""
    plain = _without_padding(said)
    return _whole(said, names) or _holding(plain, names) or _spelt_like(plain, names)


def effects_meant(
    said: str,
    collection: EffectCollection,
    others: Collection[str] = (),
    *,
    has_matrix: bool = False,
) -> list[str]:
    """Try whole names, then other names, then tags, and only then parts of names.

    With no matrix to show it on, a matrix effect is never a guess.
    """
    names, plain = [*collection.names, *others], _without_padding(said)
    other_names = _other_names(collection)
    by_other_name = _whole(said, list(other_names))
    if meant := _whole(said, names) or [
        *dict.fromkeys(map(other_names.__getitem__, by_other_name))
    ]:
        return meant
    tagged = {each.name for each in collection.catalog.tagged(_american(" ".join(plain)))}
    if not has_matrix:
        names = collection.for_strips(names)
        other_names = {alias: name for alias, name in other_names.items() if name in names}
        tagged.intersection_update(names)
    meant = [name for name in collection.listed if name in tagged] or names_meant(said, names)
    # Of Lava lamp and Lava flow, "lava" is the one whose own palette is Lava.
    in_that_palette = [
        name
        for name in meant
        if (effect := collection.catalog.effects.find(name))
        and words_of(effect.palette or "") == plain
    ]
    return (
        in_that_palette
        or meant
        or [other_names[each] for each in _spelt_like(plain, list(other_names))]
    )


def short_names(collection: EffectCollection) -> dict[str, str]:
    """Return the effects by their other names, and by a palette's, as Lava lamp goes by "lava"."""
    meant = {name: effects_meant(name, collection) for name in collection.catalog.palettes.names}
    by_palette = {name: effects[0] for name, effects in meant.items() if len(effects) == 1}
    return by_palette | _other_names(collection)


def suggestions(said: str, names: list[str]) -> str:
    """Return names to try: those that share a word with what was said, or else the nearest."""
    related = {name: None for word in _without_padding(said) for name in _holding([word], names)}
    return nearest(said, list(related) or names)


def _other_names(collection: EffectCollection) -> dict[str, str]:
    """Return the effect behind each alias, unless a look has taken that effect's name."""
    catalog = collection.catalog
    return {
        alias: effect.name
        for effect in catalog.effects
        for alias in effect.aliases
        if catalog.effect_called(alias) is effect and not collection.looks.find(effect.name)
    }


def _whole(said: str, names: Sequence[str]) -> list[str]:
    key = key_of(said)
    return (
        [name for name in names if key_of(name) == key]
        or _same_letters(words_of(said), names)
        or _same_letters(_without_padding(said), names)
    )


def _american(text: str) -> str:
    return text.replace("colour", "color")


def _without_padding(said: str) -> list[str]:
    return words_of(_PADDING.sub("", said.strip().lower()))


def _same_letters(words: list[str], names: Sequence[str]) -> list[str]:
    letters = "".join(words)
    return [name for name in names if letters and "".join(words_of(name)) == letters]


def _holding(words: list[str], names: Sequence[str]) -> list[str]:
    """Return the names that have these as whole words, or else as a word's start or its end."""
    part = " ".join(words)
    if len(part) < _SHORTEST_PART:
        return []
    spaced = {name: f" {' '.join(words_of(name))} " for name in names}
    for wanted in (f" {part} ", f" {part}", f"{part} "):
        if found := [name for name, text in spaced.items() if wanted in text]:
            return found
    return []


def _spelt_like(words: list[str], names: Sequence[str]) -> list[str]:
    by_letters = {"".join(words_of(name)): name for name in names}
    letters = "".join(words)[:MAX_LABEL_BYTES]
    close = difflib.get_close_matches(letters, by_letters, n=1, cutoff=_SAME_SPELLING)
    return [by_letters[each] for each in close if letters]
