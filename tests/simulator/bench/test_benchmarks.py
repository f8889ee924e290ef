"""Counts are the same on every run, so their targets are held here. Times are only taken."""

import json
import subprocess
import sys

from tests.netns import isolated
from ws28xx_sim.bench.emulated_node import EmulatedNode
from ws28xx_sim.bench.scenes import start_effect, strips
from ws28xx_sim.core import Core


def bench(*names):
    command = [sys.executable, "-m", "ws28xx_sim", "bench", "--json", "--quick", *names]
    return {row["name"]: row for row in json.loads(subprocess.check_output(isolated(command)))}


def test_instructions_and_memory_are_within_their_targets():
    rows = bench("effects", "refill", "memory")
    assert len(rows) == 7
    assert [row for row in rows.values() if not (row["met"] and row["value"] > 0)] == []
    assert rows["node memory with 1 strip, bytes a pixel"]["value"] == 12


def test_the_node_whose_instructions_are_counted_sends_the_real_frame():
    layout, command = strips([4], 75), start_effect("Fireplace")
    emulated = EmulatedNode()
    emulated.boot(layout)
    emulated.set_light(command)
    emulated.tick(1)
    with Core() as core:
        core.set_layout(layout)
        core.set_light(command)
        core.skip(1)
        core.run(0)
        assert emulated.last_frame(3 * 75) == core.frames[-1].data != bytes(3 * 75)


def test_the_benchmarks_of_running_nodes_give_their_figures():
    rows = bench("frame_rate", "scale")
    assert rows["8 outputs of 1024 pixels, fewest frames a second"]["value"] > 0
    assert rows["2 nodes against 1, one call to all lights"]["value"] > 0
    assert rows["2 nodes, blocking calls in the event loop"]["value"] == 0


def test_the_watch_on_the_event_loop_notices_a_blocking_call():
    script = """
import asyncio, time
from homeassistant import block_async_io
from ws28xx_sim.bench.home.gauges import LoopWatch

async def block():
    open("/dev/null").close()
    until = time.perf_counter() + 0.15
    while time.perf_counter() < until:
        pass

async def main():
    block_async_io.enable()
    watch = LoopWatch()
    await asyncio.create_task(block())
    print(watch.blocking_calls, watch.longest_seconds >= 0.15)

asyncio.run(main())
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "1 True\n"
