"""From `light.turn_on` to the state that the node confirms, against a stock ESPHome light."""

import asyncio
import random
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import AsyncExitStack, contextmanager
from pathlib import Path

import numpy as np

from custom_components.ws28xx.const import DOMAIN
from ws28xx_sim.build import host_program, read_sources
from ws28xx_sim.connecting import connected
from ws28xx_sim.demo import loopback
from ws28xx_sim.virtual_node import VirtualNode

from .figures import Figure
from .home import running_home
from .scenes import PINS, strips

_OURS = "ws28xx"
_STOCK = "stock ESPHome"
_UNBATCHED = "ESPHome with batch_delay 0"
# As in stock-light.yaml.
_PIXELS = 60
# A pause of up to this keeps the calls out of step with a node's main loop.
_PAUSE_SECONDS = 0.02


def measure(*, quick: bool) -> Iterator[Figure]:
    files = ("stock-light.yaml", "given_socket.cpp", "memory_strip/*.*")
    program = host_program("stock-light", read_sources(Path(__file__).parent / "stock", *files))
    with tempfile.TemporaryDirectory() as folder:
        times = asyncio.run(_run(Path(folder), program, calls=10 if quick else 200))
    for name, percent in (("median", 50), ("95th percentile", 95)):
        ms = {who: 1000 * float(np.percentile(each, percent)) for who, each in times.items()}
        ratio = ms[_OURS] / ms[_STOCK]
        yield Figure(f"turn_on to confirmed, {name}, times {_STOCK}'s", ratio, at_most=1)
        for who, value in ms.items():
            yield Figure(f"turn_on to confirmed, {name}, {who}, ms", value)


async def _run(folder: Path, program: Path, calls: int) -> dict[str, list[float]]:
    async with AsyncExitStack() as stack:
        node = await stack.enter_async_context(VirtualNode(folder / "node"))
        async with connected(node.port) as client:
            await client.ensure_layout(strips(PINS[:1], _PIXELS))
        nodes = {_OURS: (DOMAIN, node.port)}
        for who, settings in ((_STOCK, {}), (_UNBATCHED, {"UNBATCHED": "1"})):
            environment = {"ESPHOME_PREFDIR": str(folder), **settings}
            nodes[who] = "esphome", stack.enter_context(_stock_node(program, environment))

        home = await stack.enter_async_context(running_home(folder / "config"))
        await home.do("leave_out_bluetooth")
        lights = {
            who: await home.do("add_node", domain=domain, port=port, lights=1)
            for who, (domain, port) in nodes.items()
        }
        chance = random.Random(0)
        times: dict[str, list[float]] = {who: [] for who in nodes}
        for call in range(calls):
            for who in chance.sample(list(nodes), len(nodes)):
                await asyncio.sleep(chance.uniform(0, _PAUSE_SECONDS))
                seconds = await home.do("turn_on", lights=lights[who], brightness=50 + call % 200)
                times[who].append(seconds)
        return times


@contextmanager
def _stock_node(program: Path, environment: dict[str, str]) -> Iterator[int]:
    """Run it, and yield its port."""
    with loopback.listen(0) as listener:
        listener.setblocking(False)
        with subprocess.Popen(
            [program], env=environment, stdin=listener.fileno(), stdout=subprocess.DEVNULL
        ) as process:
            try:
                yield listener.getsockname()[1]
            finally:
                process.kill()
