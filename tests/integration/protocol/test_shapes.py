"""Matrices and maps as records. tests/firmware/core/lights/test_places.py holds them to a node."""

import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from custom_components.ws28xx.protocol import (
    MAX_MAP_POINTS,
    Cell,
    Corner,
    Map,
    Matrix,
    Rectangle,
    Segment,
    Wiring,
)
from tests.layouts import strip

SNAKE = Wiring(serpentine=True)


def drawn(shape):
    rows = ([shape.pixels_at(x, y) for x in range(shape.width)] for y in range(shape.height))
    return " / ".join(" ".join(f"{at[0]:x}" if at else "." for at in row) for row in rows)


@pytest.mark.parametrize(
    ("matrix", "picture"),
    [
        (Matrix(width=3, height=2), "0 1 2 / 3 4 5"),
        (Matrix(width=3, height=2, wiring=SNAKE), "0 1 2 / 5 4 3"),
        (
            Matrix(
                width=3, height=2, wiring=replace(SNAKE, corner=Corner.BOTTOM_RIGHT, columns=True)
            ),
            "5 2 1 / 4 3 0",
        ),
        (
            Matrix(width=4, height=4, panels_across=2, panels_down=2),
            "0 1 4 5 / 2 3 6 7 / 8 9 c d / a b e f",
        ),
        (
            Matrix(
                width=4, height=4, panels_across=2, panels_down=2, panel_wiring=SNAKE, turned=True
            ),
            "0 1 4 5 / 2 3 6 7 / f e b a / d c 9 8",
        ),
    ],
)
def test_a_matrix_has_its_pixels_where_its_wiring_puts_them(matrix, picture):
    assert drawn(matrix) == picture
    assert Matrix.decode(matrix.encode()) == matrix


def test_a_map_has_holes_and_empty_cells():
    made = Map.of_cells([Cell(2, 1), None, Cell(0, 0)], width=3, height=2)
    assert drawn(Map.decode(made.encode())) == "2 . . / . . 0"
    assert made.cells == ((2, 1, 0), None, (0, 0, 0))


def test_coordinates_on_a_grid_keep_it_in_any_unit():
    made = Map.of_points([(-10 + 2.5 * x, 7 + 2.5 * y) for y in range(2) for x in (2, 1, 0)])
    assert (drawn(made), made.fineness) == ("2 1 0 / 5 4 3", 0)


def test_a_ring_stays_round_and_its_cells_are_a_pixel_apart():
    turns = [math.tau * pixel / 24 for pixel in range(24)]
    ring = Map.of_points([(40 * math.cos(turn), 40 * math.sin(turn)) for turn in turns])
    assert (ring.width, ring.height, ring.depth) == (9, 9, 1)
    radii = [math.dist(point, (4, 4, 0)) for point in ring.points]
    assert radii == pytest.approx([24 / math.tau] * 24, abs=0.1)


NUMBERS = st.floats(allow_nan=False, allow_infinity=False)


@given(st.lists(st.tuples(NUMBERS, NUMBERS, NUMBERS), min_size=1, max_size=12))
def test_any_coordinates_fit_in_20_bits_and_keep_their_order(points):
    made = Map.of_points([*points, None])
    assert len(made.packed) <= math.ceil(2.5 * made.pixels)
    assert made.points[-1] is None
    in_order = [got[0] for _, got in sorted(zip(points, made.points[:-1], strict=True))]
    assert in_order == sorted(in_order)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Map.of_points([None]), "has a place"),
        (lambda: Map.of_points([(0, math.inf)]), "finite"),
        (lambda: Map.of_cells([Cell(2, 0)], width=2, height=1), "outside"),
        (lambda: Map.of_cells([Cell(0, 0)], width=1024, height=1024), "too large"),
        (lambda: Map.of_cells([None] * (MAX_MAP_POINTS + 1), width=1, height=1), "at most 4096"),
    ],
)
def test_a_map_that_cannot_be_says_why(make, cause):
    with pytest.raises(ValueError, match=cause):
        make()


def test_a_group_counts_as_one_pixel():
    plain = strip()
    grouped = replace(plain, outputs=(replace(plain.outputs[0], pixels=35),), grouping=2, spacing=1)
    assert (grouped.wired_pixels, grouped.pixels, grouped.shape) == (35, 12, None)
    squares = replace(grouped, matrix=Matrix(width=7, height=5, wiring=SNAKE))
    assert (squares.pixels, squares.shape) == (6, Matrix(width=3, height=2))
    assert squares.pixels_of(Segment(id=2, rectangle=Rectangle(left=1, width=1, height=2))) == [
        1,
        4,
    ]
    assert list(grouped.pixels_of(Segment(id=2, first=3, pixels=2))) == [3, 4]
