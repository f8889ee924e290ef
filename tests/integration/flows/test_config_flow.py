"""Adding a node, and following it."""

from types import SimpleNamespace

import pytest
from aioesphomeapi import ZERO_NOISE_PSK
from aioesphomeapi.api_pb2 import ListEntitiesTextSensorResponse, TextSensorStateResponse
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import device_registry as dr

from custom_components.ws28xx.const import DOMAIN
from tests.home import announcement, strip_form
from tests.integration.keys import KEY, OTHER_KEY, problem, reconfigure
from tests.noise_front import NoiseFront
from tests.relay import Relay


async def test_a_discovered_node_is_added_and_leads_on_to_its_first_strip(home, node):
    form = await home.discover(node)
    assert form["step_id"] == "zeroconf_confirm"
    result = await home.submit(form, {})
    entry = result["result"]
    assert entry.unique_id == node.mac.lower()
    assert entry.title == node.txt_records["friendly_name"]

    form = await home.strip_flows.async_configure(result["next_flow"][1])
    assert form["step_id"] == "controller"
    menu = await home.submit(form, {})
    await home.submit(await home.choose(menu, "manual"), strip_form())
    await home.until_state("on")
    board, strip = dr.async_entries_for_config_entry(dr.async_get(home.hass), entry.entry_id)
    assert (board.model, board.connections) == ("ESP32", {("mac", node.mac.lower())})
    assert (strip.name, strip.model, strip.via_device_id) == ("Kitchen", "WS2815", board.id)


async def test_a_node_is_added_once(home, node, entry):
    assert (await home.enter_address(node))["reason"] == "already_configured"
    assert (await home.discover(node))["reason"] == "already_configured"


async def test_an_announcement_without_a_mac_is_passed_over(home, node):
    found = announcement(node)
    del found.properties["mac"]
    result = await home.flows.async_init(DOMAIN, context={"source": "zeroconf"}, data=found)
    assert result["reason"] == "no_mac"


async def test_a_node_that_is_away_can_be_tried_again_in_the_same_form(home, node):
    await node.kill()
    form = await home.enter_address(node)
    assert "Check its power" in problem(form)
    await node.start()
    result = await home.submit(form, {"host": f" {node.host} ", "port": node.port})
    assert result["type"] is FlowResultType.CREATE_ENTRY


@pytest.mark.parametrize("host", ["http://127.0.0.1", " ", "my node"])
async def test_what_is_not_a_host_is_refused(home, host):
    form = await home.enter_address(SimpleNamespace(host=host, port=6053))
    assert form["errors"] == {"host": "not_a_host"}


async def test_another_esphome_device_gets_a_clear_message(home, node):
    async with Relay(node) as relay:
        relay.to_client = lambda m: None if isinstance(m, ListEntitiesTextSensorResponse) else m
        assert "does not run the ws28xx firmware" in problem(await home.enter_address(relay))


async def test_a_newer_protocol_gets_a_clear_message_whatever_its_reports_hold(home, node):
    def from_the_future(message):
        if isinstance(message, TextSensorStateResponse):
            message.state = "99" if message.state.isdigit() else "{}"
        return message

    async with Relay(node) as relay:
        relay.to_client = from_the_future
        assert "Update WS28xx" in problem(await home.enter_address(relay))


async def test_a_stale_announcement_does_not_add_whoever_is_there_now(home, node, virtual_node):
    form = await home.submit(await home.discover(node, at=await virtual_node()), {})
    assert "Another device answers" in problem(form)


async def test_a_locked_node_asks_for_its_key_and_then_works(home, node):
    async with NoiseFront(node, KEY) as front:
        form = await home.submit(await home.discover(node, at=front), {})
        assert form["step_id"] == "encryption_key"
        for text in (KEY[:-4], ZERO_NOISE_PSK, "schlüssel"):
            form = await home.submit(form, {"encryption_key": text})
            assert form["errors"] == {"encryption_key": "not_a_key"}
        form = await home.submit(form, {"encryption_key": OTHER_KEY})
        assert "did not accept" in problem(form)
        result = await home.submit(form, {"encryption_key": f' "{KEY}"\n'})
        await home.add_strip(result["result"])
        await home.call("light.turn_on")
        assert home.state().state == "on"


async def test_a_node_is_followed_to_a_new_address(home, node, entry):
    await node.kill()
    await home.until_state("unavailable")
    node.port = 0
    await node.start()
    assert (await home.discover(node))["reason"] == "already_configured"
    await home.until_state("off")
    assert entry.data["port"] == node.port


async def test_a_stale_announcement_does_not_move_a_node(home, node, entry, virtual_node):
    await home.discover(node, at=await virtual_node())
    assert entry.data["port"] == node.port


async def test_an_ignored_node_stays_ignored(home, node):
    await home.flows.async_init(
        DOMAIN, context={"source": "ignore"}, data={"unique_id": node.mac.lower(), "title": "x"}
    )
    assert (await home.discover(node))["reason"] == "already_configured"


async def test_the_address_can_be_changed_by_hand(home, node, entry):
    await node.kill()
    node.port = 0
    await node.start()
    form = await reconfigure(home, entry, "address")
    result = await home.submit(form, {"host": node.host, "port": node.port})
    assert result["reason"] == "reconfigure_successful"
    await home.until_state("off")


async def test_entering_the_same_address_connects_anew(home, node, entry):
    before = entry.runtime_data
    form = await reconfigure(home, entry, "address")
    await home.submit(form, {"host": node.host, "port": node.port})
    assert entry.runtime_data is not before
    await home.until_state("off")


async def test_a_form_says_so_if_its_node_has_been_deleted(home, node, entry):
    form = await reconfigure(home, entry, "address")
    await home.hass.config_entries.async_remove(entry.entry_id)
    assert (await home.submit(form, {"host": node.host, "port": node.port}))["reason"] == "gone"


async def test_a_node_hands_its_strips_over_to_a_home_assistant_that_has_none(home, node, entry):
    await home.add_strip(entry, "Säulen <b>", chip="ws2815b", pin=13, order="bgr", skip=1)
    await home.call("light.turn_on", brightness=9)
    before = [(s.unique_id, s.title, s.data) for s in entry.subentries.values()]
    await home.hass.config_entries.async_remove(entry.entry_id)

    result = await home.enter_address(node)
    assert "next_flow" not in result
    assert [(s.unique_id, s.title, s.data) for s in result["result"].subentries.values()] == before
    await home.until_state("on")
    assert home.state().attributes["brightness"] == 9


async def test_a_strip_of_an_unknown_chip_is_not_dropped_by_adding_its_node(
    home, node, entry, monkeypatch
):
    await home.hass.config_entries.async_remove(entry.entry_id)
    monkeypatch.setattr("custom_components.ws28xx.chips.ALL_CHIPS", {})
    assert "Update WS28xx" in problem(await home.enter_address(node))
