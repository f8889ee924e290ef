"""What an effect says about itself, through effect() and slider()."""

from ..errors import UnplacedError, quoted
from ..formats import MAX_SLIDERS
from ..graph.curves import Curves
from ..graph.numbers import Number
from ..limits import MAX_NAME_LENGTH
from ..names import is_ordinary, tidy
from ..sliders import Slider, make_slider
from .values import known


class Settings:
    """Collects the calls. Each method is the built-in function of its name."""

    def __init__(self) -> None:
        self.name = ""
        self.palette = ""
        self.flashes = False
        self.sliders: list[Slider] = []
        self._described = False

    def effect(self, _graph: Curves, *, name: str, palette: str, flashes: Number) -> None:
        """Record the effect's description."""
        if self._described:
            raise UnplacedError("The file calls effect() twice. Put everything in one call.")
        self._described = True
        self.name = name and _clean(name)
        self.palette = palette and _clean(palette)
        self.flashes = bool(known(flashes, "effect()").detail)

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


def _clean(name: str) -> str:
    name = tidy(name)
    if not 0 < len(name) <= MAX_NAME_LENGTH or not is_ordinary(name):
        raise UnplacedError(f"Use a name of 1 to {MAX_NAME_LENGTH} ordinary characters.")
    return name
