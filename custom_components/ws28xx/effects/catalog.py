"""All effects and palettes: the built-in ones, and those in a user's folder."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..protocol import MAX_LABEL_BYTES, label
from .compiler import Effect, compile_effect
from .decoding import decode
from .errors import EffectError, did_you_mean, quoted
from .limits import MAX_FILE_BYTES, MAX_FILES
from .names import Index, Named, is_reserved, key_of
from .palettes import Palette, parse_palette
from .stub import LIBRARY

EFFECT_SUFFIX = ".py"
PALETTE_SUFFIX = ".palette"


@dataclass(frozen=True)
class Catalog:
    """What loaded, and why the rest did not."""

    effects: Index[Effect]
    palettes: Index[Palette]
    errors: tuple[EffectError, ...]
    # The file of each effect, by its name.
    files: dict[str, Path]


def load_catalog(folder: Path | None = None) -> Catalog:
    """Read and compile. A user's file replaces a built-in one of the same name.

    So a release that adds an effect never takes a name away from anyone.
    """
    return _built_in() if folder is None else _extend(_built_in(), folder)


def compile_for(palettes: Index[Palette], source: bytes | str, filename: str) -> Effect:
    """Compile an effect, and check its name and its palette's. Raises EffectError."""
    effect = _check_name(compile_effect(source, filename), filename)
    if effect.palette is None or palettes.find(effect.palette):
        return effect
    lines = enumerate(decode(source, filename).split("\n"), 1)
    places = (
        (number, line.find(effect.palette) + 1)
        for number, line in lines
        if "palette" in line and effect.palette in line
    )
    advice = did_you_mean(effect.palette, palettes.names, "Choose one from a light's Palette list.")
    message = f"There is no palette {quoted(effect.palette)}. {advice}"
    raise EffectError(filename, *next(places, (1, 1)), message)


def read_source(path: Path) -> bytes:
    """Read no more of a file than it takes to see that it is too long. Raises EffectError."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise EffectError(path.name, 1, 1, f"It cannot be read: {error.strerror}.") from error


def files_in(folder: Path, suffix: str) -> list[Path]:
    # Editors and macOS leave hidden files beside the real ones, and Notepad adds .txt to a name.
    return sorted(
        path
        for path in folder.glob("[!._]*")
        if path.name.lower().removesuffix(".txt").endswith(suffix) and path.is_file()
    )


@cache
def _built_in() -> Catalog:
    return _extend(Catalog(Index(), Index(), (), {}), LIBRARY)


def _extend(base: Catalog, folder: Path) -> Catalog:
    errors = list(base.errors)

    def parse(source: bytes, filename: str) -> Palette:
        return _check_name(parse_palette(source, filename), filename)

    palettes = Index([*base.palettes, *_load(folder, PALETTE_SUFFIX, parse, errors).values()])
    effects = _load(folder, EFFECT_SUFFIX, lambda *file: compile_for(palettes, *file), errors)
    files = base.files | {effect.name: path for path, effect in effects.items()}
    return Catalog(Index([*base.effects, *effects.values()]), palettes, tuple(errors), files)


def _load[T: Named](
    folder: Path, suffix: str, parse: Callable[[bytes, str], T], errors: list[EffectError]
) -> dict[Path, T]:
    paths = files_in(folder, suffix)
    if len(paths) > MAX_FILES:
        message = f"A folder can have {MAX_FILES} {suffix} files. Remove some."
        errors.append(EffectError(paths[MAX_FILES].name, 1, 1, message))
    loaded: dict[Path, T] = {}
    owners: dict[str, Path] = {}
    for path in paths[:MAX_FILES]:
        try:
            thing = parse(read_source(path), path.stem if path.suffix == ".txt" else path.name)
        except EffectError as error:
            errors.append(error)
            continue
        if (owner := owners.setdefault(key_of(thing.name), path)) == path:
            loaded[path] = thing
        else:
            message = f"{owner.name} already has the name {quoted(thing.name)}. Rename one of them."
            errors.append(EffectError(path.name, 1, 1, message))
    return loaded


def _check_name[T: Named](thing: T, filename: str) -> T:
    name = thing.name
    if is_reserved(name):
        raise EffectError(filename, 1, 1, f"The name {quoted(name)} is taken. Choose another.")
    if not key_of(name) or not name.isprintable() or label(name) != name:
        message = f"Use a name of ordinary characters that takes at most {MAX_LABEL_BYTES} bytes."
        raise EffectError(filename, 1, 1, message)
    return thing
