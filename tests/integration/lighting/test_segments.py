"""Segments as lights, scenes that hold them, and painted pixels."""

import asyncio
from dataclasses import replace
from itertools import pairwise, permutations

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.protocol import Segment
from tests.home import until_shown
from tests.integration.adopting import adopt
from tests.layouts import BLUE, DARK, GREEN, RED, layout, strip

LIGHTS = WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"
COLORS = {"R": RED, "G": GREEN, "B": BLUE, ".": DARK}


@pytest.fixture
async def shows(home, node):
    segments = (
        Segment(id=2, name="Sink", first=0, pixels=2),
        Segment(id=3, name="Hob", first=3, pixels=3, reversed=True),
    )
    await adopt(home, node, layout(replace(strip(pixels=6), name="Kitchen", segments=segments)))
    return lambda picture: until_shown(node.line(4), [COLORS[letter] for letter in picture])


def states(home):
    """Each light's options for light.turn_on, or None if it is off."""
    keys = ("rgb_color", "brightness", "effect")
    return {
        state.entity_id: {key: state.attributes[key] for key in keys}
        if state.state == "on"
        else None
        for state in map(home.state, LIGHTS)
    }


async def test_each_segment_is_a_light_and_the_strips_light_controls_the_whole(home, shows):
    await home.call("light.turn_on", HOB, rgb_color=GREEN)
    await shows("...GGG")
    assert states(home)[WHOLE]["effect"] == "Segments only"
    await home.call("light.turn_on", rgb_color=RED)
    await shows("RRRGGG")
    await home.call("light.turn_on", SINK, effect="Rainbow")
    assert [each["effect"] for each in states(home).values()] == ["off", "Rainbow", "off"]
    with pytest.raises(ServiceValidationError):
        await home.call("light.turn_on", SINK, effect="Segments only")
    await home.call("light.turn_off")
    await shows("......")
    assert not any(states(home).values())


async def test_turning_the_strip_on_lights_all_of_it_though_a_status_pixel_was_lit(home, shows):
    await home.call("light.turn_on", rgb_color=RED)
    await home.call("light.turn_off")
    await home.call("ws28xx.set_pixels", pixels={"first": 1, "rgb_color": BLUE})
    await home.call("light.turn_on", brightness=255)
    assert states(home)[WHOLE]["effect"] == "Segments only"
    await home.call("light.turn_on")
    await shows("BRRRRR")


@pytest.mark.parametrize("targets", [(WHOLE, SINK), (SINK, WHOLE)])
async def test_one_brightness_for_a_dark_strip_and_its_segment_lights_both(home, shows, targets):
    await home.call("light.turn_on", list(targets), rgb_color=RED)
    await home.call("light.turn_off")
    await asyncio.gather(*(home.call("light.turn_on", each, brightness=255) for each in targets))
    await shows("RRRRRR")


async def test_set_effect_takes_segments_only_as_the_list_does(home, shows):
    await home.call("light.turn_on", [WHOLE, SINK], rgb_color=RED)
    await shows("RRRRRR")
    await home.call("ws28xx.set_effect", effect="segments_only")
    await shows("RR....")
    with pytest.raises(ServiceValidationError, match="only on a whole strip"):
        await home.call("ws28xx.set_effect", SINK, effect="Segments only")


async def test_a_scene_restores_strip_and_segments_in_any_order(home, shows):
    assert await async_setup_component(home.hass, "homeassistant", {})
    await home.set_up_scenes()
    scenes = {}
    for name, picture, calls in [
        ("dark", "......", {}),
        ("sink", "GG....", {SINK: GREEN}),
        ("hob", "...BBB", {HOB: BLUE}),
        ("both", "RRRGGG", {WHOLE: RED, HOB: GREEN}),
    ]:
        await home.call("light.turn_off")
        for light, color in calls.items():
            await home.call("light.turn_on", light, rgb_color=color)
        data = {"scene_id": name, "snapshot_entities": list(LIGHTS)}
        await home.hass.services.async_call("scene", "create", data, blocking=True)
        scenes[f"scene.{name}"] = picture, states(home)

    for start, wanted in pairwise([*scenes, "scene.dark"]):
        picture, snapshot = scenes[wanted]
        for order in permutations(LIGHTS):
            await home.call("scene.turn_on", start)
            assert states(home) == scenes[start][1]
            for light in order:
                options = snapshot[light]
                await home.call(f"light.turn_{'on' if options else 'off'}", light, **options or {})
            assert states(home) == snapshot
        await shows(picture)


async def test_set_pixels_paints_pixels_and_ranges_counted_along_its_light(home, shows):
    await home.call(
        "ws28xx.set_pixels",
        pixels=[{"first": 1, "last": 3, "rgb_color": RED}, {"first": 2, "rgb_color": BLUE}],
    )
    await shows("RBR...")
    assert home.state().state == "on"
    await home.call("ws28xx.set_pixels", HOB, pixels={"first": 1, "last": 2, "rgb_color": GREEN})
    await shows("RBR.GG")
    await home.call("ws28xx.set_pixels", SINK, clear=True)
    await shows("..R.GG")
    await home.call("ws28xx.set_pixels", pixels={"first": 5})
    await shows("..R..G")
    for bad in ({"first": 0}, {"first": 4}, {"first": 2, "last": 1}):
        with pytest.raises(ServiceValidationError, match="from 1 to 3"):
            await home.call("ws28xx.set_pixels", HOB, pixels=bad, clear=True)
    await shows("..R..G")
    await home.call("ws28xx.set_pixels", clear=True)
    await shows("......")
    assert home.state().state == "off"
