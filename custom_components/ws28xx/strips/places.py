"""Shapes and segments' places in signs that need no translation. People count from 1."""

from ..protocol import Segment, Shape


def size_text(shape: Shape) -> str:
    sides = shape.width, shape.height, *([shape.depth] if shape.depth > 1 else [])
    return " \N{MULTIPLICATION SIGN} ".join(map(str, sides))


def place_text(segment: Segment, dash: str = "\N{EN DASH}") -> str:
    def span(first: int, count: int) -> str:
        return f"{first + 1}{dash}{first + count}"

    if area := segment.rectangle:
        return f"x {span(area.left, area.width)}, y {span(area.top, area.height)}"
    return span(segment.first, segment.pixels)
