"""What a matrix, a map and groups cost in instructions and in memory."""

from collections.abc import Iterator
from dataclasses import replace

from custom_components.ws28xx.effects import compile_effect
from custom_components.ws28xx.effects.assets import effect_asset
from custom_components.ws28xx.protocol import (
    Asset,
    Axis,
    Cell,
    Layout,
    LightCommand,
    Map,
    Matrix,
    Picture,
    Strip,
    Wipe,
    WipeStyle,
    Wiring,
)
from custom_components.ws28xx.signs.text import picture_of_text
from ws28xx_sim.core import Core

from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PINS, built_in, start_effect, strips

_MOST_MAP_BYTES = 6
_SNAKE = Wiring(serpentine=True)
_MATRIX = Matrix(width=64, height=32, wiring=_SNAKE)
_PIXELS = _MATRIX.pixels
_PLACES = "def pixel(x, y):\n    return rgb(x, y, 0)\n"
_WIPE_MS = 60_000
_NEXT_FRAME = 0.11


def measure(*, quick: bool) -> Iterator[Figure]:
    plain = strips(PINS[:1], _PIXELS).strips[0]
    matrix = replace(plain, matrix=_MATRIX)
    grid = replace(plain, map=Map.of_cells(_MATRIX.cells, width=64, height=32))
    cells = [Cell(pixel % 127, pixel % 128, pixel % 64) for pixel in range(_PIXELS)]
    tree = replace(plain, map=Map.of_cells(cells, width=127, height=128, depth=64))
    yield from _memory(plain, matrix, {"a flat map": grid, "the largest kind of map": tree})

    rainbow = start_effect("Rainbow")
    places = replace(rainbow, effect=effect_asset(compile_effect(_PLACES, "places.py"), built_in()))
    on_a_strip = _instructions(plain, rainbow)
    yield Figure("Rainbow on a plain strip, instructions a pixel", on_a_strip)
    across = _instructions(matrix, rainbow)
    yield Figure("Rainbow across a matrix, instructions a pixel", across, at_most=round(on_a_strip))
    if quick:
        return
    panels = replace(_MATRIX, wiring=replace(_SNAKE, columns=True), panels_across=8, panels_down=4)
    wiping = replace(rainbow, wipe=Wipe(style=WipeStyle.FROM_START), transition_ms=_WIPE_MS)
    text = Asset(picture=picture_of_text("The washing is done. " * 12, 64, 32))
    photo = Picture(
        width=64, height=32, bits=8, colors=bytes(range(256)) * 3, dots=bytes(range(256)) * 8
    )
    for case, strip, command in (
        ("Rainbow across 32 panels", replace(plain, matrix=panels), rainbow),
        ("Rainbow around a matrix", matrix, replace(rainbow, axis=Axis.AROUND)),
        ("Rainbow along a matrix's wiring", matrix, replace(rainbow, axis=Axis.WIRING)),
        ("Rainbow wiping across a matrix", matrix, wiping),
        ("Rainbow across a map", grid, rainbow),
        ("Rainbow around a map", grid, replace(rainbow, axis=Axis.AROUND)),
        ("Rainbow in groups of three", replace(plain, grouping=3), rainbow),
        ("x and y as a colour on a matrix", matrix, places),
        ("x and y as a colour on a map", grid, places),
        ("Scrolling text on a matrix", matrix, replace(rainbow, effect=text)),
        ("A picture on a matrix", matrix, replace(rainbow, effect=Asset(picture=photo))),
    ):
        yield Figure(f"{case}, instructions a pixel", _instructions(strip, command))


def _memory(plain: Strip, matrix: Strip, maps: dict[str, Strip]) -> Iterator[Figure]:
    without = _heap_bytes(plain)
    small = strips(PINS[:1], 256).strips[0]
    for_large = _heap_bytes(matrix) - without
    for_small = _heap_bytes(replace(small, matrix=replace(_MATRIX, width=32, height=8)))
    growth = (for_large - for_small + _heap_bytes(small)) / (_PIXELS - small.pixels)
    # Not 0, since the allocator rounds.
    yield Figure("a matrix, bytes a pixel more", growth, at_most=0.05)
    yield Figure("a matrix, bytes more", for_large)
    for name, strip in maps.items():
        each = (_heap_bytes(strip) - without) / _PIXELS
        yield Figure(f"{name}, bytes a pixel more", each, at_most=_MOST_MAP_BYTES)
    one = strips(PINS[:1], 1).strips[0]
    point = replace(one, map=Map.of_cells([Cell(0, 0)], width=1, height=1))
    yield Figure("a map of one pixel, bytes more", _heap_bytes(point) - _heap_bytes(one))


def _heap_bytes(strip: Strip) -> int:
    """All that the node holds while it runs the strip, with the text of its reports."""
    with Core() as core:
        core.request("symbols", 0)
        core.set_layout(Layout(strips=(strip,)))
        core.set_light(start_effect("Rainbow"))
        core.run(1)
        return int(core.request("report")["heap"])


def _instructions(strip: Strip, command: LightCommand) -> float:
    node = EmulatedNode()
    node.boot(Layout(strips=(strip,)))
    node.set_light(command)
    # After a pause a save or a report is due, which is no part of a frame.
    node.tick(_WIPE_MS / 2000)
    sent, instructions = node.tick(_NEXT_FRAME)
    if sent != 1:
        raise RuntimeError("the node drew no frame")
    return instructions / _PIXELS
