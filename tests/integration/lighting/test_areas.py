"""A strip and its segments, alone and under one call."""

import asyncio
from itertools import permutations

import pytest
from homeassistant.core import Context

from tests.layouts import BLUE, DARK, GREEN, RED

LIGHTS = WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"


def shown(home, attribute):
    return [home.state(light).attributes[attribute] for light in LIGHTS]


@pytest.fixture(params=["at once", "in turn", "each by itself"])
def every_order(request, kitchen):
    """The ways in which an area, a script and an assistant make one call to all three lights."""

    def caller(order):
        async def call(action, **data):
            context = None if request.param == "each by itself" else Context()
            calls = [kitchen.call(action, light, context, **data) for light in order]
            if request.param == "in turn":
                for each in calls:
                    await each
            else:
                await asyncio.gather(*calls)

        return call

    return map(caller, permutations(LIGHTS))


@pytest.mark.parametrize("start", ["light.turn_on", "light.turn_off"])
async def test_one_brightness_for_all_is_one_brightness(home, kitchen, every_order, later, start):
    for call in every_order:
        await home.call("light.turn_on", rgb_color=RED, brightness=200)
        await home.call("light.turn_on", HOB, rgb_color=RED, brightness=120)
        later()
        await home.call(start)
        later()
        await call("light.turn_on", brightness_pct=30)
        assert shown(home, "brightness") == [76] * 3
        assert len(set(await kitchen.places())) == 1
        later()


async def test_dimming_the_strip_alone_dims_everything(home, kitchen, later):
    await home.call("light.turn_on", brightness=200)
    await home.call("light.turn_on", HOB, rgb_color=RED, brightness=120)
    before = await kitchen.places()
    await home.call("light.turn_on", brightness=100)
    assert shown(home, "brightness") == [100, 100, 60]
    assert all(0 < now[0] < was[0] for now, was in zip(await kitchen.places(), before, strict=True))
    await home.call("light.turn_on", brightness=1)
    await home.call("light.turn_on", brightness=200)
    assert shown(home, "brightness") == [200, 200, 120]


async def test_a_script_can_dim_the_strip_right_after_a_call_to_all(home, kitchen):
    for order in permutations(LIGHTS):
        script = Context()
        await asyncio.gather(
            *(kitchen.call("light.turn_on", light, script, brightness=200) for light in order)
        )
        await kitchen.call("light.turn_on", WHOLE, script, brightness=100)
        assert shown(home, "brightness") == [100] * 3


async def test_a_step_for_all_is_one_step(home, kitchen, later):
    await home.call("light.turn_on", brightness=100)
    await home.call("light.turn_on", HOB, brightness=50)
    later()
    await home.call("light.turn_on", list(LIGHTS), brightness_step=20)
    assert shown(home, "brightness") == [120, 120, 70]


async def test_turning_the_strip_off_and_on_brings_back_the_picture(home, kitchen, later):
    await home.call("light.turn_on", rgb_color=RED)
    await home.call("light.turn_on", HOB, rgb_color=GREEN)
    await home.call("light.turn_off", SINK)
    assert await kitchen.places() == [DARK, RED, GREEN]
    for targets in ([WHOLE], list(LIGHTS)):
        later()
        await home.call("light.turn_off", targets)
        assert await kitchen.places() == [DARK] * 3
        assert {home.state(light).state for light in LIGHTS} == {"off"}
        await home.call("light.turn_on")
        assert await kitchen.places() == [DARK, RED, GREEN]


async def test_a_night_light_in_between_does_not_cost_the_picture(home, kitchen, later):
    await home.call("light.turn_on", rgb_color=RED)
    await home.call("light.turn_off")
    await home.call("light.turn_on", HOB)
    assert await kitchen.places() == [DARK, DARK, RED]
    await home.call("light.turn_off", HOB)
    assert home.state().state == "off"
    later()
    await home.call("light.turn_on")
    assert await kitchen.places() == [RED] * 3


async def test_a_new_segment_changes_nothing_until_it_is_given_something(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, pixels=12)
    await home.call("light.turn_on", effect="Rainbow", brightness=100)
    await home.add_segment(entry, "Sink", 1, 4)
    await home.until_state("on", SINK)
    attributes = home.state(SINK).attributes
    assert (attributes["effect"], attributes["brightness"]) == ("Same as strip", 100)


async def test_a_segment_shows_the_strips_look_until_it_gets_its_own(home, kitchen):
    await home.call("light.turn_on", effect="Gradient")
    whole = await kitchen.pixels()
    assert len(set(whole)) == 12
    await home.call("light.turn_on", SINK, rgb_color=BLUE)
    assert await kitchen.pixels() == [BLUE] * 4 + whole[4:]
    assert shown(home, "effect") == ["Gradient", "off", "Same as strip"]
    await home.call("light.turn_on", SINK, effect="same_as_strip")
    assert await kitchen.pixels() == whole


@pytest.mark.parametrize("order", permutations(LIGHTS))
@pytest.mark.parametrize(
    ("data", "context", "effect"),
    [
        ({"rgb_color": BLUE}, Context(), "Rainbow"),
        ({"rgb_color": (255, 255, 255)}, Context(), "off"),
        ({"color_temp_kelvin": 3100, "transition": 45}, None, "Rainbow"),
    ],
)
async def test_one_colour_for_all_keeps_the_segments_with_the_strip(
    home, kitchen, later, order, data, context, effect
):
    await home.call("light.turn_on", effect="Rainbow", color_temp_kelvin=3000)
    later()
    await asyncio.gather(*(kitchen.call("light.turn_on", each, context, **data) for each in order))
    assert shown(home, "effect") == [effect, "Same as strip", "Same as strip"]
    assert len(set(shown(home, "rgb_color"))) == 1


async def test_a_white_for_a_segment_alone_is_seen(home, kitchen, later):
    await home.call("light.turn_on", effect="Rainbow", color_temp_kelvin=3000)
    later()
    await home.call("light.turn_on", SINK, color_temp_kelvin=2700, transition=2)
    assert shown(home, "effect") == ["Rainbow", "off", "Same as strip"]
    assert shown(home, "color_temp_kelvin") == [3000, 2700, 3000]


async def test_the_days_white_does_not_light_the_rest_of_a_strip(home, kitchen, later):
    await home.call("light.turn_on", HOB, rgb_color=GREEN)
    later()
    await home.call("light.turn_on", color_temp_kelvin=3000, transition=45)
    assert await kitchen.places() == [DARK, DARK, GREEN]


@pytest.mark.parametrize("action", ["light.turn_on", "ws28xx.set_effect"])
@pytest.mark.parametrize("order", permutations(LIGHTS))
async def test_one_effect_for_all_is_one_picture(home, kitchen, later, action, order):
    for effect in ("Gradient", "Gradient", "off"):
        area = Context()
        await asyncio.gather(*(kitchen.call(action, each, area, effect=effect) for each in order))
        assert shown(home, "effect") == [effect, "Same as strip", "Same as strip"]
        later()


async def test_turning_on_a_strip_of_which_only_a_segment_is_lit_lights_the_rest(
    home, kitchen, later
):
    await home.call("light.turn_on", rgb_color=RED)
    await home.call("light.turn_off")
    await home.call("light.turn_on", HOB)
    later()
    await home.call("light.turn_off")
    await home.call("light.turn_on")
    assert await kitchen.places() == [DARK, DARK, RED]
    await home.call("light.turn_on")
    assert (await kitchen.places())[1:] == [RED, RED]
