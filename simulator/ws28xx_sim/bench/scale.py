"""Two Home Assistants side by side, one with ten times the other's virtual nodes."""

import asyncio
import statistics
import tempfile
from collections.abc import Iterator
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from pathlib import Path

from custom_components.ws28xx.const import DOMAIN
from ws28xx_sim.connecting import connected
from ws28xx_sim.virtual_node import VirtualNode

from .figures import Figure
from .home import Home, running_home
from .scenes import PINS, strips

_STRIPS = 4
_PIXELS = 60
# A quiet node reports once a minute, so this holds one report from each.
_IDLE_SECONDS = 60
# For fades to end, and for the reports and saves that follow a change.
_SETTLING_SECONDS = 2
# What asyncio itself calls a slow callback.
_SLOW_MS = 100


@dataclass
class _House:
    size: int
    config: Path
    ports: list[int] = field(default_factory=list)
    lights: list[str] = field(default_factory=list)
    costs: dict[str, float] = field(default_factory=dict)


def measure(*, quick: bool) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        few, many = (_House(n, Path(folder, str(n))) for n in ((1, 2) if quick else (5, 50)))
        blocking_calls, longest, collection = asyncio.run(_run([few, many], quick=quick))
    for cost, value in many.costs.items():
        name, unit = cost.split(", ")
        # Seconds of idling can pass without a byte.
        growth = value / few.costs[cost] if few.costs[cost] else float("nan")
        linear = many.size / few.size
        yield Figure(f"{many.size} nodes against {few.size}, {name}", growth, at_most=linear)
        for house in (few, many):
            yield Figure(f"{house.size} nodes, {name}, {unit}", house.costs[cost])
    yield Figure(f"{many.size} nodes, blocking calls in the event loop", blocking_calls, at_most=0)
    yield Figure(f"{many.size} nodes, longest callback, ms", 1000 * longest, at_most=_SLOW_MS)
    yield Figure(f"{many.size} nodes, longest pause for Python's garbage, ms", 1000 * collection)


async def _run(houses: list[_House], *, quick: bool) -> tuple[int, float, float]:
    """Fill in the houses' costs, and return what the last one's event loop went through."""
    async with AsyncExitStack() as stack:
        for house in houses:
            await _start_nodes(house, stack)
        await asyncio.gather(*map(_add_nodes, houses))
        homes = []
        for house in houses:
            homes.append(home := await stack.enter_async_context(running_home(house.config)))
            seconds, memory = await home.do("start_up", lights=len(house.lights))
            house.costs |= {"start-up, ms": 1000 * seconds, "memory, MB": memory / 1e6}
        await _call_by_turns(houses, homes, rounds=2 if quick else 15)
        await asyncio.sleep(_SETTLING_SECONDS)
        idling = 1 if quick else _IDLE_SECONDS
        await asyncio.gather(*(_idle(*pair, idling) for pair in zip(houses, homes, strict=True)))
        return tuple(await homes[-1].do("loop_report"))


async def _start_nodes(house: _House, stack: AsyncExitStack) -> None:
    for number in range(house.size):
        node = await stack.enter_async_context(VirtualNode(f"{house.config}-node-{number}"))
        house.ports.append(node.port)
        async with connected(node.port) as client:
            # Ids of one length, so that all nodes' reports are too.
            first = 1000 + number * _STRIPS
            await client.ensure_layout(strips(PINS[:_STRIPS], _PIXELS, first=first))


async def _add_nodes(house: _House) -> None:
    async with running_home(house.config) as home:
        for port in house.ports:
            house.lights += await home.do("add_node", domain=DOMAIN, port=port, lights=_STRIPS)


async def _call_by_turns(houses: list[_House], homes: list[Home], rounds: int) -> None:
    times: list[list[float]] = [[] for _ in houses]
    for number in range(rounds):
        for house, home, own in zip(houses, homes, times, strict=True):
            await asyncio.sleep(_SETTLING_SECONDS / 4)
            own.append(await home.do("turn_on", lights=house.lights, brightness=100 + number))
    for house, own in zip(houses, times, strict=True):
        house.costs["one call to all lights, ms"] = 1000 * statistics.median(own)


async def _idle(house: _House, home: Home, seconds: float) -> None:
    busy, traffic = await home.do("idle", seconds=seconds, ports=house.ports)
    house.costs["idle processor time, % of a core"] = 100 * busy / seconds
    house.costs["idle traffic, bytes a second"] = traffic / seconds
