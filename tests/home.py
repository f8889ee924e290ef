"""Drives a real Home Assistant, through the flows and actions that a person would use."""

import asyncio
from ipaddress import ip_address
from pathlib import Path

from homeassistant.config_entries import SOURCE_RECONFIGURE, SOURCE_USER, SOURCE_ZEROCONF
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from custom_components.ws28xx.const import DOMAIN
from ws28xx_sim.advertise import SERVICE_TYPE
from ws28xx_sim.chip_model import Chain

PATIENCE = 30


async def until(condition):
    async with asyncio.timeout(PATIENCE):
        while not (result := condition()):
            await asyncio.sleep(0.01)
    return result


async def until_shown(line, expected, chip="ws2815", **options):
    """Wait until a pin's latest frame makes a chain of this chip show `expected`."""
    await until(lambda: pixels_on(line, len(expected), chip, **options) == expected)


def pixels_on(line, pixels=3, chip="ws2815", **options):
    if line.latest is None:
        return None
    chain = Chain(chip, pixels, **options)
    chain.feed(line.latest.waveform)
    return chain.pixels


def announcement(node, at=None):
    """What zeroconf would hear of a node, if it were at the address of `at`."""
    address = ip_address((at or node).host)
    return ZeroconfServiceInfo(
        ip_address=address,
        ip_addresses=[address],
        port=(at or node).port,
        hostname=f"{node.name}.local.",
        type=SERVICE_TYPE,
        name=f"{node.name}.{SERVICE_TYPE}",
        properties=dict(node.txt_records),
    )


def strip_form(name="Kitchen", *, chip="ws2815", pin=4, pixels=3, **advanced):
    """A strip with no power limit, unless it is given a budget, or None for the form's own."""
    advanced = {k: v for k, v in ({"budget": 0} | advanced).items() if v is not None}
    return {"name": name, "chip": chip, "pin": str(pin), "pixels": pixels, "advanced": advanced}


class Home:
    def __init__(self, hass):
        self.hass = hass
        self.config_dir = Path(hass.config.config_dir)
        self.flows = hass.config_entries.flow
        self.strip_flows = hass.config_entries.subentries

    async def enter_address(self, at):
        form = await self.flows.async_init(DOMAIN, context={"source": SOURCE_USER})
        return await self.submit(form, {"host": at.host, "port": at.port})

    async def discover(self, node, at=None):
        return await self.flows.async_init(
            DOMAIN, context={"source": SOURCE_ZEROCONF}, data=announcement(node, at)
        )

    async def submit(self, form, values):
        manager = self.flows if form["handler"] == DOMAIN else self.strip_flows
        result = await manager.async_configure(form["flow_id"], values)
        await self.hass.async_block_till_done()
        return result

    async def add_node(self, at):
        result = await self.enter_address(at)
        assert result["type"] is FlowResultType.CREATE_ENTRY, result
        await until(lambda: result["result"].runtime_data.data)
        return result["result"]

    async def open_strip_form(self, entry, title=None):
        context = {"source": SOURCE_USER}
        if title is not None:
            subentry_id = self.subentry(entry, title).subentry_id
            context = {"source": SOURCE_RECONFIGURE, "subentry_id": subentry_id}
        return await self.strip_flows.async_init((entry.entry_id, "strip"), context=context)

    async def add_strip(self, entry, name="Kitchen", **values):
        result = await self.submit(await self.open_strip_form(entry), strip_form(name, **values))
        assert result["type"] is FlowResultType.CREATE_ENTRY, result

    @staticmethod
    def subentry(entry, title):
        return next(each for each in entry.subentries.values() if each.title == title)

    async def call(self, action, entity_id="light.kitchen", **data):
        domain, service = action.split(".")
        await self.hass.services.async_call(
            domain, service, {"entity_id": entity_id, **data}, blocking=True
        )

    def state(self, entity_id="light.kitchen"):
        return self.hass.states.get(entity_id)

    async def until_state(self, expected, entity_id="light.kitchen"):
        await until(lambda: self.hass.states.is_state(entity_id, expected))
