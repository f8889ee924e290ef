from itertools import pairwise

import numpy as np
import pytest

from custom_components.ws28xx.effects import EffectError, Palette, Stop, palette_text, parse_palette
from custom_components.ws28xx.effects.assets import palette_asset
from tests.machine import effect_of


@pytest.mark.parametrize(
    "source",
    [
        "#ff0000\n#00ff88\n",
        "# A comment\n\n  #F00  # red\n#\n00FF88",
        "#ff0000, #00ff88;",
        "# ff0000\n#00ff88",
        "# F00  # red\n#\t00ff88",
        "# ff0000 # 00ff88",
        "#ff0000, # 00ff88,",
        "# Facade\n# bed\n# 100\n# #0000ff\n# 0000ff was too dark\n#f00 # ee0000\n#00ff88",
        "#ff0000\r\n#00ff88\r\n".encode("utf-16"),
        "# Caf\xe9\r\n#ff0000\t#00ff88".encode("cp1252"),
    ],
)
def test_a_palette_is_a_list_of_colours(source):
    data = bytes([1, 0, 255, 0, 0, 0, 0, 255, 0x88])
    assert parse_palette(source, "deep_sea.palette") == Palette("Deep sea", data, uses_color=False)


@pytest.mark.parametrize(
    ("source", "place", "words"),
    [
        ("# nothing", (1, 1), "is empty"),
        ("#fff\n  #ff00gg", (2, 3), "'#ff00gg' is not a colour. Write one such as"),
        ("255, 128, 0", (1, 1), "'255' is not a colour"),
        ("ligth", (1, 1), "Did you mean 'light'?"),
        ("light brightnes 5", (1, 7), "Did you mean 'brightness'?"),
        ("#fff hue 5", (1, 6), "goes after 'light'"),
        ("#fff at 101", (1, 6), "from 0 to 100"),
        ("#fff at 50\n#000\n#f00 at 40", (3, 6), "An earlier colour is at 50"),
        ("#fff 50%", (1, 6), "as in '#ff8800 at 25'"),
        ("light hue", (1, 7), "from -360 to 360"),
        ("light brightness 101", (1, 7), "from 0 to 100"),
        ("#fff\n" * 16 + " #  fff", (17, 4), "can have 16 colours"),
        ("#fff\n" * 17, (17, 1), "can have 16 colours"),
    ],
)
def test_a_mistake_has_a_place_and_advice(source, place, words):
    with pytest.raises(EffectError) as caught:
        parse_palette(source, "p.palette")
    assert (caught.value.line, caught.value.column) == place
    assert words in caught.value.message


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("light", (65535, 20000, 0)),
        ("Light brightness 20%", (13107, 4000, 0)),
        ("light saturation=0", (65535, 65535, 65535)),
        ("light hue 180", (0, 45535, 65535)),
        ("light hue -180 saturation 60 brightness 40", (10486, 21414, 26214)),
    ],
)
def test_the_node_makes_colours_from_the_lights(machine, line, expected):
    palette = parse_palette(line, "p")
    [pixel] = machine.render(effect_of("palette(x)"), palette=palette.data, color=(65535, 20000, 0))
    assert palette.uses_color
    assert pixel == pytest.approx(expected, abs=12)


def test_a_turned_hue_follows_a_fade_through_white_without_a_jump(machine):
    effect, palette = effect_of("palette(0)"), parse_palette("light hue 90", "p").data
    fade = [(65535 - k, 32768, k) for k in range(0, 65536, 256)]
    shown = [machine.render(effect, palette=palette, color=color)[0] for color in fade]
    steps = [abs(a - b) for one, two in pairwise(shown) for a, b in zip(one, two, strict=True)]
    assert 0 < max(steps) < 600


STOPS = "#ff0000 at 10\n#00ff00 at 20%\n#0000ff at 20\n#ffffff\n#000000 at 80"


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        (0, (1, 0, 0)),
        (0.15, (0.5, 0.5, 0)),
        (0.1999, (0, 1, 0)),
        (0.2001, (0, 0, 1)),
        (0.5, (1, 1, 1)),
        (0.725, (0.25, 0.25, 0.25)),
        (1, (0, 0, 0)),
    ],
)
@pytest.mark.parametrize("call", ["gradient({} + x - 0.5)", "gradient({})", "palette({} * 0.8)"])
def test_stops_are_where_the_file_puts_them(machine, call, level, expected):
    palette = parse_palette(STOPS, "p").uneven_data
    [pixel] = machine.render(effect_of(call.format(level)), palette=palette)
    assert [part / 65535 for part in pixel] == pytest.approx(expected, abs=0.002)


def test_a_loop_of_stops_leads_back_to_its_first_colour(machine):
    palette = parse_palette(STOPS, "p").uneven_data
    [pixel] = machine.render(effect_of("palette(0.9)"), palette=palette)
    assert pixel == pytest.approx((32768, 0, 0), abs=20)


@pytest.mark.parametrize(
    "source", ["#f00 at 10, #0f0 at 40, #00f", "light hue -8 at 20, light hue 8 brightness 50"]
)
def test_a_first_release_node_gets_even_colours_that_come_near_the_stops(machine, source):
    palette = parse_palette(source, "p")
    sent = palette_asset(palette).for_first_release
    assert (sent.palette[0], len(sent.palette), sent.uneven_palette) == (1, 65, None)
    near, exact = (
        np.array(machine.render(effect_of("gradient(x)"), 0, 50, palette=data, color=(65535, 0, 0)))
        for data in (sent.palette, palette.uneven_data)
    )
    assert np.ptp(exact, axis=0).max() > 30000
    assert np.abs(near - exact).max() < 65535 / 10


@pytest.mark.parametrize(
    "source", [STOPS, "#f00 #0f0 #00f #fff", "light hue -35 brightness 20", "#f00 at 5"]
)
def test_a_palette_written_from_its_stops_is_the_same_palette(source):
    palette = parse_palette(source, "p")
    assert parse_palette(palette_text(palette.stops), "p") == palette


def test_stops_are_written_in_order_and_even_ones_without_positions():
    red, dim = Stop(0, (255, 0, 0)), Stop(100, brightness=20)
    assert palette_text([dim, red]) == "#ff0000\nlight brightness 20\n"
    assert (
        palette_text([dim, Stop(100 / 3, (0, 0, 1))])
        == "#000001 at 33.33\nlight brightness 20 at 100\n"
    )
