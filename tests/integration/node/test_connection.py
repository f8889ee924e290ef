"""Staying connected, and who owns what on connecting."""

import base64

import pytest
from aioesphomeapi import APIClient
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, TextSensorStateResponse
from homeassistant.helpers import issue_registry as ir

from custom_components.ws28xx.protocol import Clock
from tests.home import until, until_shown
from tests.layouts import DARK, RED
from tests.relay import Relay


def issues(home):
    found = ir.async_get(home.hass).issues.values()
    return [
        issue.translation_placeholders["problem"] for issue in found if issue.domain == "ws28xx"
    ]


async def test_a_light_comes_back_by_itself_as_it_was_after_a_reboot(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED)
    await node.stop()
    await home.until_state("unavailable")
    await node.start()
    await until_shown(node.line(4), [RED] * 3)
    await home.hass.config_entries.async_reload(entry.entry_id)
    await home.until_state("on")


async def test_home_assistant_can_start_before_the_node(home, node, entry):
    await node.kill()
    assert await home.hass.config_entries.async_reload(entry.entry_id)
    assert home.state().state == "unavailable"
    await node.start()
    await home.until_state("off")


async def test_connecting_sends_only_the_time_to_a_node_that_has_the_layout(home, node):
    async with Relay(node) as relay:
        entry = await home.add_node(relay)
        await home.add_strip(entry)
        await home.call("light.turn_on")
        sent = []
        relay.to_node = lambda message: sent.append(message) or message
        await home.hass.config_entries.async_reload(entry.entry_id)
        await home.until_state("on")
        commands = [each for each in sent if isinstance(each, ExecuteServiceRequest)]
        (command,) = {each.key: each for each in commands}.values()
        clock = Clock.decode(base64.b64decode(command.args[0].string_))
        assert clock.now_us > 0
        assert clock.encode() == base64.b64decode(command.args[0].string_)


async def test_an_erased_node_gets_its_layout_back_but_not_an_old_state(
    home, node, entry, virtual_node
):
    await home.call("light.turn_on")
    await node.kill()
    await home.until_state("unavailable")
    erased = await virtual_node(mac=node.mac, port=node.port)
    await home.until_state("off")
    await until_shown(erased.line(4), [DARK] * 3)


async def test_a_layout_that_no_longer_fits_raises_a_repair_until_it_does(home, node, entry):
    await node.kill()
    node.memory = 10
    await node.start()
    (problem,) = await until(lambda: issues(home))
    assert "memory" in problem
    assert home.state().state == "unavailable"
    await node.kill()
    node.memory = None
    await node.start()
    await home.until_state("off")
    await until(lambda: not issues(home))


async def test_another_node_at_the_address_is_left_alone(home, node, entry, virtual_node):
    await node.kill()
    stranger = await virtual_node(port=node.port)
    (problem,) = await until(lambda: issues(home))
    assert "Another device answers" in problem
    assert home.state().state == "unavailable"
    assert (await home.add_node(stranger)).subentries == {}


@pytest.mark.parametrize("text", ["not base64!", base64.b64encode(b"\x0a\x7f").decode(), "é"])
async def test_a_malformed_report_is_passed_over(home, node, text, caplog):
    def garble(message):
        if isinstance(message, TextSensorStateResponse):
            message.state = text
        return message

    async with Relay(node) as relay:
        await home.add_strip(await home.add_node(relay))
        relay.to_client = garble
        await home.call("light.turn_on")
        assert "sent a bad ws28xx lights report" in caplog.text
        relay.to_client = lambda message: message
        await home.call("light.turn_on", brightness=5)
        assert home.state().attributes["brightness"] == 5


@pytest.mark.parametrize("text", ["????", "?", "=", "CgA=junk"])
async def test_garbage_is_never_taken_for_an_empty_layout(home, node, entry, text):
    api = APIClient(node.host, node.port)
    await api.connect(login=True)
    _, actions = await api.list_entities_services()
    action = next(each for each in actions if each.name == "ws28xx_set_layout")
    answer = await api.execute_service(action, {"record": text}, return_response=False)
    await api.disconnect()
    assert (answer.success, answer.error_message) == (False, "malformed")
    assert home.state().state == "off"
