"""Strips with white LEDs as lights."""

import base64

import pytest
from homeassistant.setup import async_setup_component

from tests.home import until, until_shown, wiring_form
from tests.integration.adopting import adopt
from tests.layouts import layout, strip

from .conftest import Kitchen

RGBW, RGBWC = "sk6812_rgbw", "ws2805"


async def wire(home, node, chip, whites):
    assert await async_setup_component(home.hass, "homeassistant", {})
    await home.set_up_scenes()
    return Kitchen(home, await adopt(home, node, layout(strip(chip=chip, whites=whites))))


async def shows(node, chip, pixel):
    await until_shown(node.line(4), [pixel] * 3, chip)


@pytest.mark.parametrize(
    ("chip", "whites", "mode", "calls"),
    [
        (
            RGBW,
            (7500,),
            "rgbw",
            [
                ({"color_temp_kelvin": 7500}, (0, 0, 0, 255)),
                ({"rgbw_color": (255, 255, 255, 0)}, (255, 255, 255, 0)),
                ({"rgb_color": (255, 255, 255)}, (0, 0, 0, 255)),
                ({"rgbw_color": (255, 0, 0, 186)}, (255, 0, 0, 127)),
                ({"hs_color": (120, 100)}, (0, 255, 0, 0)),
            ],
        ),
        (
            RGBWC,
            (2700, 6000),
            "rgbww",
            [
                ({"color_temp_kelvin": 2700}, (0, 0, 0, 255, 0)),
                ({"color_temp_kelvin": 6000}, (0, 0, 0, 0, 255)),
                ({"rgbww_color": (0, 0, 255, 255, 186)}, (0, 0, 255, 127, 255)),
                ({"rgbww_color": (0, 0, 255, 0, 0)}, (0, 0, 255, 0, 0)),
                ({"rgb_color": (255, 255, 255)}, (0, 0, 0, 0, 255)),
            ],
        ),
    ],
)
async def test_each_colour_shows_is_reported_and_comes_back_with_a_scene(
    home, node, chip, whites, mode, calls
):
    kitchen = await wire(home, node, chip, whites)
    light = "light.gpio4"
    assert home.state(light).attributes["supported_color_modes"] == ["color_temp", "rgb", mode]
    reported = []
    for number, (data, pixel) in enumerate(calls):
        await kitchen.call("light.turn_on", light, **data)
        await shows(node, chip, pixel)
        reported.append(home.state(light).attributes)
        assert data.items() <= reported[-1].items()
        await kitchen.snapshot(f"s{number}", [light])
    for number, (_, pixel) in enumerate(calls):
        await kitchen.play(f"s{number}")
        await shows(node, chip, pixel)
        assert home.state(light).attributes == reported[number]


async def test_the_white_led_ends_an_effect_with_colours_of_its_own(home, node):
    kitchen = await wire(home, node, RGBW, (3000,))
    await kitchen.call("light.turn_on", "light.gpio4", effect="Rainbow")
    await kitchen.call("light.turn_on", "light.gpio4", rgbw_color=(0, 0, 0, 255), transition=0.1)
    assert home.state("light.gpio4").attributes["effect"] == "off"
    await shows(node, RGBW, (0, 0, 0, 255))


async def test_the_cards_live_view_shows_a_warm_white_led_warm(home, node, hass_ws_client):
    kitchen = await wire(home, node, RGBW, (2700,))
    await kitchen.call("light.turn_on", "light.gpio4", color_temp_kelvin=2700)
    await shows(node, RGBW, (0, 0, 0, 255))
    browser = await hass_ws_client(home.hass)
    await browser.send_json_auto_id({"type": "ws28xx/preview", "entity_id": "light.gpio4"})
    red, green, blue = base64.b64decode((await browser.receive_json())["result"]["colors"])[:3]
    assert red == 255 > 2 * green > 4 * blue > 0


async def test_a_light_follows_its_strip_to_a_chip_without_white(home, node):
    kitchen = await wire(home, node, RGBW, (8000,))
    await kitchen.call("light.turn_on", "light.gpio4", rgbw_color=(0, 0, 0, 255))
    await home.change_strip(kitchen.entry, "wiring", "GPIO4", **wiring_form("GPIO4", chip="sk6812"))
    await until(lambda: home.state("light.gpio4").attributes["color_mode"] == "rgb")
    attributes = home.state("light.gpio4").attributes
    assert (attributes["rgb_color"], attributes["max_color_temp_kelvin"]) == ((255, 255, 255), 6500)
    assert attributes["supported_color_modes"] == ["color_temp", "rgb"]
    await shows(node, "sk6812", (255, 255, 255))
