from itertools import pairwise

import pytest

from custom_components.ws28xx.effects import EffectError, Palette, parse_palette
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
