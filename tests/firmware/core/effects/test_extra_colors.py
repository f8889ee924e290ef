"""The second and the third colour, from an effect's file to the wire."""

import pytest

from custom_components.ws28xx.effects import ExtraColor, parse_palette
from custom_components.ws28xx.effects.assets import effect_asset, palette_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import OWN_COLOR, Color, LightCommand, RefusedError
from tests.layouts import BLUE, DARK, RED, asset, rgb
from tests.machine import effect_of

GREEN = (0, 255, 0)


def effect(expression, setup=""):
    return effect_asset(effect_of(expression, setup), load_catalog())


@pytest.mark.parametrize(("name", "field"), [("color2", "color_2"), ("color3", "color_3")])
def test_an_effect_has_its_own_colour_until_the_light_is_given_one(lamp, name, field):
    lamp.set(effect=effect(f"{name} * (x < 0.9)", f"effect({name}=BLUE)"))
    assert lamp.after(1) == BLUE
    lamp.set(**{field: rgb(RED)})
    assert (lamp.after(1), getattr(lamp.state, field)) == (RED, rgb(RED))
    lamp.set(**{field: Color(0)})
    assert (lamp.after(1), getattr(lamp.state, field)) == (DARK, 0)
    lamp.set(**{field: OWN_COLOR})
    assert (lamp.after(1), getattr(lamp.state, field)) == (BLUE, None)


def test_the_colours_fade_and_come_back_after_a_power_cut(core, lamp):
    lamp.set(effect=effect("color2 + color3"), color_2=rgb(RED), color_3=rgb(GREEN), look="Mine")
    assert lamp.after(1) == (255, 255, 0)
    lamp.set(color_2=rgb(BLUE), seconds=2)
    assert lamp.after(1) == pytest.approx((128, 255, 128), abs=8)
    assert lamp.state.look is None
    core.run(10)
    core.reboot()
    assert lamp.after(2) == (0, 255, 255)


def test_a_number_that_is_no_colour_is_refused(lamp):
    with pytest.raises(RefusedError):
        lamp.set(color_2=Color(OWN_COLOR + 1))


@pytest.mark.parametrize(
    "setup", ["color2 = BLUE", 'color3 = slider("A", 0, 2, 1)\ncolor2 = BLUE * color3']
)
def test_a_file_that_has_these_names_for_its_own_is_untouched_by_the_colours(lamp, setup):
    compiled = effect_of("color2", setup)
    assert (compiled.color2, compiled.color3) == (None, None)
    assert compiled.bytecode == effect_of("mine2", setup.replace("color", "mine")).bytecode
    lamp.set(effect=effect("color2", setup), color_2=rgb(RED), color_3=rgb(RED))
    assert lamp.after(1) == BLUE


def test_an_effect_says_which_colours_it_uses():
    compiled = effect_of("color3", 'effect(color2=RED, color3=BLUE, color3_label="Sky")')
    assert (compiled.color2, compiled.color3) == (None, ExtraColor("Sky", (0, 0, 65536)))
    plain = effect_of("color2 + color3")
    assert (plain.color2.rgb, plain.color3.rgb, plain.uses_color) == (DARK, (255,) * 3, False)


def test_the_node_shows_uneven_stops_and_a_first_release_is_sent_nothing_new(lamp):
    palette = palette_asset(parse_palette("#f00 at 0, #0f0 at 0.5, #0f0 at 1.5, #00f at 2", "p"))
    lamp.set(effect=asset("gradient(0.01)"), palette=palette)
    assert lamp.after(1) == GREEN
    sent = LightCommand(
        light=1, effect=palette, palette=palette, color_2=Color(1), color_3=Color(1)
    )
    plain = type(palette)(name="P", palette=palette.palette)
    assert sent.for_first_release == LightCommand(light=1, effect=plain, palette=plain)
