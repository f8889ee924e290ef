"""Each press of a button reaches an automation once, whatever happens to the connection."""

import asyncio

import pytest
from homeassistant.core import callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.event import _HEARD
from custom_components.ws28xx.protocol import Input, InputKind, Pull
from custom_components.ws28xx.strips.inputs import async_store_input
from tests.home import until
from tests.relay import Relay
from ws28xx_sim.connecting import connected

BUTTON = Input(id=1, name="Door", pin=27, pull=Pull.UP, inverted=True)
# Wired beside the button, so that a test can tell what the node has seen however slow it runs.
WITNESS = Input(id=2, name="Witness", pin=26, kind=InputKind.SWITCH, pull=Pull.UP, inverted=True)
LONG = "long_press_start"


@pytest.fixture
async def relay(node):
    async with Relay(node) as relay:
        yield relay


@pytest.fixture
async def entry(home, relay):
    entry = await home.add_node(relay)
    for wired in (BUTTON, WITNESS):
        async_store_input(home.hass, entry, wired)
    await home.until_state("off", "binary_sensor.witness")
    return entry


@pytest.fixture
async def heard(home, entry):
    types = []
    trigger = {
        "trigger": "event.received",
        "target": {"entity_id": "event.door"},
        "options": {"event_type": home.state("event.door").attributes["event_types"]},
    }
    action = {"event": "heard", "event_data": {"is": "{{trigger.to_state.attributes.event_type}}"}}
    config = {"automation": {"triggers": [trigger], "actions": [action], "mode": "queued"}}
    assert await async_setup_component(home.hass, "automation", config)
    home.hass.bus.async_listen("heard", callback(lambda event: types.append(event.data["is"])))
    return types


async def long_press(node):
    async with connected(node.port) as client:
        await until(lambda: client.reports.inputs.is_active(WITNESS.id) is False)
        before = client.reports.inputs
        for wired in (BUTTON, WITNESS):
            node.drive(wired.pin, high=False)
        await until(lambda: client.reports.inputs.presses_since(before))
        for wired in (BUTTON, WITNESS):
            node.drive(wired.pin, high=None)
        await until(lambda: client.reports.inputs.is_active(WITNESS.id) is False)


async def back(home):
    await home.until_state("off", "binary_sensor.witness")
    await asyncio.sleep(0)
    await home.hass.async_block_till_done()


async def test_presses_while_the_link_is_down_come_once_it_is_back(home, node, relay, heard):
    changes = []
    async_track_state_change_event(home.hass, "event.door", changes.append)
    await long_press(node)
    await until(lambda: heard == [LONG])

    relay.flowing.clear()
    await long_press(node)
    await long_press(node)
    await relay.cut()
    await home.until_state("unavailable", "binary_sensor.witness")
    assert heard == [LONG]
    relay.flowing.set()
    await back(home)
    assert (heard, len(changes)) == ([LONG] * 3, 3)


async def test_a_reload_loses_no_press_and_a_restart_repeats_none(home, node, entry, heard):
    entries = home.hass.config_entries
    await long_press(node)
    await until(lambda: heard == [LONG])
    await entries.async_unload(entry.entry_id)
    await long_press(node)
    await entries.async_setup(entry.entry_id)
    await back(home)
    assert heard == [LONG] * 2

    await entries.async_unload(entry.entry_id)
    del home.hass.data[_HEARD]
    await entries.async_setup(entry.entry_id)
    await back(home)
    assert heard == [LONG] * 2


async def test_presses_count_anew_after_the_node_restarts(home, node, heard):
    await long_press(node)
    await until(lambda: heard == [LONG])
    await node.kill()
    await node.start()
    await long_press(node)
    await until(lambda: heard == [LONG] * 2)
