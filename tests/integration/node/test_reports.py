"""A call returns with its state in, and a change sends only the lights that it changed."""

import asyncio
import base64
import shutil
from dataclasses import replace

import pytest
from aioesphomeapi import APIClient
from aioesphomeapi.api_pb2 import TextSensorStateResponse

from custom_components.ws28xx.protocol import Lights, Segment
from tests.home import until
from tests.integration.adopting import adopt
from tests.layouts import layout, strip
from tests.relay import Relay, Tap

pytestmark = pytest.mark.usefixtures("no_loop_debug")

LIGHTS = [f"light.s{number}_{part}" for number in range(3) for part in range(12)]


def house(name="S"):
    def divided(number, pin):
        first_id = 2**63 + 100 * number
        segments = tuple(
            Segment(id=first_id + n, name=f"{name}{number} {n}", first=n, pixels=1)
            for n in range(1, 12)
        )
        wired = strip(first_id, pin=pin, pixels=12)
        return replace(wired, name=f"{name}{number} 0", segments=segments)

    return layout(*map(divided, range(3), (4, 13, 14), strict=True))


@pytest.fixture
async def relay(home, node):
    """It stands before a node with 36 lights that all run an effect."""
    async with Relay(node) as relay:
        await adopt(home, relay, house())
        await home.call("ws28xx.set_effect", LIGHTS, effect="Fireplace", palette="Ocean")
        yield relay


async def test_each_call_returns_with_its_state_and_sends_one_light(home, relay):
    relay.to_client = tap = Tap(TextSensorStateResponse)
    for brightness in range(1, 31):
        await home.call("light.turn_on", LIGHTS[brightness], brightness=brightness)
        assert home.state(LIGHTS[brightness]).attributes["brightness"] == brightness
    assert max(len(message.state) for message in tap.seen) < 400


async def test_a_call_to_all_lights_returns_with_all_of_their_states(home, relay):
    for action, state in [("light.turn_off", "off"), ("light.turn_on", "on")] * 3:
        await home.call(action, LIGHTS[::12])
        assert {home.state(light).state for light in LIGHTS} == {state}


async def test_a_large_layout_is_reported_when_its_call_returns(home, relay):
    (entry,) = home.hass.config_entries.async_entries("ws28xx")
    async with entry.runtime_data.commanding() as client:
        for number in range(10):
            wanted = house("A long name that makes the layout's report a large one " + str(number))
            await client.ensure_layout(wanted)
            assert client.reports.layout == wanted


async def test_a_call_waits_for_a_report_that_its_answer_overtook(home, relay):
    def late(message):
        if not isinstance(message, TextSensorStateResponse):
            return message
        timers.append(asyncio.get_running_loop().call_later(0.2, relay.tell_client, message))
        return None

    timers = []
    relay.to_client = late
    await home.call("light.turn_on", LIGHTS[1], brightness=7)
    relay.to_client = lambda message: message
    for timer in timers:
        timer.cancel()
    assert home.state(LIGHTS[1]).attributes["brightness"] == 7


async def test_a_report_that_is_lost_is_made_up_for(home, relay):
    relay.to_client = Tap(TextSensorStateResponse, drop=2)
    await home.call("light.turn_on", LIGHTS[1], brightness=7)
    assert home.state(LIGHTS[1]).attributes["brightness"] == 7


async def test_a_client_of_the_first_release_still_gets_every_light_after_a_change(
    home, node, relay
):
    api = APIClient(node.host, node.port, client_info="Home Assistant (ws28xx)")
    await api.connect(login=True)
    entities, _ = await api.list_entities_services()
    key = next(each.key for each in entities if each.name == "ws28xx lights")
    seen = []
    api.subscribe_states(lambda state: state.key == key and seen.append(state.state))

    def brightnesses():
        return seen and [
            each.brightness for each in Lights.decode(base64.b64decode(seen[-1])).states
        ]

    await until(lambda: brightnesses() == [255] * 36)
    await home.call("light.turn_on", LIGHTS[1], brightness=7)
    await until(lambda: brightnesses() == [255, 7] + [255] * 34)
    await api.disconnect()


async def test_a_node_that_cannot_save_refuses_a_budget_and_raises_an_issue(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, budget=2)
    shutil.rmtree(node.state_dir)
    form = await home.submit(
        await home.open_strip_form(entry, "Kitchen", "power"), {"limit": "own", "budget": 1}
    )
    assert "could not save" in form["description_placeholders"]["problem"]
    assert home.state("sensor.kitchen_power_budget").state == "2 A"

    await home.call("light.turn_on")
    await until(lambda: home.issues("cannot_save"))
    node.state_dir.mkdir()
    await until(lambda: not home.issues("cannot_save"))


@pytest.mark.parametrize(("board", "comfortable"), [("esp32", "4"), ("esp32c3", "1")])
async def test_the_form_says_how_many_outputs_are_comfortable(
    home, virtual_node, board, comfortable
):
    menu = await home.open_menu(await home.add_node(await virtual_node(board=board)))
    assert menu["description_placeholders"]["comfortable"] == comfortable
