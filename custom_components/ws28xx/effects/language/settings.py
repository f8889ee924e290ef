"""What an effect says about itself, through effect() and slider()."""

from ..errors import UnplacedError, quoted
from ..extra_colors import NAMES, UNSTATED, ExtraColor
from ..formats import MAX_SLIDERS
from ..graph.curves import Curves
from ..graph.numbers import ONE, Number
from ..limits import MAX_ALIASES, MAX_NAME_LENGTH, MAX_TAGS
from ..names import is_ordinary, is_reserved, key_of, tidy
from ..sliders import Slider, make_slider
from .values import Color, Value, expect, known


class Settings:
    """Collects the calls. Each method is the built-in function of its name."""

    def __init__(self) -> None:
        self.name = ""
        self.palette = ""
        self.flashes = False
        self.tags: tuple[str, ...] = ()
        self.aliases: tuple[str, ...] = ()
        self.extra_colors: tuple[ExtraColor, ...] = UNSTATED
        self.sliders: list[Slider] = []
        self._described = False

    def effect(
        self, _graph: Curves, *, name: str, palette: str, flashes: Number, **more: Value
    ) -> None:
        """Record the effect's description."""
        if self._described:
            raise UnplacedError("The file calls effect() twice. Put everything in one call.")
        self._described = True
        self.name = name and _clean(name)
        self.palette = palette and _clean(palette)
        self.flashes = bool(known(flashes, "effect()").detail)
        self.tags = tuple(tag.lower() for tag in _names(more["tags"], "tags", MAX_TAGS))
        self.aliases = _names(more["aliases"], "aliases", MAX_ALIASES)
        if taken := next(filter(is_reserved, self.aliases), None):
            raise UnplacedError(f"The name {quoted(taken)} is taken. Choose another.")
        self.extra_colors = tuple(
            _extra_color(key, more[key], str(more[f"{key}_label"]), unstated)
            for key, unstated in zip(NAMES, UNSTATED, strict=True)
        )

    def slider(self, graph: Curves, label: str, *figures: Number) -> Number:
        """Add a slider, and return its value."""
        if len(self.sliders) == MAX_SLIDERS:
            raise UnplacedError(f"An effect can have {MAX_SLIDERS} sliders. Make this a number.")
        label = _clean(label)
        if any(label.casefold() == other.label.casefold() for other in self.sliders):
            raise UnplacedError(f"Two sliders are called {quoted(label)}. Rename one.")
        exact = tuple(known(figure, "slider()").detail for figure in figures)
        slider, value = make_slider(graph, len(self.sliders), label, exact)
        self.sliders.append(slider)
        return value


def _extra_color(key: str, default: Value, label: str, unstated: ExtraColor) -> ExtraColor:
    levels = unstated.levels
    if default is not None:
        channels = expect(default, Color, f"{quoted(key)} of effect()").channels
        if any(channel.constant is None for channel in channels):
            raise UnplacedError(f'Give {key} a fixed colour, such as RED or hex_color("#ff8800").')
        levels = tuple(min(max(channel.low, 0), ONE) for channel in channels)
    return ExtraColor(label and _clean(label), levels)


def _names(given: Value, key: str, most: int) -> tuple[str, ...]:
    """Take a list of texts, or one text, and drop any that is there twice."""
    items = given if isinstance(given, tuple) else (given,)
    if len(items) > most:
        raise UnplacedError(f"An effect can have {most} {key}. Remove the rest.")
    names = (_clean(expect(item, str, f"{quoted(key)} of effect()")) for item in items)
    return tuple({key_of(name): name for name in names if key_of(name)}.values())


def _clean(name: str) -> str:
    name = tidy(name)
    if not 0 < len(name) <= MAX_NAME_LENGTH or not is_ordinary(name):
        raise UnplacedError(f"Use a name of 1 to {MAX_NAME_LENGTH} ordinary characters.")
    return name
