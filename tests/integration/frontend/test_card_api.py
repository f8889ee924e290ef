"""What the card asks of the integration, through a real WebSocket."""

import asyncio
import base64
from dataclasses import replace

import pytest
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, ExecuteServiceResponse
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.ws28xx.frontend.files import STATIC
from custom_components.ws28xx.protocol import Layout, Segment, Supply
from tests.home import until, until_shown
from tests.integration.browser import Browser
from tests.layouts import RED, strip
from tests.relay import Relay
from tests.slow_relay import SlowRelay
from ws28xx_sim.connecting import connected

KITCHEN = {"entity_id": "light.kitchen"}


@pytest.fixture
def browse(home, hass_ws_client):
    async def browse(*token):
        return Browser(await hass_ws_client(home.hass, *token))

    return browse


def count_commands(relay):
    commands = []

    def note(message):
        if isinstance(message, ExecuteServiceRequest):
            commands.append(message)
        return message

    relay.to_node = note
    return commands


async def test_the_card_is_served_with_no_set_up_and_pictures_of_its_effects(
    home, entry, browse, hass_client
):
    assert await async_setup_component(home.hass, "frontend", {})
    await home.hass.async_block_till_done()
    http = await hass_client()
    (url,) = home.hass.data[DATA_EXTRA_MODULE_URL].urls
    folder = url.rpartition("/")[0]
    script = await http.get(url)
    assert await script.read() == (STATIC / "ws28xx-card.js").read_bytes()

    (home.config_dir / "ws28xx/effects/candle.py").write_text("def pixel():\n    return RED\n")
    await home.hass.services.async_call("ws28xx", "reload", blocking=True)
    collection = await (await browse()).ask("library")
    pictures = {effect["name"]: effect["picture"] for effect in collection["effects"]}
    assert pictures.pop("Candle") is None, "the built-in one's picture is not of the user's"
    assert all((STATIC / picture).is_file() for picture in pictures.values())
    assert (await http.get(f"{folder}/{pictures['Rainbow']}")).content_type == "image/png"
    assert (
        collection["palettes"]["Rainbow"][0].items() >= {"position": 0, "rgb": [255, 0, 0]}.items()
    )
    assert collection["palettes"][collection["picked_color_palette"]][0]["rgb"] is None


async def test_a_card_learns_of_segments_settings_and_the_power_of_a_shared_supply(
    home, node, browse, hass_admin_user
):
    door = Segment(id=5, name="Door", first=2, pixels=8)
    porch = replace(strip(1, pixels=60), name="Porch", segments=(door,), supply=9)
    path = replace(strip(2, pin=13, pixels=60), name="Path", supply=9)
    shed = replace(strip(3, pin=14), name="Shed", budget_milliamps=0)
    supply = Supply(id=9, name="Garden", budget_milliamps=500)
    async with connected(node.port) as client:
        await client.ensure_layout(Layout(strips=(porch, path, shed), supplies=(supply,)))
    await home.add_node(node)
    browser = await browse()
    await home.call("light.turn_on", ["light.porch", "light.path"], brightness=255)
    await until(lambda: home.state("light.porch").attributes["power_limited"])

    told = await browser.ask("strip", entity_id="light.porch")
    (segment,) = told["segments"]
    assert (told["pixels"], segment["first"], segment["pixels"]) == (60, 2, 8)
    assert (told["speed"], told["palette"]) == ("number.porch_speed", "select.porch_palette")
    assert told["sliders"][3] == "number.porch_slider_4"
    assert 400 < told["power"].pop("milliamps") <= 500
    assert told["power"] == {"budget": 500, "supply": "Garden", "limited": True}
    assert (await browser.ask("strip", entity_id="light.shed"))["power"]["budget"] is None
    of_segment = await browser.ask("strip", entity_id=segment["entity_id"])
    assert of_segment["pixels"] == 60
    assert of_segment["speed"] not in (None, told["speed"])

    await node.stop()
    await home.until_state("unavailable", "light.porch")
    assert (await browser.ask("strip", entity_id="light.porch"))["power"] is None
    assert await browser.ask("preview", entity_id="light.porch") == {"colors": None}
    assert await browser.refusal("preview", entity_id="light.other") == "not_our_light"
    hass_admin_user.groups = []
    hass_admin_user.mock_policy({"entities": {"entity_ids": {"light.path": True}}})
    assert await browser.refusal("preview", entity_id="light.porch") == "unauthorized"


async def test_viewers_share_previews_which_leave_no_trace_and_give_way_to_commands(
    home, node, browse, impatient, monkeypatch
):
    async with Relay(node) as relay:
        await home.add_strip(entry := await home.add_node(relay))
        await home.call("light.turn_on", rgb_color=RED, brightness=255)
        await until_shown(node.line(4), [RED] * 3)
        first, second = await browse(), await browse()
        # The node's other reports do change entities, so they are kept out of this part.
        preview = entry.runtime_data._client._preview_key
        relay.to_client = lambda m: m if getattr(m, "key", preview) == preview else None
        await first.ask("library")
        await home.hass.async_block_till_done()
        commands = count_commands(relay)
        events = async_capture_events(home.hass, EVENT_STATE_CHANGED)

        relay.flowing.clear()
        watching = [await each.start("preview", **KITCHEN) for each in (first, second)]
        await first.ask("library"), await second.ask("library")
        relay.flowing.set()
        for answer in await asyncio.gather(*watching):
            assert base64.b64decode(answer["result"]["colors"]) == bytes(RED) * 3
        assert len(commands) == 1
        assert events == []
        relay.to_client = lambda message: message

        # While a command's answer is missing, a waiting viewer is the cause of no traffic.
        relay.flowing.clear()
        sent = []
        api = entry.runtime_data._api
        execute = api.execute_service
        monkeypatch.setattr(
            api, "execute_service", lambda *a, **k: sent.append(a[0].name) or execute(*a, **k)
        )
        turning_off = asyncio.create_task(home.call("light.turn_off"))
        await until(lambda: sent)
        waiting = await first.start("preview", **KITCHEN)
        await asyncio.sleep(0.3)
        assert sent == ["ws28xx_set_light"]
        relay.flowing.set()
        await turning_off
        assert (await waiting)["success"]

        impatient()
        relay.to_client = lambda m: None if isinstance(m, ExecuteServiceResponse) else m
        assert await first.ask("preview", **KITCHEN) == {"colors": None}
        await home.hass.async_block_till_done()
        assert home.state().state == "off", "a lost preview does not drop the connection"


async def test_commands_get_through_a_slow_link_that_esphome_and_many_viewers_share(
    home, node, browse, mock_bluetooth, monkeypatch
):
    monkeypatch.setattr(
        "homeassistant.components.esphome.manager.async_register_outgoing_target", lambda *_: None
    )
    assert await async_setup_component(home.hass, "homeassistant", {})
    async with SlowRelay(node, bytes_per_second=8000) as relay:
        entry = await home.add_node(relay)
        lights = ["light.kitchen", "light.hall"]
        await home.add_strip(entry, pixels=600)
        await home.add_strip(entry, "Hall", pin=13, pixels=600)
        form = await home.flows.async_init("esphome", context={"source": "user"})
        address = {"host": relay.host, "port": relay.port}
        theirs = (await home.flows.async_configure(form["flow_id"], address))["result"]
        await until(lambda: theirs.runtime_data.available)
        await home.call("light.turn_on", lights, effect="Rainbow")
        browser, seen = await browse(), {light: set() for light in lights}

        async def watch(light):
            while True:
                seen[light].add((await browser.ask("preview", entity_id=light))["colors"])

        await until(lambda: relay.queued == 0)
        relay.most_queued = 0
        viewers = [asyncio.create_task(watch(light)) for light in lights * 4]
        for brightness in range(100, 110):
            await home.call("light.turn_on", brightness=brightness)
            assert home.state().attributes["brightness"] == brightness
            await asyncio.sleep(0.2)
        await until(lambda: all(len(frames - {None}) >= 3 for frames in seen.values()))
        for viewer in viewers:
            viewer.cancel()
        # A preview is 1 KB. ESPHome's copy is on the link too, but never a second pair.
        assert 1900 < relay.most_queued < 3500
        assert theirs.runtime_data.available
        assert not any("preview" in each for each in home.hass.states.async_entity_ids())
