"""Power budgets for people who have not worked one out, and what wires make of them."""

import math
from dataclasses import replace

from ..protocol import Layout, Output, Strip

# What a USB port or the smallest adaptor can spare, once the board has had its share.
_CAUTIOUS_MILLIAMPS = 850
_LEAST_FOR_LIGHT_MILLIAMPS = 500
# Supplies run hot and age fast at their rating.
DERATED_PERCENT = 80
# The rating of the JST SM plug on most strips, and about what its thin wires bear.
ONE_FEED_MILLIAMPS = 3000


def cautious_budget(strip: Strip) -> int:
    """Return a budget in mA that any supply which can keep this strip at rest should bear."""
    with_some_light = strip.rest_microamps / 1000 + _LEAST_FOR_LIGHT_MILLIAMPS
    return max(_CAUTIOUS_MILLIAMPS, math.ceil(with_some_light / 50) * 50)


def derated(rated_milliamps: int) -> int:
    return rated_milliamps * DERATED_PERCENT // 100


def with_budget(strip: Strip, milliamps: int) -> Strip:
    return replace(strip, budget_milliamps=milliamps, supply=None)


def with_supply(strip: Strip, supply: int) -> Strip:
    return replace(strip, budget_milliamps=None, supply=supply)


def full_milliamps(output: Output) -> int:
    """Return what an output draws with every channel at full."""
    return _milliamps(output, output.channels)


def white_milliamps(output: Output) -> int:
    """Return what an output draws in plain white, which is one LED's light if it has white ones."""
    return _milliamps(output, 1 if output.white_kelvins else output.channels)


def _milliamps(output: Output, lit_channels: int) -> int:
    electrics = output.electrics
    lit = electrics.channel_microamps * (1 if electrics.in_series else lit_channels)
    rest = (output.skip + output.pixels) * electrics.rest_microamps
    return math.ceil((output.pixels * lit + rest) / 1000)


def white_percent(strip: Strip, budget_milliamps: int) -> float:
    """Return how much of the strip's full white a budget lets through."""
    rest = strip.rest_microamps / 1000
    lit = sum(map(white_milliamps, strip.outputs)) - rest
    return min(100, 100 * (budget_milliamps - rest) / lit) if lit > 0 else 100


def feed_milliamps(layout: Layout) -> dict[int, int]:
    """Return, by strip, the most that can flow into one of its outputs."""
    shared = {supply.id: supply.budget_milliamps for supply in layout.supplies}
    feeds = {}
    for strip in layout.strips:
        full = max(map(full_milliamps, strip.outputs))
        budget = shared[strip.supply] if strip.supply else strip.budget_milliamps
        feeds[strip.id] = min(full, budget or full)
    return feeds
