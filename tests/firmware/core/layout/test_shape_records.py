"""What a node makes of a shape's record: its refusals, and where it keeps a map."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    MAX_MAP_POINTS,
    MAX_PANELS,
    MAX_SIDE,
    Cell,
    LightCommand,
    Map,
    Matrix,
    Rectangle,
    RefusedError,
    Segment,
)
from tests.layouts import asset, layout, shaped, strip

SQUARE = Matrix(width=4, height=4)
CORNER = Rectangle(width=2, height=2)
# Its x takes 2 bits and its y 2.
PAIR = Map.of_cells([Cell(0, 0), Cell(1, 2)], width=2, height=3)


def on_square(*rectangles, **fields):
    parts = (Segment(id=k, rectangle=each, **fields) for k, each in enumerate(rectangles, 2))
    return shaped(SQUARE, *parts)


def with_matrix(pixels=16, **fields):
    return replace(strip(pixels=pixels), matrix=replace(SQUARE, **fields))


def with_map(**fields):
    return replace(strip(pixels=2), map=replace(PAIR, **fields))


@pytest.mark.parametrize(
    ("wired", "reason"),
    [
        (with_matrix(17), "shape_differs:16"),
        (replace(with_map(), grouping=2), "shape_differs:2"),
        (with_matrix(width=0), "malformed"),
        (with_matrix(MAX_SIDE + 1, width=MAX_SIDE + 1, height=1), "malformed"),
        (with_matrix(panels_across=3), "malformed"),
        (with_matrix(panels_down=0), "malformed"),
        (with_matrix(260, width=65, panels_across=65), f"too_many_panels:{MAX_PANELS}"),
        (replace(with_matrix(), map=PAIR), "malformed"),
        (replace(strip(), grouping=0), "malformed"),
        (replace(strip(), spacing=256), "malformed"),
        (with_map(packed=b""), "malformed"),
        (with_map(packed=b"\x03"), "malformed"),
        (with_map(packed=b"\x0c"), "malformed"),
        (with_map(depth=0), "malformed"),
        (with_map(fineness=4), "malformed"),
        (with_map(width=1024, height=1024, packed=bytes(6)), "malformed"),
        (with_map(pixels=MAX_MAP_POINTS + 1), f"too_many_points:{MAX_MAP_POINTS}"),
        (on_square(replace(CORNER, left=3)), "rectangle_outside"),
        (on_square(replace(CORNER, top=65535)), "rectangle_outside"),
        (on_square(CORNER, replace(CORNER, left=1, top=1)), "rectangles_overlap"),
        (on_square(replace(CORNER, height=0)), "malformed"),
        (on_square(CORNER, pixels=4), "malformed"),
        (shaped(SQUARE, Segment(id=2, first=0, pixels=4)), "wrong_kind_of_segment"),
        (shaped(PAIR, Segment(id=2, rectangle=CORNER)), "wrong_kind_of_segment"),
    ],
)
def test_a_shape_that_does_not_hold_together_is_refused(core, wired, reason):
    kept = layout(on_square(CORNER, replace(CORNER, left=2), replace(CORNER, top=2)))
    core.set_layout(kept)
    with pytest.raises(RefusedError, match=f"^{reason}$"):
        core.set_layout(layout(wired))
    assert core.layout == kept


def test_the_limit_on_points_is_for_all_of_a_nodes_maps(core):
    half = Map.of_cells([Cell(0, 0)] * (MAX_MAP_POINTS // 2), width=1, height=1)
    two = shaped(half), replace(shaped(half, pin=13), id=2)
    core.set_layout(layout(*two))
    with pytest.raises(RefusedError, match="too_many_points"):
        core.set_layout(layout(*two, replace(shaped(PAIR, pin=14), id=3)))


def test_a_map_outlasts_its_command_a_refusal_a_trial_and_a_power_cut(core):
    def lit():
        return [level > 0 for level in core.run(1.1)[-1].data[::3]]

    kept = layout(shaped(PAIR))
    swapped = layout(shaped(Map.of_cells(PAIR.cells[::-1], width=2, height=3)))
    core.set_layout(kept)
    core.set_light(LightCommand(light=1, on=True, effect=asset("rgb(1 if x > 0.5 else 0, 0, 0)")))
    assert lit() == [False, True]
    for tried, expected in ((swapped, [True, False]), (kept, [False, True])) * 2:
        core.request("try", tried.encode().hex())
        with pytest.raises(RefusedError):
            core.set_layout(layout(replace(strip(), outputs=(CHIPS["ws2815"].output(99, 2),))))
        assert lit() == expected
    core.request("try", swapped.encode().hex())
    core.skip(121)
    assert lit() == [False, True]
    core.set_layout(swapped)
    core.reboot()
    assert lit() == [True, False]
