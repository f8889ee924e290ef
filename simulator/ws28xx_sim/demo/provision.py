"""Adds the node and its strips through the flows that a person would use."""

import asyncio
from collections.abc import Sequence
from typing import Any, NamedTuple

from custom_components.ws28xx.const import DOMAIN, SUBENTRY_STRIP
from ws28xx_sim.chip_model import Color
from ws28xx_sim.virtual_node import VirtualNode

from .api import Api, ApiError, until

_NODE_FLOWS = "/api/config/config_entries/flow"
_STRIP_FLOWS = "/api/config/config_entries/subentries/flow"
_DISCOVERY_TIMEOUT_S = 10


class _Strip(NamedTuple):
    name: str
    chip: str
    pin: int
    pixels: int
    color: Color | None = None
    kelvin: int | None = None


_STRIPS = (
    _Strip("Window", "ws2812d", 4, 24, (255, 40, 40)),
    _Strip("Shelf", "ws2813e", 13, 30, (255, 170, 30)),
    _Strip("Stairs", "ws2815", 14, 60, (40, 255, 110)),
    _Strip("Desk", "ws2815_mini", 18, 36, (30, 150, 255)),
    _Strip("Ceiling", "ws2815b", 19, 48, (200, 60, 255)),
    _Strip("Counter", "sk6812_rgbw", 25, 40, kelvin=4000),
    _Strip("Cove", "ws2805", 26, 20, kelvin=3000),
)
_MATRIX = _Strip("Matrix", "ws2812b", 4, 256, (0, 255, 255))
_MATRIX_ANSWERS: Sequence[object] = (
    {"next_step_id": "matrix"},
    {"width": 16, "height": 16, "serpentine": True},
    {"next_step_id": "save_shape"},
    # Past the warning that one feed wire is too thin for it.
    {},
)


async def add_discovered_node(api: Api) -> bool:
    """Confirm the node if Home Assistant finds it by mDNS, and return whether it did."""

    async def discovered() -> list[Any]:
        flows = await api.command("config_entries/flow/progress")
        ours = [flow for flow in flows if flow["handler"] == DOMAIN]
        return [flow for flow in ours if flow.get("step_id") == "zeroconf_confirm"]

    try:
        async with asyncio.timeout(_DISCOVERY_TIMEOUT_S):
            flows = await until(discovered)
    except TimeoutError:
        return False
    await _finish(api, _NODE_FLOWS, flows[0], {})
    return True


async def add_node_by_address(api: Api, host: str, port: int) -> None:
    flow = await api.post(_NODE_FLOWS, {"handler": DOMAIN})
    await _finish(api, _NODE_FLOWS, flow, {"host": host, "port": port})


async def move_node(api: Api, node: VirtualNode) -> None:
    """Give Home Assistant the node's new address, unless the person has removed the node."""
    devices = await api.command("config/device_registry/list")
    if any(["mac", node.mac.lower()] in device["connections"] for device in devices):
        await add_node_by_address(api, node.host, node.port)


async def add_strips(api: Api) -> list[str]:
    """Add the strips, light them, and return the entity ids."""
    (entry,) = await api.command("config_entries/get", domain=DOMAIN)
    return [await _add_strip(api, entry["entry_id"], strip) for strip in _STRIPS]


async def add_matrix(api: Api, node: VirtualNode) -> str:
    """Add a further node with a matrix, light that, and return its entity id."""
    await add_node_by_address(api, node.host, node.port)
    *_, entry = await api.command("config_entries/get", domain=DOMAIN)
    return await _add_strip(api, entry["entry_id"], _MATRIX, _MATRIX_ANSWERS)


async def _add_strip(api: Api, entry_id: str, strip: _Strip, shape: Sequence[object] = ()) -> str:
    """`shape` is the answers to the pages about its shape, if it has one."""

    async def open_form() -> Any:
        flow = await api.post(_STRIP_FLOWS, {"handler": [entry_id, SUBENTRY_STRIP]})
        return None if flow.get("reason") == "node_away" else flow

    form = {"name": strip.name, "chip": strip.chip, "pin": str(strip.pin), "pixels": strip.pixels}
    menu = await until(open_form)
    flow = await api.post(f"{_STRIP_FLOWS}/{menu['flow_id']}", {"next_step_id": "manual"})
    *answers, last = form | {"shaped": bool(shape), "advanced": {"budget": 0}}, *shape
    for answer in answers:
        flow = await api.post(f"{_STRIP_FLOWS}/{flow['flow_id']}", answer)
    await _finish(api, _STRIP_FLOWS, flow, last)
    entity_id = f"light.{strip.name.lower()}"
    await until(lambda: are_available(api, [entity_id]))
    color = {"rgb_color": strip.color} if strip.color else {"color_temp_kelvin": strip.kelvin}
    look = {**color, "brightness": 255, "transition": 0}
    await api.post("/api/services/light/turn_on", {"entity_id": entity_id, **look})
    return entity_id


async def are_available(api: Api, entity_ids: list[str]) -> bool:
    states = {state["entity_id"]: state["state"] for state in await api.get("/api/states")}
    return all(states.get(entity_id) in {"on", "off"} for entity_id in entity_ids)


async def _finish(api: Api, flows: str, flow: Any, form: object) -> None:
    if flow.get("type") == "abort":
        result = flow
    else:
        result = await api.post(f"{flows}/{flow['flow_id']}", form)
    if result.get("step_id") == "whites":
        result = await api.post(f"{flows}/{flow['flow_id']}", {})
    if result["type"] != "create_entry" and result.get("reason") != "already_configured":
        cause = result.get("errors") or result.get("reason") or result
        raise ApiError(f"Home Assistant did not accept {form}: {cause}")
    if next_flow := result.get("next_flow"):
        await api.request("DELETE", f"{_STRIP_FLOWS}/{next_flow[1]}")
