"""A snapshot brings back the picture."""

import random
from dataclasses import replace

import pytest
from homeassistant.components.homeassistant import scene
from homeassistant.core import Context

from tests.integration.lighting.conftest import SEGMENTS
from tests.layouts import BLUE, DARK, GREEN, RED

LIGHTS = WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"
SPEED, PALETTE, SLIDER = "number.kitchen_speed", "select.kitchen_palette", "number.kitchen_slider_1"
# These stand still, so that any two frames are at the same effect time.
STILL = "Gradient", "Spotlight", "Gauge", "My look", "off"
LAYOUTS = {
    "dark when off": SEGMENTS,
    "overlays": tuple(replace(each, dark_when_off=False) for each in SEGMENTS),
    "covered": (replace(SEGMENTS[0], pixels=8), SEGMENTS[1]),
}


def settings(home):
    return tuple(home.state(each).state for each in (PALETTE, SPEED, SLIDER))


def settings_entities(light):
    name = light.removeprefix("light.")
    numbers = ["speed", *(f"slider_{number}" for number in (1, 2, 3, 4))]
    return [f"select.{name}_palette", *(f"number.{name}_{each}" for each in numbers)]


def any_call(dice):
    light = dice.choice(LIGHTS)
    palette, speed, *sliders = settings_entities(light)
    special = "Segments only" if light == WHOLE else "Same as strip"
    return dice.choice(
        [
            ("light.turn_on", light, {}),
            ("light.turn_off", light, {}),
            ("light.turn_on", light, {"brightness": dice.choice([140, 200, 255])}),
            ("light.turn_on", list(LIGHTS), {"brightness": dice.choice([140, 255])}),
            ("light.turn_on", light, {"rgb_color": dice.choice([RED, GREEN, BLUE])}),
            ("light.turn_on", light, {"color_temp_kelvin": dice.choice([2700, 2800, 5000])}),
            ("light.turn_on", light, {"effect": dice.choice(STILL)}),
            ("light.turn_on", light, {"effect": dice.choice(STILL)}),
            ("light.turn_on", light, {"effect": special}),
            ("select.select_option", palette, {"option": dice.choice(["Ocean", "default"])}),
            ("number.set_value", speed, {"value": dice.choice([0, 100, 250])}),
            ("number.set_value", dice.choice(sliders[:2]), {"value": dice.choice([10, 50, 85])}),
        ]
    )


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("with_settings", [True, False])
@pytest.mark.parametrize("segments", LAYOUTS.values(), ids=LAYOUTS)
async def test_from_any_state_and_in_any_order_a_scene_shows_the_captured_frame(
    home, kitchen, later, monkeypatch, with_settings, seed, no_loop_debug
):
    dice = random.Random(seed)
    reproduce = scene.async_reproduce_state

    async def in_any_order(hass, states, **options):
        states = dice.sample(list(states), len(states))
        for together in [states] if dice.random() < 0.5 else states:
            await reproduce(hass, together, **options)

    async def wander():
        for _ in range(dice.randint(1, 8)):
            action, target, data = any_call(dice)
            await home.call(action, target, **data)
            later(dice.choice([0, 60]))

    async def picture():
        keys = "effect", "brightness", "rgb_color", "palette", "speed", "sliders"
        lights = [[home.state(light).attributes[key] for key in keys] for light in LIGHTS]
        return lights, await kitchen.pixels()

    monkeypatch.setattr(scene, "async_reproduce_state", in_any_order)
    await home.call("ws28xx.set_effect", effect="Gradient", palette="Forest", sliders={"Width": 2})
    await home.call("ws28xx.save_look", name="My look")
    held = [*LIGHTS, *(each for light in LIGHTS for each in settings_entities(light))]
    pictures = {}
    for number in range(12):
        await wander()
        await kitchen.snapshot(f"s{number}", held if with_settings else LIGHTS)
        pictures[f"s{number}"] = await picture()
        for name in (dice.choice(list(pictures)), f"s{number}"):
            await wander()
            await kitchen.play(name)
            assert await picture() == pictures[name]


@pytest.mark.parametrize("palette", ["default", "Ocean"])
@pytest.mark.parametrize(
    ("action", "target", "data"),
    [
        ("light.turn_on", WHOLE, {"rgb_color": BLUE}),
        ("light.turn_on", WHOLE, {"rgb_color": RED}),
        ("select.select_option", PALETTE, {"option": "Forest"}),
        ("ws28xx.set_effect", WHOLE, {"effect": "Gradient", "sliders": {"Width": 3}}),
    ],
)
async def test_a_snapshot_of_the_light_alone_brings_back_its_effect_as_it_was(
    home, kitchen, later, palette, action, target, data
):
    await home.call("ws28xx.set_effect", effect="Gradient", palette=palette, rgb_color=RED)
    await kitchen.snapshot("before", [WHOLE])
    before = await kitchen.pixels()
    await home.call(action, target, **data)
    assert await kitchen.pixels() != before
    later()
    await kitchen.play("before")
    assert await kitchen.pixels() == before


async def test_a_scenes_settings_belong_to_its_effect_though_they_match_already(
    home, kitchen, later
):
    await home.call("ws28xx.set_effect", effect="Candle", palette="Ocean")
    await kitchen.apply(
        {SPEED: "30", PALETTE: "Ocean", WHOLE: {"state": "on", "effect": "Gradient"}}
    )
    assert settings(home) == ("Ocean", "30", "50.0")
    await home.call("light.turn_on", effect="Candle")
    assert settings(home) == ("Ocean", "100", "50.0")


async def test_a_scene_that_turns_the_light_off_leaves_the_effects_settings(home, kitchen):
    await home.call("ws28xx.set_effect", effect="Candle", sliders={"Flicker": 1})
    await home.call("light.turn_off")
    await kitchen.snapshot("before", [WHOLE, SLIDER])
    await home.call("light.turn_on", effect="Sunrise")
    await kitchen.play("before")
    await home.call("light.turn_on", effect="Sunrise")
    assert home.state(SLIDER).attributes["value"] == 20


async def test_a_script_goes_on_after_its_scene_as_usual(home, kitchen):
    await home.call("light.turn_on", effect="Gradient", brightness=200)
    await kitchen.snapshot("before", [*LIGHTS, SPEED])
    await home.call("light.turn_off")
    script = Context()
    await kitchen.play("before", context=script)
    await kitchen.call("light.turn_on", WHOLE, script, brightness=100)
    assert [home.state(each).attributes["brightness"] for each in LIGHTS] == [100] * 3
    await kitchen.call("number.set_value", SPEED, script, value=30)
    assert home.state(SPEED).state == "30"


async def test_a_scenes_white_is_a_pick_even_with_a_transition(home, kitchen):
    await home.call("light.turn_on", effect="Rainbow", color_temp_kelvin=2700)
    await kitchen.apply({WHOLE: {"state": "on", "color_temp_kelvin": 2800}}, transition=2)
    assert home.state().attributes["effect"] == "off"


async def test_a_scene_as_people_write_it_works(home, kitchen):
    await home.call("light.turn_on", effect="Rainbow")
    await kitchen.apply(
        {
            WHOLE: {"state": True, "effect": False, "rgb_color": list(RED), "speed": "fast"},
            SINK: False,
            SLIDER: "unavailable",
        }
    )
    assert await kitchen.places() == [DARK, RED, RED]
    await kitchen.apply({WHOLE: {"state": "on", "effect": "candle", "palette": "ocean"}})
    assert settings(home) == ("Ocean", "100", "50.0")


@pytest.mark.parametrize("segments", [LAYOUTS["overlays"]])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("of_node_alone", [{}, {"palette": None, "brightness_is_share": True}])
async def test_a_scene_captured_with_0_1_0_still_has_the_segment_as_a_share(
    home, kitchen, order, of_node_alone
):
    captured = {"state": "on", "effect": "off", "power_limited": False, "streaming": False}
    captured |= of_node_alone
    entities = [(WHOLE, captured | {"brightness": 100}), (SINK, captured | {"brightness": 128})]
    await kitchen.apply(dict(entities[::order]))
    assert home.state(SINK).attributes["brightness"] == 50
