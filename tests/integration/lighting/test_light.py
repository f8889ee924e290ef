"""A strip as a light."""

import pytest
from aioesphomeapi import APIClient
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, ExecuteServiceResponse
from homeassistant.exceptions import HomeAssistantError

from custom_components.ws28xx.protocol import LightCommand, NodeClient
from tests.home import pixels_on, until, until_shown
from tests.layouts import BLUE, DARK, PLAIN_CHIPS, RED
from tests.relay import Relay


async def test_the_nodes_state_is_there_when_the_action_returns(home, node, entry):
    await home.call("light.turn_on", rgb_color=(12, 34, 56), brightness=78)
    state = home.state()
    assert state.state == "on"
    assert state.attributes["color_mode"] == "rgb"
    assert state.attributes["rgb_color"] == (12, 34, 56)
    assert state.attributes["brightness"] == 78
    await home.call("light.turn_on", brightness_step=10)
    assert home.state().attributes["brightness"] == 88
    await home.call("light.toggle")
    assert home.state().state == "off"
    await until_shown(node.line(4), [DARK] * 3)


@pytest.mark.parametrize("chip", PLAIN_CHIPS)
async def test_warm_white_works_on_every_plain_strip(home, node, chip):
    await home.add_strip(await home.add_node(node), chip=chip)
    await home.call("light.turn_on", color_temp_kelvin=2700)
    assert home.state().attributes["color_mode"] == "color_temp"
    assert home.state().attributes["color_temp_kelvin"] == 2700
    await until(lambda: pixels_on(node.line(4), chip=chip) not in (None, [DARK] * 3))
    red, green, blue = pixels_on(node.line(4), chip=chip)[0]
    assert red > blue * 5
    assert green > blue > 0
    assert max(red, green) == 255

    await home.call("light.turn_on", hs_color=(240, 100))
    assert home.state().attributes["color_mode"] == "rgb"
    await until_shown(node.line(4), [BLUE] * 3, chip)


@pytest.mark.parametrize(("asked", "given"), [(1, 2000), (100_000, 6500)])
async def test_a_temperature_out_of_range_gives_the_nearest(home, entry, asked, given):
    await home.call("light.turn_on", color_temp_kelvin=asked)
    assert home.state().attributes["color_temp_kelvin"] == given


async def test_the_longest_transition_is_rendered_by_the_node(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED, transition=6553)
    assert home.state().attributes["brightness"] == 255
    await until_shown(node.line(4), [(1, 0, 0)] * 3)


async def test_a_flash_lights_a_dark_strip_and_leaves_it_off(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED, flash="long")
    await until_shown(node.line(4), [RED] * 3)
    await until_shown(node.line(4), [DARK] * 3)
    assert home.state().state == "off"


async def test_a_change_made_by_someone_else_is_pushed(home, node, entry):
    api = APIClient(node.host, node.port)
    await api.connect(login=True)
    client = NodeClient(api)
    reports = await client.attach()
    await client.set_light(LightCommand(light=reports.layout.strips[0].id, on=True))
    await api.disconnect()
    await home.until_state("on")


@pytest.mark.parametrize(
    ("answer", "message"),
    [("unknown_light", "does not have this strip"), ("too_hot:70", r"refused .*\(too_hot\)")],
)
async def test_a_refused_command_raises_an_error_that_says_why(home, node, answer, message):
    def refuse(reply):
        if isinstance(reply, ExecuteServiceResponse):
            reply.success, reply.error_message = False, answer
        return reply

    async with Relay(node) as relay:
        await home.add_strip(await home.add_node(relay))
        relay.to_client = refuse
        with pytest.raises(HomeAssistantError, match=message):
            await home.call("light.turn_on")


async def test_an_unanswered_command_raises_an_error_and_no_state_is_made_up(home, node, impatient):
    async with Relay(node) as relay:
        await home.add_strip(await home.add_node(relay))
        relay.to_node = lambda m: None if isinstance(m, ExecuteServiceRequest) else m
        impatient()
        with pytest.raises(HomeAssistantError, match="did not answer"):
            await home.call("light.turn_on")
        relay.to_node = lambda message: message
        await home.until_state("off")
