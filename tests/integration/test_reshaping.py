"""Where segments go when their strip's shape changes."""

from dataclasses import replace
from itertools import product

from custom_components.ws28xx.protocol import Matrix, Rectangle, Segment, Wiring
from custom_components.ws28xx.strips.places import place_text
from custom_components.ws28xx.strips.reshaping import with_segments_of
from tests.layouts import strip

LINE = replace(
    strip(pixels=24),
    segments=(Segment(id=2, first=0, pixels=8), Segment(id=3, first=8, pixels=12)),
)


def matrix(width, height, **wiring):
    shape = Matrix(width=width, height=height, wiring=Wiring(**wiring))
    return replace(strip(pixels=shape.pixels), matrix=shape)


def places(old, new):
    return [place_text(each, "-") for each in with_segments_of(old, new).segments]


def test_whole_rows_or_columns_keep_their_pixels_there_and_back():
    shaped = with_segments_of(LINE, matrix(6, 4, columns=True, serpentine=True))
    assert places(shaped, shaped) == ["x 1-2, y 1-4", "x 3-5, y 1-4"]
    assert with_segments_of(shaped, strip(pixels=24)) == LINE


def test_segments_that_would_overlap_or_vanish_get_equal_parts():
    assert places(LINE, matrix(6, 4)) == ["x 1-3, y 1-4", "x 4-6, y 1-4"]
    assert places(LINE, matrix(2, 4)) == ["x 1-2, y 1-2", "x 1-2, y 3-4"]
    assert places(LINE, strip(pixels=7)) == ["1-3", "4-7"]


def test_a_rectangle_is_cut_at_the_edge_and_follows_groups():
    area = Rectangle(left=2, top=0, width=4, height=4)
    old = replace(matrix(6, 4), segments=(Segment(id=2, rectangle=area),))
    assert places(old, matrix(5, 3)) == ["x 3-5, y 1-3"]
    assert places(old, replace(old, grouping=2)) == ["x 2-3, y 1-2"]


def test_segments_never_overlap_leave_the_strip_or_go_missing():
    kinds = LINE, matrix(6, 4), matrix(4, 6, columns=True, serpentine=True), matrix(12, 1)
    strips = [replace(k, grouping=g, spacing=s) for k, g, s in product(kinds, (1, 2), (0, 1))]
    for old, new in product(strips, strips):
        moved = with_segments_of(with_segments_of(LINE, old), new)
        taken = [list(moved.pixels_of(each)) for each in moved.segments]
        assert {each.id for each in moved.segments} == {2, 3}
        assert all(taken)
        assert not set(taken[0]) & set(taken[1])
        assert max(taken[0] + taken[1]) < moved.pixels
