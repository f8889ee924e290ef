"""An effect's second and third colour, in actions, attributes, memory, looks and scenes."""

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from tests.home import until_shown
from tests.integration.flows.test_direction import FirstRelease
from tests.layouts import BLUE, DARK, GREEN, RED

LIGHT = "light.kitchen"
TRIO = """effect(color2=GREEN, color3=BLUE)
def pixel(x):
    return light_color if x < 0.33 else color2 if x < 0.66 else color3
"""
YELLOW = (255, 255, 0)


async def add_trio(home):
    (home.config_dir / "ws28xx/effects/trio.py").write_text(TRIO)
    await home.hass.services.async_call("ws28xx", "reload", blocking=True)


def colors(home):
    return [home.state().attributes[key] for key in ("color_2", "color_3")]


@pytest.fixture
async def trio(home, kitchen, later):
    await add_trio(home)
    settings = {"rgb_color": RED, "color_2": "yellow", "color_3": DARK, "brightness": 255}
    await home.call("ws28xx.set_effect", effect="Trio", **settings)
    later()


async def test_each_action_sets_them_and_an_effect_is_as_it_was_left(home, kitchen, trio, later):
    assert await kitchen.places() == [RED, YELLOW, DARK]
    assert colors(home) == ["#ffff00", "#000000"]
    await home.call("ws28xx.set_colors", color_3="default")
    assert await kitchen.places() == [RED, YELLOW, BLUE]
    later()
    await home.call("light.turn_on", effect="Comet")
    assert colors(home) == ["default", None]
    await home.call("light.turn_on", effect="Trio")
    assert colors(home) == ["#ffff00", "default"]
    await home.call("ws28xx.notify", effect="Trio", color_3="#f00")
    assert await kitchen.places() == [RED, GREEN, RED]
    await home.call("ws28xx.set_effect", effect="Trio")
    assert await kitchen.places() == [RED, GREEN, BLUE]
    with pytest.raises(ServiceValidationError, match="mauvish"):
        await home.call("ws28xx.set_colors", color_2="mauvish")
    with pytest.raises(vol.Invalid, match="at least one of"):
        await home.call("ws28xx.set_colors")


async def test_looks_and_scenes_bring_them_back(home, kitchen, trio, later):
    await kitchen.snapshot("given", [LIGHT])
    await home.call("ws28xx.save_look", name="Wasp")
    await home.call("ws28xx.set_effect", effect="Trio")
    await kitchen.snapshot("own", [LIGHT])
    for scene, wanted in (("given", [RED, YELLOW, DARK]), ("own", [RED, GREEN, BLUE])) * 2:
        later()
        await kitchen.play(scene)
        assert await kitchen.places() == wanted
    await home.call("light.turn_on", effect="Wasp")
    assert await kitchen.places() == [RED, YELLOW, DARK]
    await home.call("ws28xx.set_effect", effect="Wasp", color_3=GREEN)
    assert await kitchen.places() == [RED, YELLOW, GREEN]
    await kitchen.apply({LIGHT: {"state": "on", "effect": "Trio", "color_2": [0, 0, 255]}})
    assert await kitchen.places() == [RED, BLUE, GREEN]


async def test_a_first_release_node_has_the_effects_own_and_says_so(home, node):
    async with FirstRelease(node) as relay:
        await home.add_strip(await home.add_node(relay))
        await add_trio(home)
        for action in ("ws28xx.set_colors", "ws28xx.set_effect", "ws28xx.notify"):
            effect = {} if action == "ws28xx.set_colors" else {"effect": "Trio"}
            with pytest.raises(ServiceValidationError, match="firmware is too old"):
                await home.call(action, color_2=RED, **effect)
        assert home.state().state == "off"
        await home.call("ws28xx.set_effect", effect="Trio", rgb_color=RED, brightness=255)
        await home.call("ws28xx.save_look", name="Tricolour")
        await home.call("light.turn_on", effect="Candle")
        await home.call("light.turn_on", effect="Tricolour")
        await until_shown(node.line(4), [RED, GREEN, BLUE])
