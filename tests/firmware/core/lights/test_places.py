"""Lights on matrices and maps. They are held to the records' cells, and to plain strips."""

import math
import random
from dataclasses import replace

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    Axis,
    Cell,
    Corner,
    LightCommand,
    LongStrip,
    Map,
    Matrix,
    Pixels,
    Rectangle,
    Run,
    Segment,
    Wipe,
    WipeStyle,
    Wiring,
)
from tests import ddp
from tests.layouts import BLUE, DARK, GREEN, RED, asset, item, layout, playlist, rgb, shaped, strip
from ws28xx_sim.core import Core

STRIP, PART, OTHER = 1, 2, 3
SNAKE = Wiring(serpentine=True)
PANELS = Matrix(
    width=6,
    height=4,
    wiring=Wiring(corner=Corner.BOTTOM_LEFT, columns=True, serpentine=True),
    panels_across=2,
    panels_down=2,
    panel_wiring=SNAKE,
    turned=True,
)
# Every place has a colour of its own, which depends on the length too.
CONFETTI = asset("rgb(frac(i * 0.37), frac(i * 0.11 + n * 0.13), 0.3 + x / 2)")
PLACES = asset("def pixel(x, y, z):\n    return rgb(x, y, z)\n")
SIZE = asset("def pixel(width, height):\n    return rgb(width / 8, height / 8, 0)\n")


@pytest.fixture(scope="module")
def plain():
    with Core() as core:
        yield core


def show(core, *commands, wait=0.1, channels=3):
    for command in commands:
        core.set_light(command)
    last = {frame.pin: frame.data for frame in core.run(wait)}
    data = b"".join(last[each.pin] for each in core.layout.strips[0].outputs)
    return list(zip(*[iter(data)] * channels, strict=True))


def run(effect, light=STRIP, **fields):
    return LightCommand(light=light, on=True, effect=effect, transition_ms=0, **fields)


def lit(color, light=STRIP, **fields):
    return LightCommand(light=light, on=True, color=rgb(color), **fields)


def on_a_strip(plain, pixels, effect=CONFETTI, **turned):
    segments = (Segment(id=PART, first=0, pixels=pixels, **turned),)
    plain.set_layout(layout(replace(strip(pixels=pixels, order="RGB"), segments=segments)))
    return show(plain, run(effect, PART))


def any_matrix(dice):
    def wiring():
        columns, serpentine = dice.random() < 0.5, dice.random() < 0.5
        return Wiring(corner=dice.choice(list(Corner)), columns=columns, serpentine=serpentine)

    across, down = dice.randint(1, 3), dice.randint(1, 3)
    return Matrix(
        width=across * dice.randint(1, 7),
        height=down * dice.randint(1, 5),
        wiring=wiring(),
        panels_across=across,
        panels_down=down,
        panel_wiring=wiring(),
        turned=dice.random() < 0.5,
    )


def any_rectangle(dice, matrix):
    left, right = sorted(dice.sample(range(matrix.width + 1), 2))
    top, bottom = sorted(dice.sample(range(matrix.height + 1), 2))
    return Rectangle(left=left, top=top, width=right - left, height=bottom - top)


def test_a_matrix_effect_draws_one_picture_however_the_matrix_is_wired(core, plain):
    dice = random.Random(1)
    picture = asset("def pixel(x, y, i):\n    return rgb(x, y, frac(i * 0.37))\n")
    for matrix in (any_matrix(dice) for _ in range(40)):
        plain.set_layout(layout(shaped(Matrix(width=matrix.width, height=matrix.height))))
        in_rows = show(plain, run(picture))
        core.set_layout(layout(shaped(matrix)))
        assert show(core, run(picture)) == [
            in_rows[y * matrix.width + x] for x, y, _ in matrix.cells
        ]


TREE = Map.of_points(
    [(math.cos(k) * k / 9, k / 4, math.sin(k) * k / 9) if k % 7 else None for k in range(70)]
)


@pytest.mark.parametrize("shape", [PANELS, TREE], ids=["matrix", "map"])
def test_a_matrix_effect_gets_each_pixels_place(core, shape):
    core.set_layout(layout(shaped(shape)))
    sides = shape.width, shape.height, shape.depth
    brighter = asset("def pixel(x, y, z):\n    return rgb(0.5 + x / 2, 0.5 + y / 2, 0.5 + z / 2)\n")
    for point, shown in zip(shape.points, show(core, run(brighter)), strict=True):
        places = [(each + 0.5) / side for each, side in zip(point or (), sides, strict=False)]
        light = [255 * (0.5 + place / 2) ** 2.2 for place in places]
        assert shown == pytest.approx(light or DARK, abs=1.5)


def test_a_matrix_runs_across_joined_outputs(core):
    whole = shaped(PANELS)
    core.set_layout(layout(whole))
    expected = show(core, run(PLACES))
    first, second = (CHIPS["ws2815"].output(pin, n, order="RGB") for pin, n in ((4, 10), (13, 14)))
    core.set_layout(layout(replace(whole, outputs=(first, replace(second, reversed=True)))))
    assert show(core) == expected[:10] + expected[:9:-1]


@pytest.mark.parametrize(
    "axis", [Axis.RIGHT, Axis.LEFT, Axis.DOWN, Axis.UP, Axis.WIRING], ids=lambda axis: axis.name
)
def test_a_rectangle_is_a_strip_laid_along_its_axis(core, plain, axis):
    dice = random.Random(axis.value)
    wide = Matrix(width=150, height=3, wiring=SNAKE)
    for matrix in (wide, wide, *(any_matrix(dice) for _ in range(15))):
        box = any_rectangle(dice, matrix)
        turned = {"reversed": dice.random() < 0.5, "mirrored": dice.random() < 0.5}
        core.set_layout(layout(shaped(matrix, Segment(id=PART, rectangle=box, **turned))))
        inside = matrix.pixels_in(box)
        length, place_of = {
            Axis.RIGHT: (box.width, lambda x, y, k, box=box: x - box.left),
            Axis.LEFT: (box.width, lambda x, y, k, box=box: -1 - x + box.left),
            Axis.DOWN: (box.height, lambda x, y, k, box=box: y - box.top),
            Axis.UP: (box.height, lambda x, y, k, box=box: -1 - y + box.top),
            Axis.WIRING: (len(inside), lambda x, y, k: k),
        }[axis]
        line = on_a_strip(plain, length, **turned)
        expected = [BLUE] * matrix.pixels
        for k, pixel in enumerate(inside):
            expected[pixel] = line[place_of(*matrix.cells[pixel][:2], k)]
        assert show(core, lit(BLUE), run(CONFETTI, PART, axis=axis)) == expected


@pytest.mark.parametrize("axis", Axis, ids=lambda axis: axis.name)
@pytest.mark.parametrize("effect", [CONFETTI, PLACES], ids=["strip effect", "matrix effect"])
def test_the_background_is_one_picture_around_its_segments(core, axis, effect):
    core.set_layout(layout(shaped(PANELS)))
    expected = show(core, run(effect, axis=axis))
    own = Rectangle(left=1, top=1, width=2, height=2)
    following = Rectangle(left=4, top=0, width=1, height=2)
    segments = (
        Segment(id=PART, rectangle=own),
        Segment(id=OTHER, rectangle=following, dark_when_off=True),
    )
    core.set_layout(layout(shaped(PANELS, *segments)))
    for pixel in PANELS.pixels_in(own):
        expected[pixel] = RED
    assert show(core, lit(RED, PART)) == expected


def test_rings_run_outward_and_inward(core, plain):
    core.set_layout(layout(shaped(Matrix(width=5, height=3))))
    a, b, c = on_a_strip(plain, 3)
    assert show(core, run(CONFETTI, axis=Axis.OUTWARD)) == [
        c,
        b,
        b,
        b,
        c,
        c,
        b,
        a,
        b,
        c,
        c,
        b,
        b,
        b,
        c,
    ]
    assert show(core, run(CONFETTI, axis=Axis.INWARD)) == [
        a,
        b,
        b,
        b,
        a,
        a,
        b,
        c,
        b,
        a,
        a,
        b,
        b,
        b,
        a,
    ]


def circle(radius, pixels):
    turns = (math.tau * (pixel + 0.5) / pixels for pixel in range(pixels))
    return [(radius * math.sin(turn), -radius * math.cos(turn)) for turn in turns]


def test_a_discs_rings_each_have_one_colour_and_the_effect_ends_at_the_last(core, plain):
    counts = 1, 7, 13, 19
    disc = Map.of_points([point for ring, n in enumerate(counts) for point in circle(ring, n)])
    core.set_layout(layout(shaped(disc)))
    colors = on_a_strip(plain, len(counts))
    expected = [color for color, count in zip(colors, counts, strict=True) for _ in range(count)]
    assert show(core, run(CONFETTI, axis=Axis.OUTWARD)) == expected


def test_around_runs_clockwise_from_the_top(core):
    core.set_layout(layout(shaped(Map.of_points(circle(5, 100)))))
    shown = show(core, run(asset("rgb(0.5 + x / 2, 0, 0)"), axis=Axis.AROUND))
    expected = [255 * (0.5 + (pixel + 0.5) / 200) ** 2.2 for pixel in range(100)]
    assert [red for red, _, _ in shown] == pytest.approx(expected, abs=4)


def test_a_matrix_effect_fills_a_rectangle_and_turns_from_left_to_right(core, plain):
    box = Rectangle(left=1, top=1, width=5, height=2)
    in_rows = [PANELS.pixels_at(x, y)[0] for y in (1, 2) for x in range(1, 6)]
    for turned, width, columns in (
        ({}, 5, (0, 1, 2, 3, 4)),
        ({"reversed": True}, 5, (4, 3, 2, 1, 0)),
        ({"mirrored": True}, 3, (0, 1, 2, 1, 0)),
    ):
        core.set_layout(layout(shaped(PANELS, Segment(id=PART, rectangle=box, **turned))))
        plain.set_layout(layout(shaped(Matrix(width=width, height=2))))
        for effect in (PLACES, SIZE):
            alone, shown = show(plain, run(effect)), show(core, run(effect, PART))
            expected = [alone[y * width + x] for y in (0, 1) for x in columns]
            assert [shown[pixel] for pixel in in_rows] == expected


def test_a_segment_of_a_map_fills_the_box_around_its_own_pixels(core, plain):
    cells = [Cell(0, 0), Cell(6, 2), None, Cell(4, 3), Cell(5, 2), Cell(7, 7)]
    sign = Map.of_cells(cells, width=8, height=8)
    core.set_layout(layout(shaped(sign, Segment(id=PART, first=1, pixels=4))))
    a, b, c = on_a_strip(plain, 3)
    assert show(core, lit(RED), run(CONFETTI, PART)) == [RED, c, DARK, a, b, RED]
    a, _, c, d = on_a_strip(plain, 4)
    assert show(core, run(CONFETTI, PART, axis=Axis.WIRING)) == [RED, a, DARK, c, d, RED]


def test_a_hole_stays_dark_under_paint_and_streams(core):
    core.set_layout(layout(shaped(Map.of_cells([Cell(0, 0), None], width=1, height=1))))
    core.set_pixels(Pixels(strip=STRIP, runs=(Run(first=0, pixels=2, color=0xFF0000),)))
    assert show(core) == [RED, DARK]
    core.set_streaming(on=True)
    core.receive(ddp.packet(bytes(GREEN * 2)))
    assert show(core) == [GREEN, DARK]


def test_white_leds_and_cross_fades_are_as_on_a_strip(core, plain):
    matrix = Matrix(width=70, height=2, wiring=SNAKE)
    rgbw = {"chip": "sk6812_rgbw", "order": "RGBW"}
    films = []
    for each, wired in ((core, shaped(matrix, **rgbw)), (plain, strip(pixels=70, **rgbw))):
        each.set_layout(layout(wired))
        show(each, run(CONFETTI), channels=4)
        each.set_light(replace(run(asset("rgb(1, x, x)")), transition_ms=60_000))
        each.skip(30)
        films.append(show(each, wait=0, channels=4))
    assert any(white for *_, white in films[1])
    for (x, _, _), shown in zip(matrix.cells, films[0], strict=True):
        assert shown == pytest.approx(films[1][x], abs=1)


@pytest.mark.parametrize("backwards", [False, True])
def test_a_matrix_is_its_axis_length_of_a_long_strip(core, plain, backwards):
    core.set_layout(layout(shaped(PANELS)))
    long_strip = LongStrip(id=1, first=5, length=20, backwards=backwards)
    line = on_a_strip(plain, 20)[5:9][:: -1 if backwards else 1]
    shown = show(core, run(CONFETTI, axis=Axis.DOWN, long_strip=long_strip))
    assert shown == [line[y] for _, y, _ in PANELS.cells]


@pytest.mark.parametrize(
    "wired",
    [
        shaped(PANELS, Segment(id=PART, rectangle=Rectangle(left=1, width=5, height=3))),
        shaped(TREE, Segment(id=PART, first=30, pixels=9)),
    ],
    ids=["matrix", "map"],
)
def test_the_records_know_a_lights_columns_and_rows(core, wired):
    core.set_layout(layout(wired))
    for segment in (None, *wired.segments):
        pixel = wired.pixels_of(wired.segments[0])[0]
        for axis, length in zip((Axis.RIGHT, Axis.DOWN), wired.size_of(segment), strict=True):
            check = asset(f"rgb(1 if n == {length} else 0, 0, 0)")
            assert show(core, run(check, PART if segment else STRIP, axis=axis))[pixel] == RED


def test_the_axis_outlasts_effects_playlists_and_a_power_cut(core, plain):
    core.set_layout(layout(shaped(PANELS)))
    core.set_light(LightCommand(light=STRIP, axis=Axis.UP))
    assert not core.lights.state_of(STRIP).on
    core.set_light(run(PLACES))
    core.set_light(LightCommand(light=STRIP, playlist=playlist(item(CONFETTI))))
    core.run(2)
    core.reboot()
    assert core.lights.state_of(STRIP).axis is Axis.UP
    line = on_a_strip(plain, 4)
    assert show(core) == [line[3 - y] for _, y, _ in PANELS.cells]


def film_of_wipes(wired, axis, wipe, paint):
    """A strip comes on, an overlay comes on over it, and all goes off with painted pixels."""
    slowly = {"wipe": wipe, "transition_ms": 10_000}
    film = []
    with Core(sanitize=True) as core:
        core.set_layout(layout(wired))
        core.run(0.1)
        for command in (
            replace(run(CONFETTI, axis=axis, speed=0), **slowly),
            lit(GREEN, PART, axis=axis, **slowly),
            LightCommand(light=STRIP, on=False, **slowly),
        ):
            if not command.on:
                runs = tuple(Run(first=pixel, pixels=1, color=0xFF0000) for pixel in paint)
                core.set_pixels(Pixels(strip=STRIP, runs=runs))
            core.set_light(command)
            for _ in range(4):
                core.skip(2.6)
                film.append(show(core, wait=0))
    return film


@pytest.mark.parametrize(
    "wipe", [Wipe(style=WipeStyle.FROM_START), Wipe(style=WipeStyle.TO_MIDDLE, steps=5)]
)
@pytest.mark.parametrize("axis", [Axis.RIGHT, Axis.UP], ids=lambda axis: axis.name)
def test_wipes_run_along_the_axis_as_on_a_strip(wipe, axis):
    if axis is Axis.RIGHT:
        matrix = replace(PANELS, width=40)
        places, box = [x for x, _, _ in matrix.cells], Rectangle(left=3, width=35, height=4)
    else:
        matrix = replace(PANELS, height=40)
        places, box = [39 - y for _, y, _ in matrix.cells], Rectangle(top=2, width=6, height=35)
    paint = [pixel for pixel, place in enumerate(places) if place in (1, 20)]
    line = replace(strip(pixels=40, order="RGB"), segments=(Segment(id=PART, first=3, pixels=35),))
    expected = film_of_wipes(line, axis, wipe, (1, 20))
    film = film_of_wipes(shaped(matrix, Segment(id=PART, rectangle=box)), axis, wipe, paint)
    assert len({tuple(frame) for frame in expected}) > 9
    for frame, on_line in zip(film, expected, strict=True):
        # Dim pixels are dithered, each in its own rhythm.
        assert frame == [pytest.approx(on_line[place], abs=1) for place in places]


def test_a_matrix_dissolves_pixel_by_pixel(core):
    core.set_layout(layout(shaped(Matrix(width=8, height=8))))
    wipe = Wipe(style=WipeStyle.DISSOLVE, softness=0)
    shown = show(core, lit(RED, wipe=wipe, transition_ms=1000), wait=0.5)
    assert 24 < shown.count(RED) < 40
    assert sum({RED, DARK} <= set(shown[column::8]) for column in range(8)) > 6
