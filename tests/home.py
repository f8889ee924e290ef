"""Drives a real Home Assistant, through the flows and actions that a person would use."""

import asyncio
from ipaddress import ip_address
from pathlib import Path
from unittest.mock import patch

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import SOURCE_RECONFIGURE, SOURCE_USER, SOURCE_ZEROCONF
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.const import DOMAIN
from tests.flow_texts import check_repair_texts, check_texts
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


def wiring_form(name="Kitchen", **values):
    return strip_form(name, budget=None, **values)


def whites_form(*kelvins):
    names = ("white",) if len(kelvins) == 1 else ("warm_white", "cold_white")
    return dict(zip(names, map(str, kelvins), strict=False))


def offered(form, field):
    return [option["value"] for option in form["data_schema"].schema[field].config["options"]]


def suggested(form):
    fields = form["data_schema"].schema
    return {str(key): key.description["suggested_value"] for key in fields if key.description}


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
        if manager is self.strip_flows:
            check_texts(result)
        return result

    async def add_node(self, at):
        result = await self.enter_address(at)
        assert result["type"] is FlowResultType.CREATE_ENTRY, result
        await until(lambda: result["result"].runtime_data.data)
        return result["result"]

    async def choose(self, menu, option):
        return await self.submit(menu, {"next_step_id": option})

    async def open_menu(self, entry, title=None, kind="strip"):
        """Start to add a strip or supply, or to change the one with this title."""
        context = {"source": SOURCE_USER}
        if title is not None:
            subentry_id = self.subentry(entry, title).subentry_id
            context = {"source": SOURCE_RECONFIGURE, "subentry_id": subentry_id}
        return await self.strip_flows.async_init((entry.entry_id, kind), context=context)

    async def open_strip_form(self, entry, title=None, option=None):
        menu = await self.open_menu(entry, title)
        if menu["type"] is not FlowResultType.MENU:
            return menu
        return await self.choose(menu, option or ("wiring" if title else "manual"))

    async def insist(self, form, values):
        """Submit a form, and again if it warns of the feed wire."""
        result = await self.submit(form, values)
        if result.get("errors") == {"base": "feed_wire"}:
            return await self.submit(form, values)
        return result

    async def change_strip(self, entry, option, title="Kitchen", **values):
        """Fill in a form of the strip's menu."""
        result = await self.insist(await self.open_strip_form(entry, title, option), values)
        assert result.get("reason") == "reconfigure_successful", result

    async def add_segment(self, entry, name, first, last, title="Kitchen", **values):
        form = await self.choose(
            await self.open_strip_form(entry, title, "segments"), "add_segment"
        )
        menu = await self.submit(form, {"name": name, "first": first, "last": last, **values})
        assert menu["type"] is FlowResultType.MENU, menu
        return menu

    async def add_supply(self, entry, name="Brick", volts=12, rating=2):
        """Return the value that chooses it in a strip's form."""
        form = await self.open_menu(entry, kind="supply")
        result = await self.submit(form, {"name": name, "volts": str(volts), "rating": rating})
        return result["unique_id"]

    async def add_strip(self, entry, name="Kitchen", *, whites=(), **values):
        """Add a strip that has never been lit, so that it has no frames or energy to its name."""
        form = await self.open_strip_form(entry)
        with patch("custom_components.ws28xx.flows.strip.adder.async_turn_on"):
            result = await self.insist(form, strip_form(name, **values))
            if result.get("step_id") == "whites":
                result = await self.insist(result, whites_form(*whites))
            if result.get("step_id") == "supply":
                result = await self.insist(result, {"supply": "unknown"})
        assert result["type"] is FlowResultType.CREATE_ENTRY, result

    def issues(self, kind):
        """Return the repair issues of a kind that a person would see."""
        found = ir.async_get(self.hass).issues.values()
        return [i for i in found if i.translation_key == kind and not i.dismissed_version]

    async def open_repair(self, kind):
        (issue,) = await until(lambda: self.issues(kind))
        assert await async_setup_component(self.hass, "repairs", {})
        context = {"issue_id": issue.issue_id}
        form = await repairs_flow_manager(self.hass).async_init(DOMAIN, context=context)
        check_repair_texts(kind, form)
        return form

    async def repair(self, kind, form, values):
        result = await repairs_flow_manager(self.hass).async_configure(form["flow_id"], values)
        await self.hass.async_block_till_done()
        check_repair_texts(kind, result)
        return result

    @staticmethod
    def subentry(entry, title):
        return next(each for each in entry.subentries.values() if each.title == title)

    async def set_up_scenes(self):
        assert await async_setup_component(self.hass, "scene", {})
        # Home Assistant registers this action later, in a task of its own.
        await until(lambda: self.hass.services.has_service("scene", "create"))

    async def call(self, action, entity_id="light.kitchen", **data):
        domain, service = action.split(".")
        await self.hass.services.async_call(
            domain, service, {"entity_id": entity_id, **data}, blocking=True
        )

    def state(self, entity_id="light.kitchen"):
        return self.hass.states.get(entity_id)

    async def until_state(self, expected, entity_id="light.kitchen"):
        await until(lambda: self.hass.states.is_state(entity_id, expected))
