"""The questions that find a matrix's wiring, and the pixels that each of them lights."""

from collections.abc import Generator
from dataclasses import dataclass, replace

from ....protocol import Corner, Matrix, Wiring

_CORNERS = tuple(each.name.lower() for each in Corner)
_WAYS = "in_a_row", "in_a_column"
_TURNS = "next_to_green", "at_far_end"
_TURNED = "same_corner", "opposite_corner"


@dataclass(frozen=True)
class Question:
    """Its id is its step's. The ranges count along the wire."""

    id: str
    answers: tuple[str, ...]
    green: range
    red: range = range(0)


type _Asking[T] = Generator[Question, str, T]


def next_step(size: Matrix, answers: list[str]) -> Question | Matrix:
    """Return the question that follows these answers, or the matrix that they describe."""
    asking = _find_matrix(size)
    try:
        question = next(asking)
        for answer in answers:
            question = asking.send(answer)
    except StopIteration as end:
        found: Matrix = end.value
        return found
    return question


def _find_matrix(size: Matrix) -> _Asking[Matrix]:
    across, down = size.panels_across, size.panels_down
    width, height = size.width // across, size.height // down
    wiring = yield from _find_wiring("pixel", width, height, 1)
    panels = yield from _find_wiring("panel", across, down, width * height)
    if across * down == 1:
        return replace(size, wiring=wiring)
    if 1 in (across, down):
        # So that each panel is a line of its own, and every other one can be upside down.
        panels = replace(panels, columns=down == 1)
    second_line = (down if panels.columns else across) * width * height
    red = range(second_line, second_line + 1)
    turned = (yield Question("panel_turned", _TURNED, range(1), red)) == _TURNED[1]
    return replace(size, wiring=wiring, panel_wiring=panels, turned=turned)


def _find_wiring(kind: str, width: int, height: int, pixels: int) -> _Asking[Wiring]:
    """Ask about a grid of pixels or of panels, which each have so many `pixels`."""

    def lit(index: int) -> range:
        return range(index * pixels, (index + 1) * pixels)

    if width * height == 1:
        return Wiring()
    corner = Corner[(yield Question(f"{kind}_corner", _CORNERS, lit(0))).upper()]
    if 1 in (width, height):
        return Wiring(corner=corner, columns=width == 1)
    columns = (yield Question(f"{kind}_way", _WAYS, lit(0), lit(1))) == _WAYS[1]
    second_line = lit(height if columns else width)
    serpentine = (yield Question(f"{kind}_turn", _TURNS, lit(0), second_line)) == _TURNS[1]
    return Wiring(corner=corner, columns=columns, serpentine=serpentine)
