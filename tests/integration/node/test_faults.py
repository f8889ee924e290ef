"""A node or a link that fails in the middle of things."""

import asyncio
import base64
import contextlib
import os
import signal
from itertools import pairwise

import pytest
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, ExecuteServiceResponse
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.exceptions import HomeAssistantError
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.ws28xx.node import api
from custom_components.ws28xx.node.clock import async_get_clock
from custom_components.ws28xx.protocol import Clock
from tests.home import strip_form, until, until_shown, wiring_form
from tests.layouts import BLUE, DARK, RED, shown
from tests.relay import Relay, Tap
from ws28xx_sim.connecting import connected


@pytest.fixture
async def relay(home, node):
    """The link to a node whose Kitchen strip is red."""
    async with Relay(node) as relay:
        relay.entry = await home.add_node(relay)
        await home.add_strip(relay.entry)
        await home.call("light.turn_on", rgb_color=RED)
        await until_shown(node.line(4), [RED] * 3)
        yield relay


@pytest.fixture
def states(home):
    """Return a function that lists the states that Kitchen has gone through since its last call."""
    events = async_capture_events(home.hass, EVENT_STATE_CHANGED)

    def take():
        ours = [each.data for each in events if each.data["entity_id"] == "light.kitchen"]
        events.clear()
        return [each["new_state"].state for each in ours]

    return take


@contextlib.contextmanager
def frozen(node):
    os.kill(node.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.kill(node.pid, signal.SIGCONT)


def reds(frames):
    return [shown([frame])[0][0] for frame in frames]


@pytest.mark.parametrize(
    ("hook", "lost"), [("to_client", ExecuteServiceResponse), ("to_node", ExecuteServiceRequest)]
)
async def test_a_lost_command_or_answer_costs_nothing_and_keeps_the_order(
    home, node, states, relay, hook, lost
):
    states()
    setattr(relay, hook, Tap(lost, drop=1))
    await asyncio.gather(home.call("light.turn_off"), home.call("light.turn_on", rgb_color=BLUE))
    assert states() == ["off", "on"]
    await until_shown(node.line(4), [BLUE] * 3)


async def test_a_flash_whose_answer_is_lost_is_not_played_twice(home, states, relay, impatient):
    states()
    relay.to_client = Tap(ExecuteServiceResponse, drop=1)
    relay.to_node = sent = Tap(ExecuteServiceRequest)
    with impatient(), pytest.raises(HomeAssistantError, match="did not answer"):
        await home.call("light.turn_on", flash="short")
    assert len(sent.seen) == 1
    await home.call("light.turn_off")
    assert states() == ["off"]


async def test_a_command_that_stalls_past_its_time_out_still_brings_the_true_state(
    home, states, relay, impatient
):
    states()
    relay.flowing.clear()
    with impatient(), pytest.raises(HomeAssistantError, match="did not answer"):
        await home.call("light.turn_off")
    assert states() == []
    relay.flowing.set()
    await home.until_state("off")
    assert states() == ["off"]


async def test_a_link_that_drops_fails_its_commands_at_once_and_none_is_sent_later(
    home, node, states, relay, monkeypatch
):
    monkeypatch.setattr("custom_components.ws28xx.protocol.client.ANSWER_TIMEOUT", 3600)
    states()
    relay.to_client = lambda message: None
    calls = asyncio.gather(
        home.call("light.turn_on", rgb_color=BLUE),
        home.call("light.turn_off"),
        return_exceptions=True,
    )
    await until_shown(node.line(4), [BLUE] * 3)
    await relay.cut()
    relay.to_client = lambda message: message
    assert [error.translation_key for error in await calls] == ["unreachable"] * 2
    await until(lambda: home.state().attributes.get("rgb_color") == BLUE)
    assert states() == ["unavailable", "on"]
    assert shown([await node.line(4).next_frame()]) == [BLUE] * 3


async def test_a_frozen_node_goes_unavailable_and_comes_back_without_a_blip(
    home, node, entry, monkeypatch
):
    # A ping goes out within two periods, and gets four and a half. Here they are a tenth as long.
    assert api._KEEPALIVE_SECONDS * (2 + 4.5) <= 20
    monkeypatch.setattr(api, "_KEEPALIVE_SECONDS", api._KEEPALIVE_SECONDS / 10)
    await home.hass.config_entries.async_reload(entry.entry_id)
    await home.until_state("off")
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(4), [RED] * 3)
    node.line(4).frames.clear()
    with frozen(node):
        await home.until_state("unavailable")
    await home.until_state("on")
    await node.line(4).next_frame()
    assert set(reds(node.line(4).frames)) == {255}


async def test_a_killed_node_comes_back_as_it_was_from_its_first_frame(home, node, entry):
    def saves():
        return [path.read_bytes() for path in node.state_dir.glob("slot*")]

    for state, pixel in (("on", (255, 255, 255)), ("off", DARK)):
        before = saves()
        await home.call(f"light.turn_{state}")
        await until(lambda before=before: all(now := saves()) and now != before)
        await node.kill()
        await home.until_state("unavailable")
        await node.start()
        await home.until_state(state)
        await until(lambda: node.line(4).latest)
        assert {shown([frame])[0] for frame in node.line(4).frames} == {pixel}


async def test_a_fade_goes_on_evenly_while_home_assistant_restarts(home, node, entry):
    line, frames = node.line(4), []
    await home.call("light.turn_on", rgb_color=RED, brightness=150)
    await until(lambda: line.latest and reds([line.latest]) != [0])
    line.add = lambda frame, add=line.add: frames.append(frame) or add(frame)
    await home.call("light.turn_on", brightness=255, transition=20)

    async def until_brighter():
        (before,) = reds([await line.next_frame()])
        await until(lambda: reds([line.latest])[0] > before + 2)

    await until_brighter()
    await home.hass.config_entries.async_unload(entry.entry_id)
    # The clock starts afresh too.
    del home.hass.data["ws28xx_clock"]
    await until_brighter()
    await home.hass.config_entries.async_setup(entry.entry_id)
    await home.until_state("on")
    await until_brighter()

    assert home.state().attributes["brightness"] == 255
    for (first, low), (second, high) in pairwise(zip(frames, reds(frames), strict=True)):
        # Dithering moves a value by one, and the fade by under 15 a second.
        assert -1 <= high - low <= 2 + 15 * (second.start_ns - first.start_ns) / 1e9


async def test_a_time_that_was_held_up_is_given_again(home, relay):
    relay.to_node = sent = Tap(ExecuteServiceRequest)
    relay.flowing.clear()
    giving = asyncio.create_task(relay.entry.runtime_data.async_give_time())
    await asyncio.sleep(0.3)
    released_us = async_get_clock(home.hass).now_us()
    relay.flowing.set()
    await giving
    assert Clock.decode(base64.b64decode(sent.seen[-1].args[0].string_)).now_us > released_us


async def test_a_strip_is_added_if_the_node_reports_it_though_every_answer_is_lost(
    home, relay, impatient
):
    relay.to_client = Tap(ExecuteServiceResponse, drop=3)
    with impatient(1.5):
        await home.add_strip(relay.entry, "Hall", pin=13)
    await home.until_state("off", "light.hall")


async def test_a_strip_that_the_form_gave_up_on_does_not_stay_on_the_node(
    home, node, relay, impatient, monkeypatch
):
    monkeypatch.setattr("aioesphomeapi.reconnect_logic.EXPECTED_DISCONNECT_COOLDOWN", 0.1)
    async with connected(node.port) as witness:
        form = await home.open_strip_form(relay.entry)
        relay.to_client = lambda message: None
        with impatient(1.5):
            result = await home.submit(form, strip_form("Hall", pin=13))
        assert result["errors"] == {"base": "node_problem"}
        await until(lambda: len(witness.reports.layout.strips) == 2)
        relay.to_client = lambda message: message
        await until(lambda: len(witness.reports.layout.strips) == 1)
    await home.until_state("on")


async def test_a_strip_too_long_for_the_memory_leaves_the_old_one_lit(home, virtual_node, states):
    node = await virtual_node(memory=4000)
    entry = await home.add_node(node)
    await home.add_strip(entry)
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(4), [RED] * 3)
    node.line(4).frames.clear()
    states()
    form = await home.open_strip_form(entry, "Kitchen")
    result = await home.insist(form, wiring_form(pixels=2000))
    assert "memory" in result["description_placeholders"]["problem"]
    await node.line(4).next_frame()
    assert set(reds(node.line(4).frames)) == {255}
    assert "unavailable" not in states()
