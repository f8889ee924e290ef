"""Looks as whole presets: their colours, their brightness and a strip's segments."""

import json
from dataclasses import replace
from itertools import permutations

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError

from custom_components.ws28xx.looks.collection import COLLECTION, EffectCollection
from custom_components.ws28xx.looks.colors import Shade
from custom_components.ws28xx.looks.saved import Look, SegmentLook
from tests.home import until_shown
from tests.integration.adopting import adopt
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.formats.samples import FOLDER
from tests.layouts import BLUE, DARK, GREEN, RED, layout, strip

LIGHTS = WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"
PICKS = ("light.turn_on", "ws28xx.set_effect")


def shown(home, *attributes, light=WHOLE):
    return tuple(home.state(light).attributes[each] for each in attributes)


async def test_a_look_brings_its_colour_unless_the_call_has_one(home, kitchen):
    await home.call("ws28xx.set_effect", effect="Twinkle", rgb_color=GREEN, brightness=200)
    await home.call("ws28xx.save_look", name="Green twinkle")
    await home.call("ws28xx.save_look", name="Bright", include_brightness=True)
    for action in PICKS:
        await home.call("light.turn_on", effect="Candle", rgb_color=RED, brightness=50)
        await home.call(action, effect="Green twinkle")
        assert shown(home, "effect", "rgb_color", "brightness") == ("Green twinkle", GREEN, 50)
        await home.call(action, effect="Green twinkle", rgb_color=BLUE)
        assert shown(home, "effect", "rgb_color") == ("Twinkle", BLUE)
        await home.call(action, effect="Bright")
        assert shown(home, "effect", "rgb_color", "brightness") == ("Bright", GREEN, 200)
        await home.call(action, effect="Bright", brightness=9)
        assert shown(home, "effect", "brightness") == ("Bright", 9)
    restarted = EffectCollection(home.hass)
    await restarted.async_load()
    assert restarted.saved == home.hass.data[COLLECTION].saved


async def test_a_plain_colour_is_a_look_in_actions_notifications_and_scenes(home, kitchen):
    await home.call("light.turn_on", rgb_color=GREEN, brightness=255)
    await home.call("ws28xx.save_look", name="Lawn")
    await kitchen.snapshot("lawn", [WHOLE])
    for action in (*PICKS, "scene", "ws28xx.notify"):
        await home.call("light.turn_on", effect="Rainbow", rgb_color=RED)
        await (kitchen.play("lawn") if action == "scene" else home.call(action, effect="Lawn"))
        assert await kitchen.places() == [GREEN] * 3
        assert shown(home, "effect") == ("Rainbow" if action == "ws28xx.notify" else "Lawn",)
    await home.call("light.turn_on", effect="Lawn")
    await home.call("light.turn_on", rgb_color=BLUE)
    assert shown(home, "effect") == ("off",)


async def test_a_white_and_direct_channels_are_mixed_anew_for_each_strip(home, node):
    white = replace(strip(chip="sk6812_rgbw", whites=(4500,)), name="Kitchen")
    await adopt(home, node, layout(white, replace(strip(2, pin=13), name="Hall")))
    await home.call("light.turn_on", color_temp_kelvin=4500, brightness=255)
    await home.call("ws28xx.save_look", name="Day")
    await home.call("light.turn_on", rgbw_color=(255, 0, 0, 255))
    await home.call("ws28xx.save_look", name="Pink")
    await home.call("light.turn_on", "all", effect="Day", brightness=255)
    await until_shown(node.line(4), [(0, 0, 0, 255)] * 3, "sk6812_rgbw")
    assert shown(home, "effect", "color_temp_kelvin", light="light.hall") == ("Day", 4500)
    await home.call("light.turn_on", "all", effect="Pink")
    await until_shown(node.line(4), [(255, 0, 0, 255)] * 3, "sk6812_rgbw")
    assert shown(home, "effect") == ("Pink",)
    assert shown(home, "effect", "rgb_color", light="light.hall") == ("Pink", (255, 255, 255))


async def test_a_look_of_the_first_release_leaves_colour_and_brightness_alone(
    hass_storage, home, node
):
    hass_storage["ws28xx.looks"] = json.loads((FOLDER / "0.1.0/ws28xx.looks.json").read_text())
    await adopt(home, node, layout(replace(strip(), name="Kitchen")))
    await home.call("ws28xx.set_effect", effect="Comet", rgb_color=RED, brightness=70)
    await home.call("light.turn_on", effect="Sea")
    wanted = ("Sea", RED, 70, "Ocean", 250)
    assert shown(home, "effect", "rgb_color", "brightness", "palette", "speed") == wanted
    assert hass_storage["ws28xx.looks"]["version"] == 2


async def banner(home, later):
    await home.call("light.turn_on", rgb_color=GREEN, brightness=255)
    later()
    await home.call("light.turn_on", SINK, rgb_color=RED)
    await home.call("light.turn_off", HOB)
    await home.call("ws28xx.save_look", name="Banner", include_segments=True)
    await home.call("ws28xx.save_look", name="Rest")


async def spoil(home, later):
    later()
    await home.call("light.turn_on", "all", rgb_color=BLUE, brightness=255)
    await home.call("light.turn_on", SINK, effect="Rainbow")
    later()


async def test_a_look_holds_the_segments_if_asked(home, kitchen, later):
    await banner(home, later)
    for action in PICKS:
        await spoil(home, later)
        await home.call("light.turn_off")
        later()
        await home.call(action, effect="Banner")
        assert await kitchen.places() == [RED, GREEN, DARK]
        assert shown(home, "effect") == ("Banner",)
    await home.call("light.turn_on", effect="Banner", brightness=100)
    assert shown(home, "brightness", light=SINK) == (100,)
    await spoil(home, later)
    await home.call("light.turn_on", effect="Rest")
    assert shown(home, "effect", light=SINK) == ("Rainbow",)


async def test_an_area_gets_a_looks_segments_in_any_order(home, kitchen, later):
    await banner(home, later)
    for order in permutations(LIGHTS):
        await spoil(home, later)
        context = Context()
        for light in order:
            await kitchen.call("light.turn_on", light, context, effect="Banner")
        assert await kitchen.places() == [RED, GREEN, DARK]


async def test_a_segment_in_the_scene_or_the_call_gets_what_that_says(home, kitchen, later):
    await banner(home, later)
    await spoil(home, later)
    lit = {"state": "on", "rgb_color": BLUE}
    await kitchen.apply({WHOLE: {"state": "on", "effect": "Banner"}, HOB: lit})
    assert await kitchen.places() == [RED, GREEN, BLUE]
    await home.call("light.turn_on", SINK, effect="Banner", rgb_color=BLUE, brightness=40)
    assert shown(home, "rgb_color", "brightness", light=SINK) == (BLUE, 40)


async def test_a_look_of_segments_alone_needs_one_of_them(home, kitchen, later):
    await home.call("light.turn_on", SINK, rgb_color=RED, brightness=255)
    await home.call("ws28xx.save_look", name="Washing up")
    await spoil(home, later)
    await home.call("light.turn_on", effect="Washing up")
    assert await kitchen.places() == [RED, DARK, DARK]
    assert shown(home, "effect") == ("Washing up",)
    await home.add_strip(kitchen.entry, "Hall", pin=13)
    with pytest.raises(ServiceValidationError, match="only segments"):
        await home.call("light.turn_on", "light.hall", effect="Washing up")
    await home.call("ws28xx.set_pixels", "light.hall", pixels=[{"first": 1, "rgb_color": RED}])
    with pytest.raises(ServiceValidationError, match="cannot hold painted pixels"):
        await home.call("ws28xx.save_look", "light.hall", name="Dot")


async def test_a_segment_that_was_added_again_is_found_by_name_on_a_first_release_node(home, node):
    async with FirstRelease(node) as relay:
        await home.add_strip(entry := await home.add_node(relay))
        await home.add_segment(entry, "Sink", 1, 1)
        await home.until_state("off", SINK)
        for name, own in (("Half", Look(effect="off", shade=Shade(rgb=RED))), ("Following", None)):
            part = SegmentLook(
                unique_id="0", name="sink", on=True, brightness=51, reference=102, look=own
            )
            await home.hass.data[COLLECTION].async_save_look(
                Look(name=name, effect="off", segments=(part,))
            )
        with pytest.raises(ServiceValidationError, match="firmware is too old"):
            await home.call("light.turn_on", effect="Following")
        assert home.state().state == "off"
        await home.call("light.turn_on", effect="Half")
        assert shown(home, "rgb_color", "brightness", light=SINK) == (RED, 128)
