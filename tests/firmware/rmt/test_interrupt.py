"""Lines share one interrupt, which here takes as long as the benchmarks reckon."""

import pytest

from ws28xx_sim.bench import refill
from ws28xx_sim.bench.boards import BOARDS
from ws28xx_sim.bench.interrupt import Interrupt

from .fake_esp32 import EVERY_COUNT, PINS, US, BrokenRuleError, Line


@pytest.fixture(scope="module")
def values():
    return {figure.name: figure.value for figure in refill.measure(quick=True)}


@pytest.fixture
def interrupt(values, board, count):
    return Interrupt(next(each for each in BOARDS if board in each.ids), count, values)


def start_frames_at_every_moment(esp, interrupt, late_us=0):
    """Have the line with the most memory start a queued frame at each step of the others' cycle."""
    esp.set(
        refill_ns=round(interrupt.refill_us(0) * US),
        start_ns=round(interrupt.start_us(0, dma=interrupt.board.has_dma) * US),
        symbol_ps=round((interrupt.refill_us(1) - interrupt.refill_us(0)) * 1e6),
        interrupt_latency_ns=round(late_us * US),
    )
    *others, longest = lines = [Line(PINS[n], 30 + n) for n in range(interrupt.outputs)]
    assert esp.open(lines)
    steps = 15
    for step in range(steps):
        assert esp.ask("send", len(others), longest.frame())
        assert esp.ask("send", len(others), longest.frame())
        # By the end of its first frame, the others are half-way through theirs.
        esp.ask("advance", round((800 + interrupt.deadline_us * step / steps) * US))
        assert esp.send_all(others)
        esp.ask("drain")
    assert [esp.shown(line) for line in lines] == [line.colors() for line in lines]


@pytest.mark.parametrize(("board", "count"), [("esp32s3", 3), ("esp32s3", 4)])
def test_the_start_of_a_frame_by_dma_does_not_starve_the_other_strips(esp, interrupt):
    start_frames_at_every_moment(esp, interrupt)


@pytest.mark.parametrize(("board", "count"), [case for case in EVERY_COUNT if case[1] > 1])
def test_strips_have_as_much_time_to_spare_as_the_manual_says(power_up, board, interrupt):
    spare_us = interrupt.deadline_us - interrupt.wait_us
    if spare_us > 0:
        start_frames_at_every_moment(power_up(board), interrupt, late_us=0.95 * spare_us)
    with pytest.raises(BrokenRuleError, match="too late"):
        start_frames_at_every_moment(power_up(board), interrupt, spare_us + interrupt.wait_us / 2)
