"""Each effect has its own palette, speed and sliders on each light."""

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.ws28xx.lighting.remembered import REMEMBERED, RememberedSettings
from custom_components.ws28xx.looks.collection import COLLECTION
from tests.layouts import BLUE

SPEED, PALETTE, SLIDER = "number.kitchen_speed", "select.kitchen_palette", "number.kitchen_slider_1"
DEFAULTS, CHANGED = ("default", "100", "50.0"), ("Ocean", "30", "100.0")


def settings(home):
    return tuple(home.state(each).state for each in (PALETTE, SPEED, SLIDER))


async def change(home):
    await home.call("select.select_option", PALETTE, option="Ocean")
    await home.call("number.set_value", SPEED, value=30)
    await home.call("number.set_value", SLIDER, value=100)


async def pick(home, effect):
    await home.call("light.turn_on", effect=effect)
    return settings(home)


@pytest.fixture
async def candle(home, entry, later):
    """Candle has been running with changed settings for a while."""
    await pick(home, "Candle")
    await change(home)
    later()


async def test_an_effect_has_its_defaults_at_first_and_then_is_as_it_was_left(home, candle):
    assert await pick(home, "Sunrise") == DEFAULTS
    assert home.state(SLIDER).attributes["value"] == 20
    assert await pick(home, "Fireplace") == DEFAULTS
    assert await pick(home, "Candle") == CHANGED
    assert await pick(home, "off") == DEFAULTS
    assert await pick(home, "Candle") == CHANGED


async def test_another_light_has_settings_of_its_own(home, entry, candle):
    await home.add_strip(entry, "Hall", pin=13)
    await pick(home, "off")
    await home.call("light.turn_on", "light.hall", effect="Candle")
    assert home.state("select.hall_palette").state == "default"


@pytest.mark.parametrize(
    ("seconds", "sunrise", "candle"), [(1.9, CHANGED, DEFAULTS), (2.1, DEFAULTS, CHANGED)]
)
async def test_a_setting_just_before_a_pick_belongs_to_the_picked_effect_alone(
    home, entry, later, seconds, sunrise, candle
):
    await pick(home, "Candle")
    await change(home)
    later(seconds)
    assert await pick(home, "Sunrise") == sunrise
    assert await pick(home, "Candle") == candle


async def test_a_setting_just_before_a_pick_counts_though_it_changed_nothing(home, candle):
    await change(home)
    assert await pick(home, "Sunrise") == CHANGED
    assert await pick(home, "Candle") == CHANGED


async def test_set_effect_resets_what_it_leaves_out(home, candle):
    await home.call("ws28xx.set_effect", effect="Candle", speed=30)
    await pick(home, "Sunrise")
    assert await pick(home, "Candle") == ("default", "30", "50.0")


async def test_a_picked_colour_lasts_until_the_effect_is_picked_again(home, candle):
    await home.call("light.turn_on", rgb_color=BLUE)
    assert settings(home) == ("picked_color", *CHANGED[1:])
    assert await pick(home, "Candle") == CHANGED
    await home.call("light.turn_on", rgb_color=BLUE)
    await pick(home, "Sunrise")
    assert await pick(home, "Candle") == CHANGED


async def test_a_look_and_a_notification_leave_the_effects_own_settings(home, candle):
    await home.call("ws28xx.save_look", name="Blue flame")
    await home.call("ws28xx.set_effect", effect="Candle")
    assert await pick(home, "Blue flame") == CHANGED
    await home.call("ws28xx.notify", effect="Candle", speed=5)
    assert await pick(home, "Candle") == DEFAULTS


async def test_settings_outlast_a_restart_and_a_deleted_palette(home, entry, later):
    collection = home.hass.data[COLLECTION]
    (mine := collection.folder / "mine.palette").write_text("#ff0000\n#0000ff\n")
    await collection.async_reload()
    await home.call("ws28xx.set_effect", effect="Candle", palette="Mine", speed=30)
    await pick(home, "off")
    home.hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await home.hass.async_block_till_done()
    home.hass.data[REMEMBERED] = restarted = RememberedSettings(home.hass)
    await restarted.async_load()
    assert await pick(home, "Candle") == ("Mine", "30", "50.0")
    await pick(home, "off")
    mine.unlink()
    await collection.async_reload()
    assert await pick(home, "Candle") == ("default", "30", "50.0")


async def test_a_change_of_effect_writes_nothing_to_the_registry(home, entry, caplog):
    writes = async_capture_events(home.hass, er.EVENT_ENTITY_REGISTRY_UPDATED)
    for effect in ["Candle", "Sunrise", "Gradient", "off"] * 30:
        await pick(home, effect)
    assert not writes
    assert "too often" not in caplog.text


async def test_the_device_page_says_how_a_strip_is_wired_and_what_its_sliders_do(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, pixels=30, budget=1.5)
    await home.add_segment(entry, "Sink", 3, 12)
    await pick(home, "Gradient")
    shown = {
        "kitchen_data_pin": "GPIO4",
        "kitchen_length": "30",
        "kitchen_power_budget": "1.5 A",
        "kitchen_sliders_in_use": "1: Middle, 2: Width",
        "sink_pixels_on_the_strip": "3-12",
    }
    assert {name: home.state(f"sensor.{name}").state for name in shown} == shown
    await node.stop()
    await home.until_state("unavailable")
    assert home.state("sensor.kitchen_data_pin").state == "GPIO4"
