"""Pictures, animations and text as a node plays them."""

from dataclasses import replace
from itertools import batched

import pytest

from custom_components.ws28xx.effects.assets import palette_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import (
    Asset,
    Corner,
    LightCommand,
    Matrix,
    Picture,
    Rectangle,
    RefusedError,
    Segment,
    Wiring,
    pack_dots,
)
from tests.firmware.core.conftest import Lamp
from tests.layouts import BLUE, DARK, GREEN, RED, item, layout, playlist, strip

WIRING = Wiring(corner=Corner.BOTTOM_RIGHT, columns=True, serpentine=True)
MATRIX = Matrix(width=10, height=4, wiring=WIRING)
LETTERS = {DARK: ".", RED: "r", GREEN: "g", BLUE: "b"}
COLORS = bytes([*DARK, *RED, *GREEN, *BLUE])
ARROW = Picture(width=3, height=2, dots=pack_dots([1, 1, 1, 1, 0, 0], 1))
LARGE = Picture(width=64, height=64, bits=8, colors=bytes(768), dots=bytes(4096))


@pytest.fixture
def sign(core):
    window = Segment(id=2, rectangle=Rectangle(left=7, top=2, width=3, height=2))
    core.set_layout(
        layout(replace(strip(pixels=40, order="RGB"), matrix=MATRIX, segments=(window,)))
    )
    return Lamp(core)


def show(lamp, picture, **fields):
    lamp.set(effect=Asset(name="Sign", picture=picture), **fields)


def cells(lamp, seconds=0.05):
    lamp.after(seconds)
    return dict(zip(MATRIX.cells, batched(lamp.core.frames[-1].data, 3, strict=True), strict=True))


def rows(lamp, seconds=0.05):
    shown = cells(lamp, seconds)
    return " ".join("".join(LETTERS[shown[x, y, 0]] for x in range(10)) for y in range(4))


@pytest.mark.parametrize("bits", [2, 4, 8])
def test_an_animation_lies_in_the_middle_and_keeps_its_time(sign, bits):
    dots = pack_dots([1, 2, 3, 0, 3, 3, 0, (1 << bits) - 1 if bits > 2 else 0], bits)
    durations = (300).to_bytes(2, "little") + (1000).to_bytes(2, "little")
    show(sign, Picture(width=2, height=2, bits=bits, colors=COLORS, durations=durations, dots=dots))
    first = ".......... ....rg.... ....b..... .........."
    second = ".......... ....bb.... .......... .........."
    assert [rows(sign, seconds) for seconds in (0.2, 0.2, 0.8, 0.2)] == [
        first,
        second,
        second,
        first,
    ]


def test_text_comes_in_at_the_right_and_again_once_it_has_left(sign):
    show(sign, replace(ARROW, scale=2, scroll=1), color=RED)
    assert rows(sign, 0.5) == " ".join([".........."] * 4)
    entering = ".......rrr .......rrr .......rr. .......rr."
    assert rows(sign, 3) == entering
    assert rows(sign, 10) == "rrr....... rrr....... .......... .........."
    assert rows(sign, 6) == entering


def test_text_stays_bright_where_its_palette_is_dark(sign):
    bar = Picture(width=10, height=4, dots=b"\xff" * 5)
    show(sign, bar, palette=palette_asset(load_catalog().palettes.find("Fire")))
    shown = set(cells(sign).values())
    assert {max(each) for each in shown} == {255}
    assert len(shown) > 4


def test_a_segment_a_notification_and_a_power_cut(sign):
    show(sign, ARROW, color=RED)
    show(Lamp(sign.core, 2), ARROW, color=GREEN)
    both = ".......... ...rrr.... ...r...ggg .......g.."
    assert rows(sign) == both
    show(sign, ARROW, color=BLUE, for_ms=1000)
    assert rows(sign) == ".......... ...bbb.... ...b...... .........."
    assert rows(sign, 20) == both
    sign.core.reboot()
    assert rows(sign, 1) == both


def test_a_plain_strip_shows_one_row(lamp):
    show(lamp, replace(ARROW, height=1, dots=b"\5"), color=RED)
    lamp.after()
    assert lamp.core.frames[-1].data == bytes([*RED, *DARK, *RED])


def test_a_node_takes_one_large_picture_after_another(sign):
    for shade in range(6):
        picture = replace(LARGE, colors=bytes([shade]) * 768)
        show(sign, picture, for_ms=5000 if shade % 2 else None)
        sign.after(0.6)
    sign.after(20)
    before = sign.state
    sign.core.reboot()
    assert sign.state == before


def test_a_picture_that_is_not_whole_is_refused(sign):
    for wrong in (
        {"dots": b""},
        {"dots": b"\0\0"},
        {"width": 0, "dots": b""},
        {"scale": 0},
        {"bits": 0},
        {"bits": 3, "dots": bytes(3)},
        {"colors": b"\1"},
        {"durations": b"\1\0\1"},
        {"width": 4096, "height": 10, "dots": bytes(5120)},
    ):
        with pytest.raises(RefusedError, match="bad_effect"):
            show(sign, replace(ARROW, **wrong))
    with pytest.raises(RefusedError, match="bad_effect"):
        sign.core.set_light(
            LightCommand(light=1, playlist=playlist(item(Asset(name="A", picture=ARROW))))
        )
