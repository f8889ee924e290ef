"""The firmware's update entity.

The download runs only on an ESP32, so a relay gives the virtual node the stock image's action, and
an older version until that is called.
"""

import asyncio

import pytest
import yaml
from aioesphomeapi import api_pb2
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.loader import async_get_integration

from custom_components.ws28xx.const import DOMAIN
from tests.home import until, until_shown
from tests.layouts import GREEN
from tests.relay import Relay
from ws28xx_sim.build import FIRMWARE

(ACTION,) = yaml.load((FIRMWARE / "stock.yaml").read_text(), yaml.BaseLoader)["api"]["actions"]
ACTION_KEY = 4242


class OlderNode(Relay):
    def __init__(self, node):
        super().__init__(node)
        self.version, self.is_stock = "0.0.1", True
        self.installs = []
        self.to_client, self.to_node = self._report, self._obey

    def _report(self, message):
        if isinstance(message, api_pb2.DeviceInfoResponse) and self.version:
            message.project_version = self.version
        if isinstance(message, api_pb2.ListEntitiesDoneResponse) and self.is_stock:
            action = api_pb2.ListEntitiesServicesResponse(name=ACTION["action"], key=ACTION_KEY)
            for name in ACTION["variables"]:
                action.args.add(name=name, type=api_pb2.SERVICE_ARG_TYPE_INT)
            self.tell_client(action)
        return message

    def _obey(self, message):
        if isinstance(message, api_pb2.ExecuteServiceRequest) and message.key == ACTION_KEY:
            return self.installs.append(message)
        return message


@pytest.fixture
async def older(node):
    async with OlderNode(node) as relay:
        yield relay


async def start_install(home, older):
    await home.add_strip(await home.add_node(older))
    (entity,) = home.hass.states.async_entity_ids("update")
    assert home.state(entity).state == "on"
    install = asyncio.create_task(home.call("update.install", entity))
    await until(lambda: older.installs)
    return entity, install


async def test_a_node_of_this_release_is_up_to_date(home, entry):
    (state,) = home.hass.states.async_all("update")
    assert state.state == "off"
    assert state.attributes["release_url"].endswith(f"/v{state.attributes['installed_version']}")


async def test_a_stock_node_installs_the_integrations_release_and_is_as_it_was(home, node, older):
    entity, install = await start_install(home, older)
    release = (await async_get_integration(home.hass, DOMAIN)).version
    assert ".".join(str(number.int_) for number in older.installs[0].args) == release
    assert home.state(entity).attributes["in_progress"]

    await home.call("light.turn_on", rgb_color=GREEN)
    await node.stop()
    older.version = None
    await node.start()
    await install
    assert home.state(entity).state == "off"
    assert not home.state(entity).attributes["in_progress"]
    await until_shown(node.line(4), [GREEN] * 3)


@pytest.mark.parametrize("how", ["says so", "comes back unchanged"])
async def test_a_failed_download_is_an_error_and_the_update_stays_on_offer(home, older, how):
    entity, install = await start_install(home, older)
    if how == "says so":
        reason = ACTION["then"][-1]["api.respond"]["error_message"]
        call_id = older.installs[0].call_id
        older.tell_client(api_pb2.ExecuteServiceResponse(call_id=call_id, error_message=reason))
    else:
        await older.cut()
    with pytest.raises(HomeAssistantError, match=r"can reach github\.com"):
        await install
    assert home.state(entity).state == "on"


async def test_someones_own_build_is_told_of_a_release_and_cannot_be_overwritten(home, older):
    older.is_stock = False
    await home.add_node(older)
    (entity,) = home.hass.states.async_entity_ids("update")
    assert home.state(entity).state == "on"
    with pytest.raises(HomeAssistantError, match="not support"):
        await home.call("update.install", entity)


async def test_a_protocol_that_is_too_old_raises_a_repair_issue_that_says_what_to_do(home, older):
    def too_old(message):
        if isinstance(message, api_pb2.TextSensorStateResponse) and message.state == "1":
            message.state = "0"
        return message

    await home.add_node(older)
    older.to_client = too_old
    await older.cut()
    (issue,) = (await until(lambda: ir.async_get(home.hass).issues)).values()
    assert "update it on the flashing page" in issue.translation_placeholders["problem"]
