"""Counts are the same on every run, so their targets are held here. Timed targets are not."""

import json
import subprocess
import sys

import pytest

from custom_components.ws28xx.effects.formats import RESULT_COST
from tests.netns import isolated
from ws28xx_sim.bench.effects import profile
from ws28xx_sim.bench.emulated_node import EmulatedNode
from ws28xx_sim.bench.scenes import PIXELS, built_in, start_effect, strips
from ws28xx_sim.core import Core


def bench(*names):
    command = [sys.executable, "-m", "ws28xx_sim", "bench", "--json", "--quick", *names]
    return {row["name"]: row for row in json.loads(subprocess.check_output(isolated(command)))}


def test_instructions_and_memory_are_within_their_targets():
    rows = bench("effects", "refill", "memory")
    assert len(rows) == 12
    assert [row for row in rows.values() if not (row["met"] and row["value"] > 0)] == []
    assert rows["node memory with 1 strip, bytes a pixel"]["value"] == 12


def test_rgb_strips_do_not_pay_for_white_and_white_costs_little():
    rows = bench("chips")
    assert len(rows) == 5
    assert [row for row in rows.values() if not (row["met"] and row["value"] > 0)] == []


def test_a_wiping_pixel_costs_little():
    (row,) = bench("wipes").values()
    assert row["met"]
    assert row["value"] > 0


def test_a_matrix_needs_no_table_and_a_map_a_small_one():
    rows = bench("shapes")
    assert len(rows) == 4
    assert [row for row in rows.values() if not row["met"]] == []
    assert rows["the largest kind of map, bytes a pixel more"]["value"] > 5.8


def test_the_node_whose_instructions_are_counted_sends_the_real_frame():
    layout, command = strips([4], 75), start_effect("Fireplace")
    emulated = EmulatedNode()
    emulated.boot(layout)
    emulated.set_light(command)
    emulated.tick(1)
    with Core() as core:
        core.set_layout(layout)
        core.run(0)
        core.set_light(command)
        core.skip(1)
        first, *_ = core.run(0.1)
    assert emulated.last_frame(3 * 75) == first.data != bytes(3 * 75)


def test_a_profile_finds_an_effects_cost_in_its_operations():
    counts = profile(EmulatedNode(), strips([4]), "Rainbow")
    assert counts.most_common(1)[0][0] == "palette"
    estimate = built_in().effects.find("Rainbow").cost - RESULT_COST
    assert counts.total() / PIXELS == pytest.approx(estimate, rel=0.1)


def test_a_virtual_node_is_never_measured_as_faster_than_its_wire():
    rows = bench("frame_rate")
    assert 0 < rows["8 outputs of 1024 pixels, worst % of the wire's limit"]["value"] < 101


def test_the_watch_on_the_event_loop_tells_a_blocking_call_from_a_collection_of_garbage():
    script = """
import asyncio, gc, time
from homeassistant import block_async_io
from ws28xx_sim.bench.home.gauges import LoopWatch

now = 0
time.perf_counter = lambda: now

def spin(seconds):
    global now
    now += seconds

async def block():
    open("/dev/null").close()
    spin(0.25)

class SlowToFree:
    def __del__(self):
        spin(0.5)

async def collect():
    garbage = SlowToFree()
    garbage.cycle = garbage
    del garbage
    gc.collect()

async def main():
    block_async_io.enable()
    watch = LoopWatch()
    await asyncio.create_task(block())
    await asyncio.create_task(collect())
    print(watch.blocking_calls, watch.longest_seconds, watch.longest_collection)

asyncio.run(main())
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "1 0.25 0.5\n"
