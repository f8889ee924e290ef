"""Each blueprint, as the integration installs it, run against a node."""

from datetime import timedelta

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.ws28xx.blueprints import async_install_blueprints
from tests.home import pixels_on, until, until_shown
from tests.layouts import DARK, RED

SLIDER = "number.kitchen_slider_1"


@pytest.fixture
async def automate(home, entry):
    async def use(name, **inputs):
        config = {"alias": "it", "use_blueprint": {"path": f"ws28xx/{name}.yaml", "input": inputs}}
        assert await async_setup_component(home.hass, "automation", {"automation": config})
        await home.until_state("on", "automation.it")

    yield use
    await home.call("automation.turn_off", "all")


async def test_the_sunrise_alarm_starts_a_dawn_of_the_chosen_length(home, automate):
    soon = (dt_util.now() + timedelta(seconds=4)).strftime("%H:%M:%S")
    days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
    await automate("sunrise_alarm", lights=["light.kitchen"], start=soon, minutes=45, days=days)
    await home.until_state("on")
    assert home.state().attributes["effect"] == "Sunrise"
    assert home.state(SLIDER).attributes["value"] == 45


@pytest.mark.parametrize(
    ("doorbell", "quiet", "ring"),
    [
        ("binary_sensor.door", ["off", "unavailable", "on", "off"], "on"),
        ("event.door", ["unknown", "unavailable", "2026-01-01T10:00"], "2026-01-01T11:00"),
    ],
)
async def test_the_doorbell_alert_plays_for_a_ring_only(
    home, node, automate, doorbell, quiet, ring
):
    await automate("doorbell_alert", doorbell=doorbell, lights=["light.kitchen"], seconds=2)
    runs = async_capture_events(home.hass, "automation_triggered")
    for state in quiet:
        home.hass.states.async_set(doorbell, state)
        await home.hass.async_block_till_done()
    assert not runs
    home.hass.states.async_set(doorbell, ring)
    await until(lambda: (pixels_on(node.line(4)) or [DARK])[0][2] > 100)
    await until_shown(node.line(4), [DARK] * 3)
    assert home.state().state == "off"


async def test_the_sensor_bar_follows_its_sensor_within_its_ends(home, automate):
    await home.call("light.turn_on", rgb_color=RED)
    await automate("sensor_bar", sensor="sensor.tank", light="light.kitchen", empty=-10, full=30)
    for reading, value in [("0", 25), ("unavailable", 25), ("99", 100), ("-50", 0)]:
        home.hass.states.async_set("sensor.tank", reading)
        await home.hass.async_block_till_done()
        assert home.state(SLIDER).attributes["value"] == value


async def test_who_had_the_first_releases_blueprints_gets_only_the_new_ones(
    home, entry, hass_storage
):
    folder = home.config_dir / "blueprints/automation/ws28xx"
    del hass_storage["ws28xx.blueprints"]
    for name in ("stairs.yaml", "sunrise_alarm.yaml"):
        (folder / name).unlink()
    await async_install_blueprints(home.hass)
    assert {each.stem for each in folder.iterdir()} == {"doorbell_alert", "sensor_bar", "stairs"}


async def test_a_blueprint_that_the_user_changed_or_deleted_stays_so(home, entry):
    folder = home.config_dir / "blueprints/automation/ws28xx"
    (folder / "sensor_bar.yaml").write_text("mine")
    (folder / "sunrise_alarm.yaml").unlink()
    (folder / "stairs.yaml").unlink()
    await async_install_blueprints(home.hass)
    assert (folder / "sensor_bar.yaml").read_text() == "mine"
    assert {each.stem for each in folder.iterdir()} == {"doorbell_alert", "sensor_bar"}
