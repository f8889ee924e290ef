"""Wipes as Home Assistant sets them. tests/firmware/core/lights has how they look."""

import asyncio
from dataclasses import replace

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from custom_components.ws28xx.protocol import Segment
from tests.home import PATIENCE
from tests.integration.adopting import adopt
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.lighting.conftest import Kitchen
from tests.layouts import BLUE, RED, layout, strip

LIGHTS = WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"
WIPE = "select.kitchen_wipe"
SLOW = {"transition": 8}


@pytest.fixture
async def kitchen(home, node):
    await home.set_up_scenes()
    segments = (
        Segment(id=2, name="Sink", first=0, pixels=4, dark_when_off=True),
        Segment(id=3, name="Hob", first=8, pixels=4, dark_when_off=True),
    )
    divided = replace(strip(pixels=12), name="Kitchen", segments=segments)
    kitchen = Kitchen(home, await adopt(home, node, layout(divided)))
    # So wide an edge is on the strip for all of a wipe.
    await home.call("number.set_value", "number.kitchen_wipe_softness", value=100)
    return kitchen


async def slope(kitchen):
    """Wait for a frame of a wipe across the whole strip, and return which end is brighter."""
    async with asyncio.timeout(PATIENCE):
        while True:
            levels = [max(pixel) for pixel in await kitchen.pixels()]
            if abs(levels[0] - levels[-1]) > 20 and levels[4] != levels[7]:
                assert levels in (sorted(levels), sorted(levels, reverse=True))
                return "start" if levels[0] > levels[-1] else "end"


async def test_the_default_is_kept_by_the_node(home, kitchen, node):
    values = {"duration": "2.5", "softness": "35", "steps": "14"}
    assert [home.state(each).state for each in (WIPE, "select.sink_wipe")] == [
        "none",
        "same_as_strip",
    ]
    await asyncio.gather(
        home.call("select.select_option", WIPE, option="to_middle"),
        *(
            home.call("number.set_value", f"number.kitchen_wipe_{key}", value=value)
            for key, value in values.items()
        ),
    )
    await node.stop()
    await home.until_state("unavailable", WIPE)
    await node.start()
    await home.until_state("to_middle", WIPE)
    assert {key: home.state(f"number.kitchen_wipe_{key}").state for key in values} == values
    assert home.state().state == "off"


@pytest.mark.parametrize("order", [LIGHTS, LIGHTS[::-1]])
async def test_an_area_and_a_scene_wipe_across_the_whole_strip(home, kitchen, order):
    await home.call("select.select_option", WIPE, option="from_end")
    await home.call("light.turn_on", list(order), rgb_color=RED, transition=0)
    await home.call("light.turn_off", list(order), **SLOW)
    assert await slope(kitchen) == "start"
    await home.call("light.turn_off", transition=0)
    await kitchen.apply({each: {"state": "on", "rgb_color": BLUE} for each in order}, **SLOW)
    assert await slope(kitchen) == "end"


async def test_an_action_has_its_own_wipe(home, kitchen):
    await home.call("ws28xx.wipe_on", wipe="from_start", rgb_color="red", brightness_pct=80, **SLOW)
    assert await slope(kitchen) == "start"
    attributes = home.state().attributes
    assert (attributes["rgb_color"], attributes["brightness"]) == (RED, 204)
    await home.call("light.turn_off")
    await home.call("light.turn_on")
    await home.call("ws28xx.wipe_off", wipe="from_start", **SLOW)
    assert await slope(kitchen) == "end"
    assert (home.state().state, home.state(WIPE).state) == ("off", "none")
    await home.call("ws28xx.wipe_on", wipe="dissolve", effect="rainbow", steps=3, softness=0)
    assert home.state().attributes["effect"] == "Rainbow"
    for wrong in ({"wipe": "left"}, {"steps": 256}, {"softness": -1}, {"steps": "nan"}):
        with pytest.raises(vol.Invalid, match=next(iter(wrong))):
            await home.call("ws28xx.wipe_off", **{"wipe": "fade"} | wrong)


async def test_an_old_node_says_that_it_needs_newer_firmware(home, node):
    async with FirstRelease(node) as old:
        await home.add_strip(await home.add_node(old))
        for action, entity, data in [
            ("ws28xx.wipe_on", WHOLE, {"wipe": "from_end"}),
            ("select.select_option", WIPE, {"option": "fade"}),
        ]:
            with pytest.raises(ServiceValidationError, match="too old"):
                await home.call(action, entity, **data)
        await home.call("light.turn_on")
        assert (home.state().state, home.state(WIPE).state) == ("on", "none")
