"""All effects and palettes: the built-in ones, and those in a user's folder."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from ..protocol import MAX_LABEL_BYTES, label
from .compile_cache import remembering
from .compiler import MATRIX_TAG, Effect, compile_effect
from .decoding import EFFECT_SUFFIX, PALETTE_SUFFIX, decode, suffix_of
from .errors import EffectError, did_you_mean, quoted
from .limits import MAX_FILE_BYTES, MAX_FILES
from .names import Index, Named, is_ordinary, is_reserved, key_of
from .palettes import Palette, parse_palette
from .stub import LIBRARY

# All that the built-in effects use. A user's effect may have others.
TAGS = (
    "calm",
    "lively",
    "colorful",
    "chase",
    "twinkle",
    "nature",
    "fire",
    "holiday",
    "still",
    "signal",
    MATRIX_TAG,
)

_compile_once = remembering(compile_effect)
_parse_once = remembering(parse_palette)


@dataclass(frozen=True)
class Catalog:
    """What loaded, and why the rest did not."""

    effects: Index[Effect]
    palettes: Index[Palette]
    errors: tuple[EffectError, ...]
    # The file of each effect, by its name.
    files: dict[str, Path]

    def effect_called(self, name: str) -> Effect | None:
        """Find an effect by its name or else by an alias. `effects.find` takes no alias."""
        return self.effects.find(name) or self._by_alias.get(key_of(name))

    def tagged(self, tag: str) -> list[Effect]:
        return [effect for effect in self.effects if key_of(tag) in map(key_of, effect.tags)]

    @property
    def tags(self) -> list[str]:
        """The tags in use: the built-in ones in their order, and then the user's own."""
        used = {key_of(tag): tag for effect in self.effects for tag in effect.tags}
        return [tag for tag in TAGS if used.pop(tag, None)] + sorted(used.values())

    @cached_property
    def for_matrices(self) -> frozenset[str]:
        """The names of the effects that only a matrix or a map is offered."""
        return frozenset(effect.name for effect in self.effects if effect.is_matrix)

    @cached_property
    def _by_alias(self) -> dict[str, Effect]:
        # The user's own come last, so that they win.
        effects = sorted(self.effects, key=lambda each: self.files[each.name].parent != LIBRARY)
        return {key_of(alias): effect for effect in effects for alias in effect.aliases}


def load_catalog(folder: Path | None = None) -> Catalog:
    """Read and compile. A user's file replaces a built-in one of the same name.

    So a release that adds an effect never takes a name away from anyone.
    """
    return _built_in() if folder is None else _extend(_built_in(), folder)


def compile_for(palettes: Index[Palette], source: bytes | str, filename: str) -> Effect:
    """Compile an effect, and check its name and its palette's. Raises EffectError."""
    return _check_effect(palettes, compile_effect(source, filename), source, filename)


def is_fit_name(name: str) -> bool:
    """Return whether a list can show it, a person can type it and a node can keep it."""
    return bool(key_of(name)) and is_ordinary(name) and label(name) == name


def _check_effect(
    palettes: Index[Palette], effect: Effect, source: bytes | str, filename: str
) -> Effect:
    _check_name(effect, filename)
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
    # Editors and macOS leave hidden files beside the real ones.
    paths = (path for path in folder.glob("[!._]*") if suffix_of(path.name) == suffix)
    return sorted(path for path in paths if path.is_file())


@cache
def _built_in() -> Catalog:
    return _extend(Catalog(Index(), Index(), (), {}), LIBRARY)


def _extend(base: Catalog, folder: Path) -> Catalog:
    errors = list(base.errors)

    def parse(source: bytes, filename: str) -> Palette:
        return _check_name(_parse_once(source, filename), filename)

    def compile_file(source: bytes, filename: str) -> Effect:
        return _check_effect(palettes, _compile_once(source, filename), source, filename)

    palettes = _index(base.palettes, _load(folder, PALETTE_SUFFIX, parse, errors))
    effects = _load(folder, EFFECT_SUFFIX, compile_file, errors)
    files = base.files | {effect.name: path for path, effect in effects.items()}
    return Catalog(_index(base.effects, effects), palettes, tuple(errors), files)


def _index[T: Named](base: Index[T], loaded: dict[Path, T]) -> Index[T]:
    # Version 0.1.0 called glow.py.TXT "Glow.py", and a look or a script may still do so.
    aliases = {path.stem: thing for path, thing in loaded.items() if path.suffix.lower() == ".txt"}
    return Index([*base, *loaded.values()], aliases)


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
            thing = parse(read_source(path), path.name)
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
    if not is_fit_name(name):
        message = f"Use a name of ordinary characters that takes at most {MAX_LABEL_BYTES} bytes."
        raise EffectError(filename, 1, 1, message)
    return thing
