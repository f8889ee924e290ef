"""Effects, their settings and looks, in Home Assistant."""

import asyncio
from itertools import permutations

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.looks.collection import COLLECTION, EffectCollection
from tests.home import pixels_on, until, until_shown
from tests.layouts import BLUE, DARK, GREEN, RED

SPEED, PALETTE, SLIDER = "number.kitchen_speed", "select.kitchen_palette", "number.kitchen_slider_1"
LOOK = ("light.kitchen", SPEED, PALETTE, SLIDER)


def look(home):
    light = home.state().attributes
    settings = [home.state(entity_id).state for entity_id in LOOK]
    return light["effect"], light["rgb_color"], light["brightness"], *settings


async def act(home, action, **data):
    await home.hass.services.async_call("ws28xx", action, data, blocking=True)


async def test_an_effect_from_the_list_runs_on_the_node_until_it_is_off(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED)
    effects = home.state().attributes["effect_list"]
    assert effects[0] == home.state().attributes["effect"] == "off"
    assert "Rainbow" in effects

    await home.call("light.turn_on", effect="rainbow")
    assert home.state().attributes["effect"] == "Rainbow"
    await until(lambda: len(set(pixels_on(node.line(4)) or ())) == 3)
    first = pixels_on(node.line(4))
    await until(lambda: pixels_on(node.line(4)) != first)
    await home.call("light.turn_on", effect="off")
    await until_shown(node.line(4), [RED] * 3)


async def test_every_effect_and_palette_in_the_lists_is_taken_by_the_node(home, entry):
    for name in home.state().attributes["effect_list"]:
        await home.call("light.turn_on", effect=name)
        assert home.state().attributes["effect"] == name
    for name in home.state(PALETTE).attributes["options"]:
        await home.call("select.select_option", PALETTE, option=name)
        assert home.state(PALETTE).state == name


async def test_one_action_sets_an_effect_with_all_of_its_settings(home, node):
    await home.add_strip(await home.add_node(node), pixels=10)
    await home.call("select.select_option", PALETTE, option="Ocean")
    await home.call(
        "ws28xx.set_effect", effect="progress_bar", sliders={"value": 30}, speed=0, rgb_color=GREEN
    )
    assert look(home) == ("Progress bar", GREEN, 255, "on", "0", "default", "30.0")
    assert home.state(SLIDER).attributes["value"] == 30
    assert home.state(SLIDER).attributes["label"] == "Value"

    def lit():
        return [green > 40 for _, green, _ in pixels_on(node.line(4), 10) or ()]

    await until(lambda: lit() == [True] * 3 + [False] * 7)
    await home.call("number.set_value", SLIDER, value=80)
    await until(lambda: lit() == [True] * 8 + [False] * 2)
    await home.call("light.turn_on", effect="off")
    assert home.state(SLIDER).attributes["label"] is None


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"effect": "Rainbw"}, "no effect or look called Rainbw. The nearest are Rainbow"),
        ({"effect": "Rainbow", "palette": "Ocaen"}, "The nearest are Ocean"),
        ({"effect": "Progress bar", "sliders": {"Level": 1}}, "Use one of these: Value"),
        ({"effect": "Progress bar", "sliders": {"Value": 101}}, "Value goes from 0 to 100"),
        ({"effect": "Progress bar", "sliders": {"Value": "nan"}}, "Value goes from 0 to 100"),
    ],
)
async def test_a_mistake_in_the_action_says_how_to_mend_it(home, entry, data, message):
    with pytest.raises(ServiceValidationError, match=message):
        await home.call("ws28xx.set_effect", **data)
    assert home.state().state == "off"


@pytest.mark.parametrize(
    ("action", "data", "field"),
    [
        ("light.turn_on", {}, "transition"),
        ("light.turn_off", {}, "transition"),
        ("ws28xx.set_effect", {"effect": "Rainbow"}, "transition"),
        ("number.set_value", {"entity_id": SPEED}, "value"),
        ("number.set_value", {"entity_id": SLIDER}, "value"),
    ],
)
async def test_nan_is_refused_by_its_fields_name(home, entry, action, data, field):
    before = look(home)
    with pytest.raises(ServiceValidationError, match=f"The {field} is nan"):
        await home.call(action, **data, **{field: "nan"})
    assert look(home) == before


@pytest.mark.parametrize("effect", ["Rainbow", "Fireplace", "Twinkle"])
async def test_picking_a_colour_during_an_effect_carries_on_in_that_colour(home, node, effect):
    await home.add_strip(await home.add_node(node), pixels=60)
    await home.call("light.turn_on", effect=effect)
    await home.call("light.turn_on", rgb_color=BLUE)
    assert home.state().attributes["effect"] == effect

    def is_blue():
        pixels = pixels_on(node.line(4), 60) or [DARK]
        red, green, blue = map(sum, zip(*pixels, strict=True))
        return blue > 3 * (red + green) and len(set(pixels)) > 3

    await until(is_blue)
    await home.call("light.turn_on", effect="Rainbow")
    assert home.state(PALETTE).state == "default"


async def test_a_chosen_palette_outlasts_a_change_of_effect(home, entry):
    await home.call("select.select_option", PALETTE, option="Ocean")
    await home.call("light.turn_on", effect="Fireplace")
    assert home.state(PALETTE).state == "Ocean"


async def set_scene_up(home, kind):
    await home.call("ws28xx.set_effect", effect="Rainbow", speed=250, palette="Ocean")
    await home.call("number.set_value", SLIDER, value=33.33)
    await home.call("light.turn_on", brightness=90)
    if kind == "look":
        await act(home, "save_look", entity_id="light.kitchen", name="Sea")
    if kind == "picked colour":
        await home.call("light.turn_on", rgb_color=GREEN)
    return look(home)


@pytest.mark.parametrize("kind", ["effect", "look", "picked colour"])
async def test_a_scene_restores_the_whole_look_in_whatever_order_its_calls_arrive(
    home, entry, kind
):
    wanted = await set_scene_up(home, kind)
    effect, color, brightness, _, speed, palette, slider = wanted
    calls = [
        (
            "light.turn_on",
            LOOK[0],
            {"effect": effect, "rgb_color": color, "brightness": brightness},
        ),
        ("number.set_value", SPEED, {"value": speed}),
        ("select.select_option", PALETTE, {"option": palette}),
        ("number.set_value", SLIDER, {"value": slider}),
    ]
    for order in permutations(calls):
        await home.call("ws28xx.set_effect", effect="Fireplace", rgb_color=RED, brightness=5)
        for action, entity_id, data in order:
            await home.call(action, entity_id, **data)
        assert look(home) == wanted


@pytest.mark.parametrize("kind", ["effect", "look", "picked colour"])
async def test_a_real_scene_restores_the_look_even_when_it_skips_what_matches(home, entry, kind):
    assert await async_setup_component(home.hass, "homeassistant", {})
    await home.set_up_scenes()
    wanted = await set_scene_up(home, kind)
    await home.hass.services.async_call(
        "scene", "create", {"scene_id": "kept", "snapshot_entities": LOOK}, blocking=True
    )
    for action, data in [
        ("light.turn_on", {"effect": "Twinkle"}),
        ("ws28xx.set_effect", {"effect": "Fireplace", "rgb_color": RED}),
        ("light.turn_off", {}),
    ]:
        await home.call(action, **data)
        await home.call("scene.turn_on", "scene.kept")
        assert look(home) == wanted


async def test_a_saved_look_is_in_every_list_and_one_name_brings_it_back(home, entry):
    await home.add_strip(entry, "Hall", pin=13)
    await set_scene_up(home, "look")
    assert home.state().attributes["effect"] == "Sea"
    await home.call("light.turn_on", "light.hall", effect="sea")
    assert home.state("number.hall_speed").state == "250"
    assert home.state("select.hall_palette").state == "Ocean"
    assert home.state("number.hall_slider_1").state == "33.33"

    await home.call("number.set_value", SPEED, value=100)
    assert home.state().attributes["effect"] == "Rainbow"
    restarted = EffectCollection(home.hass)
    await restarted.async_load()
    assert list(restarted.looks) == list(home.hass.data[COLLECTION].looks)

    await act(home, "delete_look", name="Sea")
    assert home.state("light.hall").attributes["effect"] == "Rainbow"
    assert "Sea" not in home.state().attributes["effect_list"]
    with pytest.raises(ServiceValidationError, match="no saved look"):
        await act(home, "delete_look", name="Sea")


@pytest.mark.parametrize(
    ("name", "message"),
    [("rainbow", "already"), ("Off", "already"), (" ", "Give"), ("é" * 33, "64 letters")],
)
async def test_a_look_needs_a_name_of_its_own(home, entry, name, message):
    await home.call("light.turn_on", effect="Rainbow")
    with pytest.raises(ServiceValidationError, match=message):
        await act(home, "save_look", entity_id="light.kitchen", name=name)


@pytest.mark.parametrize(
    ("action", "data"),
    [
        ("save_look", {"entity_id": "light.kitchen", "name": "x"}),
        ("delete_look", {"name": "x"}),
        ("reload", {}),
    ],
)
async def test_only_administrators_change_the_library(
    home, entry, hass_read_only_user, action, data
):
    with pytest.raises(Unauthorized):
        await home.hass.services.async_call(
            "ws28xx", action, data, blocking=True, context=Context(user_id=hass_read_only_user.id)
        )


async def test_lights_on_two_nodes_that_one_call_starts_get_one_anchor(home, entry, virtual_node):
    other = await home.add_node(await virtual_node())
    await home.add_strip(other, "Hall")

    def anchors():
        return {each.runtime_data.data.lights.states[0].at_us for each in (entry, other)}

    await home.call("light.turn_on", "all", effect="Rainbow")
    (first,) = anchors()
    await asyncio.sleep(0.001)
    await home.call("light.turn_on", "all", effect="Twinkle")
    (second,) = anchors()
    assert second > first


async def test_a_notification_plays_on_the_node_and_leaves_the_state_alone(home, node, entry):
    await home.call("light.turn_on", rgb_color=GREEN)
    before = home.state()
    await home.call("ws28xx.notify", effect="off", rgb_color=BLUE, duration=2)
    assert home.state() == before
    await until_shown(node.line(4), [BLUE] * 3)
    await home.hass.config_entries.async_unload(entry.entry_id)
    await until_shown(node.line(4), [GREEN] * 3)
