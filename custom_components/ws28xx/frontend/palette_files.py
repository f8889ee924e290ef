"""Saves and deletes palettes' files for the palette editor. Everything here blocks."""

from pathlib import Path

from homeassistant.util.file import write_utf8_file

from ..effects.catalog import files_in, load_catalog
from ..effects.decoding import PALETTE_SUFFIX, display_name
from ..effects.limits import MAX_FILES
from ..effects.names import key_of
from ..problems import invalid
from .effect_files import file_name


def save(folder: Path, name: str, source: str, *, overwrite: bool) -> str:
    """Save a palette and return the name that it has."""
    path = folder / file_name(name, PALETTE_SUFFIX)
    if old := _own_file(folder, name):
        if not overwrite:
            raise invalid("effect_exists", files=old.name)
        path = old
    elif len(files_in(folder, PALETTE_SUFFIX)) >= MAX_FILES:
        raise invalid("too_many_palette_files", most=str(MAX_FILES))
    elif not overwrite and (built_in := load_catalog().palettes.find(name)):
        raise invalid("palette_is_built_in", name=built_in.name)
    folder.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(path), source)
    return display_name(path.name)


def delete(folder: Path, name: str) -> None:
    if (path := _own_file(folder, name)) is None:
        raise invalid("not_your_palette", name=name)
    path.unlink()


def _own_file(folder: Path, name: str) -> Path | None:
    files = files_in(folder, PALETTE_SUFFIX)
    return next((path for path in files if key_of(display_name(path.name)) == key_of(name)), None)
