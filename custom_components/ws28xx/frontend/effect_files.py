"""Reads, saves and deletes effects' files for the editor. Everything here blocks."""

import unicodedata
from pathlib import Path

from homeassistant.util.file import write_utf8_file

from ..effects import EffectError
from ..effects.catalog import Catalog, compile_for, files_in, is_fit_name, load_catalog, read_source
from ..effects.decoding import EFFECT_SUFFIX, decode, display_name
from ..effects.limits import MAX_FILES, MAX_NAME_LENGTH
from ..effects.names import is_reserved, key_of, tidy
from ..problems import invalid

# These would lead out of the folder, or are refused by some system that a backup may go to.
_NOT_IN_NAMES = frozenset('/\\:*?"<>|')
# Symbols, and characters newer than Python's table of them.
_EMOJI_CATEGORIES = frozenset({"So", "Cn"})


def read(path: Path) -> str:
    try:
        return decode(read_source(path), path.name)
    except EffectError as error:
        raise invalid("effect_file_failed", problem=str(error)) from error


def save(folder: Path, name: str, source: str, *, overwrite: bool) -> str:
    """Save an effect and return the name that it has. Raises EffectError if it does not compile."""
    path = folder / file_name(name, EFFECT_SUFFIX)
    # Read afresh, since someone may have put files there since the last reload.
    catalog = load_catalog(folder)
    effect = compile_for(catalog.palettes, source, path.name)
    if key_of(effect.name) != key_of(display_name(path.name)):
        raise invalid("effect_named_otherwise", name=effect.name)
    old = _own_file(folder, catalog, effect.name)
    if old and key_of(display_name(old.name)) == key_of(effect.name):
        path = old
    replaced = sorted({each.name for each in (old, path) if each and each.exists()})
    if not replaced and len(files_in(folder, EFFECT_SUFFIX)) >= MAX_FILES:
        raise invalid("too_many_effect_files", most=str(MAX_FILES))
    if not overwrite and replaced:
        raise invalid("effect_exists", files=", ".join(replaced))
    if not overwrite and catalog.effects.find(effect.name):
        raise invalid("effect_is_built_in", name=effect.name)
    folder.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(path), decode(source, path.name))
    if old and old != path:
        old.unlink()
    return effect.name if effect.names_itself else display_name(path.name)


def delete(folder: Path, name: str) -> None:
    if (path := _own_file(folder, load_catalog(folder), name)) is None:
        raise invalid("not_your_effect", name=name)
    path.unlink()


def _own_file(folder: Path, catalog: Catalog, name: str) -> Path | None:
    effect = catalog.effects.find(name)
    path = catalog.files[effect.name] if effect else None
    return path if path and path.parent == folder else None


def file_name(name: str, suffix: str) -> str:
    name = tidy(name)
    if (
        not is_fit_name(name)
        or not (name[0].isalnum() or unicodedata.category(name[0]) in _EMOJI_CATEGORIES)
        or not _NOT_IN_NAMES.isdisjoint(name)
        or len(name) > MAX_NAME_LENGTH
    ):
        raise invalid("bad_effect_name", most=str(MAX_NAME_LENGTH))
    if is_reserved(name):
        raise invalid("effect_name_taken", name=name)
    return name.replace(" ", "_") + suffix
