"""A call changes only what it names, and one that changes nothing does nothing."""

import asyncio

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util.color import color_temperature_to_rgb

from tests.home import until, until_shown
from tests.layouts import BLUE, RED

PALETTE = "select.kitchen_palette"
WHITE = (255, 255, 255)


def running(home):
    return home.state().attributes["effect"], home.state(PALETTE).state


def started_at(entry, index=0):
    return entry.runtime_data.data.lights.states[index].at_us


@pytest.mark.parametrize(
    "adaptation",
    [
        {"color_temp_kelvin": 3000},
        {"color_temp_kelvin": 3045, "brightness": 200},
        {"color_temp_kelvin": 5500, "transition": 45},
        {"rgb_color": [round(part) for part in color_temperature_to_rgb(3045)], "transition": 45},
    ],
)
async def test_a_white_that_follows_the_day_leaves_an_effect_as_it_is(home, entry, adaptation):
    await home.call("light.turn_on", effect="Rainbow", color_temp_kelvin=3000)
    before = started_at(entry)
    await home.call("light.turn_on", **adaptation)
    assert (*running(home), started_at(entry)) == ("Rainbow", "default", before)
    assert home.state().attributes["color_temp_kelvin"] == adaptation.get("color_temp_kelvin")


async def test_a_light_that_is_turned_on_with_the_days_white_comes_back_with_its_effect(
    home, entry
):
    await home.call("light.turn_on", effect="Rainbow", color_temp_kelvin=5500)
    await home.call("light.turn_off")
    await home.call("light.turn_on", color_temp_kelvin=2200, transition=1)
    assert running(home) == ("Rainbow", "default")


@pytest.mark.parametrize("white", [{"rgb_color": WHITE}, {"color_temp_kelvin": 2700}])
@pytest.mark.parametrize(
    ("effect", "after"),
    [("Strobe", "off"), ("Rainbow", "off"), ("Fireplace", "off"), ("Breathe", "Breathe")],
)
async def test_a_picked_white_ends_an_effect_that_flashes_or_has_its_own_colours(
    home, entry, white, effect, after
):
    await home.call("light.turn_on", effect=effect)
    await home.call("light.turn_on", **white)
    assert running(home) == (after, "default")


async def test_the_days_white_does_not_end_a_notification(home, node, entry):
    await home.call("light.turn_on", color_temp_kelvin=3000)
    await home.call("ws28xx.notify", effect="off", rgb_color=BLUE, duration=3600)
    await until_shown(node.line(4), [BLUE] * 3)
    await home.call("light.turn_on", color_temp_kelvin=3050, brightness=100)
    before = node.line(4).latest
    await until(lambda: node.line(4).latest is not before)
    await until_shown(node.line(4), [BLUE] * 3)


@pytest.mark.parametrize(("start", "end"), [(5, 105), (0, 100)])
async def test_steps_that_overlap_all_count(home, entry, start, end):
    await home.call("light.turn_on", brightness=start)
    await asyncio.gather(*(home.call("light.turn_on", brightness_step=10) for _ in range(10)))
    assert home.state().attributes["brightness"] == end


async def test_toggles_that_overlap_all_count(home, entry):
    await asyncio.gather(*(home.call("light.toggle") for _ in range(4)))
    assert home.state().state == "off"


async def test_naming_the_running_effect_does_not_start_it_again_but_set_effect_does(home, entry):
    await home.call("light.turn_on", effect="Sunrise")
    before = started_at(entry)
    await home.call("light.turn_on", effect="Sunrise", brightness=100)
    assert started_at(entry) == before
    await home.call("ws28xx.set_effect", effect="Sunrise")
    assert started_at(entry) > before


async def test_lights_that_one_call_gives_an_effect_are_in_step_though_one_had_it(home, entry):
    await home.add_strip(entry, "Hall", pin=13)
    for first in ("light.kitchen", "light.hall"):
        await home.call("light.turn_on", ["light.kitchen", "light.hall"], effect="off")
        await home.call("light.turn_on", first, effect="Rainbow")
        await home.call("light.turn_on", ["light.kitchen", "light.hall"], effect="Rainbow")
        assert started_at(entry, 0) == started_at(entry, 1)


@pytest.mark.parametrize("action", ["light.turn_on", "ws28xx.set_effect"])
@pytest.mark.parametrize("spelling", [False, "Off", "None", "none", "Solid", ""])
async def test_every_way_to_say_no_effect_ends_one(home, entry, action, spelling):
    await home.call("light.turn_on", effect="Rainbow")
    await home.call(action, effect=spelling)
    assert running(home) == ("off", "default")


async def test_a_look_keeps_a_name_that_otherwise_means_no_effect(home, entry):
    await home.call("light.turn_on", effect="Gradient")
    await home.call("ws28xx.save_look", name="Solid")
    await home.call("light.turn_on", effect="off")
    await home.call("light.turn_on", effect="solid")
    assert running(home) == ("Solid", "default")


@pytest.mark.parametrize("field", ["rgb_color", "color_name"])
@pytest.mark.parametrize(
    ("written", "color"),
    [("#f80", (255, 136, 0)), ("FF8800", (255, 136, 0)), ("Dark orange", (255, 140, 0))],
)
async def test_actions_take_colours_by_name_and_by_code(home, node, entry, field, written, color):
    await home.call("ws28xx.set_effect", effect="Breathe", **{field: written})
    assert home.state().attributes["rgb_color"] == color
    await home.call("ws28xx.set_pixels", pixels={"first": 1, "last": 3, field: "red"})
    await until_shown(node.line(4), [RED] * 3)


@pytest.mark.parametrize("written", ["oragne", "#ff88", None])
async def test_what_is_no_colour_is_refused_with_examples(home, entry, written):
    with pytest.raises(ServiceValidationError, match=r'is not a colour.*"#f80"'):
        await home.call("ws28xx.notify", rgb_color=written)


async def test_the_days_white_gives_a_tinted_effect_its_palette_back(home, entry):
    await home.call("ws28xx.set_effect", effect="Rainbow", palette="Ocean")
    await home.call("light.turn_on", rgb_color=(255, 56, 0), transition=1)
    assert running(home) == ("Rainbow", "picked_color")
    await home.call("light.turn_on", color_temp_kelvin=4000, transition=1)
    assert running(home) == ("Rainbow", "Ocean")
