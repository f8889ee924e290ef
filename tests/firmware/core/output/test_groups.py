"""Pixels in groups with spaces between them, and previews that have every pixel."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.protocol import (
    Cell,
    LightCommand,
    Map,
    Matrix,
    Pixels,
    Preview,
    RefusedError,
    Run,
    Segment,
    Wipe,
    WipeStyle,
    Wiring,
)
from tests import ddp
from tests.layouts import BLUE, DARK, GREEN, RED, layout, rgb, shaped, strip

LETTERS = {RED: "r", GREEN: "g", BLUE: "b", DARK: "."}
WHITE = LightCommand(light=1, on=True)


def spelled(data):
    return "".join(LETTERS[each] for each in zip(*[iter(data)] * 3, strict=True))


def paint(core, colors):
    codes = {"r": 0xFF0000, "g": 0xFF00, "b": 0xFF}
    runs = tuple(Run(first=k, pixels=1, color=codes[each]) for k, each in enumerate(colors))
    core.set_pixels(Pixels(strip=1, runs=runs))
    return spelled(core.run(0.1)[-1].data)


def preview(core, first=None):
    answer = core.request("preview", Preview(strip=1, first=first).encode().hex())
    return Preview.decode(bytes.fromhex(answer["preview"]))


@pytest.mark.parametrize(
    ("options", "shown"),
    [
        ({"grouping": 3}, "rrrgggbb"),
        ({"spacing": 2}, "r..g..b."),
        ({"grouping": 2, "spacing": 1}, "rr.gg.bb"),
        ({"grouping": 3, "reversed": True}, "bbgggrrr"),
        ({"grouping": 3, "map": Map.of_cells([Cell(0, 0)] * 3, width=1, height=1)}, "rrrgggbb"),
    ],
)
def test_a_group_is_one_pixel_to_paint_and_to_preview(core, options, shown):
    core.set_layout(layout(replace(strip(pixels=8, order="RGB"), **options)))
    assert paint(core, "rgb") == shown
    assert spelled(preview(core).colors) == "rgb"
    with pytest.raises(RefusedError, match="pixel_outside:3"):
        paint(core, "rgbr")


def test_segments_and_streams_count_groups(core):
    segments = (Segment(id=2, first=1, pixels=2),)
    core.set_layout(layout(replace(strip(pixels=80, order="RGB"), grouping=20, segments=segments)))
    core.set_light(LightCommand(light=2, on=True, color=rgb(GREEN)))
    assert spelled(core.run(0.1)[-1].data) == "." * 20 + "g" * 40 + "." * 20
    core.set_streaming(on=True)
    core.receive(ddp.packet(bytes(RED + BLUE)))
    assert spelled(core.run(0.1)[-1].data) == "r" * 20 + "b" * 20 + "." * 40


def test_groups_on_a_matrix_are_squares(core):
    matrix = Matrix(width=5, height=4, wiring=Wiring(columns=True, serpentine=True))
    core.set_layout(layout(replace(shaped(matrix), grouping=2, spacing=1)))
    shown = paint(core, "rgbr")
    rows = ["".join(shown[matrix.pixels_at(x, y)[0]] for x in range(5)) for y in range(4)]
    assert rows == ["rr.gg", "rr.gg", ".....", "bb.rr"]
    assert spelled(preview(core, 0).colors) == "rgbr"


def test_the_current_is_that_of_the_pixels_that_are_lit(core):
    def microamps(wired):
        core.set_layout(layout(wired))
        core.set_light(WHITE)
        core.run(3)
        return core.status.of(1).microamps - wired.rest_microamps

    assert microamps(replace(strip(pixels=100), grouping=3, spacing=4)) == microamps(
        strip(pixels=44)
    )


def test_a_budget_holds_groups_as_it_holds_single_pixels_and_through_a_wipe(core):
    single = replace(strip(pixels=100, order="RGB"), budget_milliamps=700)
    core.set_layout(layout(single))
    core.set_light(WHITE)
    limited = core.run(2)[-1].data
    assert 0 < limited[0] < 200
    core.set_light(LightCommand(light=1, on=False))
    core.set_layout(layout(replace(single, grouping=30)))
    core.run(2)
    core.set_light(replace(WHITE, wipe=Wipe(style=WipeStyle.FROM_START), transition_ms=2000))
    halfway = core.run(1)[-1].data
    assert (halfway[0], halfway[-1]) == (pytest.approx(limited[0], abs=1), 0)
    assert core.run(2)[-1].data == limited


def test_a_preview_gives_every_pixel_a_page_at_a_time(core):
    core.set_layout(layout(shaped(Matrix(width=25, height=20))))
    colors = "rgbbg" * 50 + "grr" * 83 + "b"
    paint(core, colors)
    pages = [preview(core, first) for first in (0, 240, 480)]
    assert [page.first for page in pages] == [0, 240, 480]
    assert spelled(b"".join(page.colors for page in pages)) == colors
    assert len(preview(core).colors) == 3 * 240
    with pytest.raises(RefusedError, match="pixel_outside:500"):
        preview(core, 500)
