"""Instructions a pixel for the node's whole frame, with each built-in effect."""

import math
import re
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from custom_components.ws28xx.protocol import Layout, LightCommand, Matrix, Wiring
from custom_components.ws28xx.strips.budgets import cautious_budget

from .effect_yardstick import YARDSTICK
from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PIXELS, built_in, start_effect, strips

MEDIAN = "median effect, rv32imc instructions a pixel"
HEAVIEST = "heaviest effect, rv32imc instructions a pixel"

# Seconds between the sampled frames, which is no multiple of an effect's period.
_SPACING = 1.37
_NEXT_FRAME = 0.032
_PIN = 4
_MATRICES = ((32, 8), (64, 32))
_MOST_PERCENT = 105
_PROFILED = 5
_OPERATIONS_SHOWN = 4
# Both an operation's loop and, for the few that are not inlined, its own function.
_OPERATION = re.compile(r"(?:run_over_chunk<&?\(?|^)ws28xx::op::(\w+)")


def measure(*, quick: bool) -> Iterator[Figure]:
    node = EmulatedNode()
    for_strips = [effect.name for effect in built_in().effects if not effect.is_matrix]
    names = dict.fromkeys([*for_strips[:: 25 if quick else 1], "Rainbow"])
    layout = strips([_PIN])
    costs = {name: _cost(node, layout, start_effect(name), 1 if quick else 3) for name in names}
    ranking = sorted(costs, key=costs.__getitem__, reverse=True)
    heaviest = ranking[0]
    yield Figure(MEDIAN, statistics.median(costs.values()), at_most=450)
    yield Figure(HEAVIEST, costs[heaviest], at_most=600)
    most = round(YARDSTICK["Rainbow"] * _MOST_PERCENT / 100)
    yield Figure("Rainbow, rv32imc instructions a pixel", costs["Rainbow"], at_most=most)
    shares = (100 * cost / YARDSTICK[name] for name, cost in costs.items() if name in YARDSTICK)
    yield Figure("worst effect, % of the yardstick's instructions", max(shares), _MOST_PERCENT)

    limited = strips([_PIN], budget=cautious_budget(layout.strips[0]))
    for case, wiring, brightness in (("dim", layout, 20), ("power-limited", limited, 255)):
        cost = _cost(node, wiring, start_effect(heaviest, brightness=brightness), 3)
        yield Figure(f"heaviest effect, {case}, rv32imc instructions a pixel", cost)
    for width, height in _MATRICES[: 1 if quick else None]:
        yield from _on_a_matrix(width, height, quick=quick)
    for name in reversed(ranking):
        yield Figure(f"effect {name}, rv32imc instructions a pixel", costs[name], is_minor=True)
    for name in ranking[: 1 if quick else _PROFILED]:
        for operation, cost in profile(node, layout, name).most_common(_OPERATIONS_SHOWN):
            label = f"profile of {name}, {operation}, instructions a pixel"
            yield Figure(label, cost / PIXELS, is_minor=True)


def _on_a_matrix(width: int, height: int, *, quick: bool) -> Iterator[Figure]:
    # The emulator never reuses its heap, so one would not last through every boot.
    node = EmulatedNode()
    matrix = Matrix(width=width, height=height, wiring=Wiring(serpentine=True))
    layout = Layout(strips=(replace(strips([_PIN], matrix.pixels).strips[0], matrix=matrix),))
    names = sorted(built_in().for_matrices)[:: 25 if quick else 1]
    costs = {name: _cost(node, layout, start_effect(name), 1 if quick else 3) for name in names}
    unit = f"on {width} x {height}, rv32imc instructions a pixel"
    yield Figure(f"median matrix effect {unit}", statistics.median(costs.values()), at_most=400)
    yield Figure(f"heaviest matrix effect {unit}", max(costs.values()), at_most=900)
    for name in sorted(costs, key=costs.__getitem__):
        yield Figure(f"effect {name} {unit}", costs[name], is_minor=True)


def profile(node: EmulatedNode, layout: Layout, name: str) -> Counter[str]:
    """Count a frame's instructions in each of the machine's operations."""
    node.boot(layout)
    node.set_light(start_effect(name))
    node.tick(_SPACING)
    with node.cpu.profile() as functions:
        node.tick(_NEXT_FRAME)
    operations: Counter[str] = Counter()
    for function, count in functions.items():
        if found := _OPERATION.search(function):
            operations[found[1]] += count
    return operations


def _cost(node: EmulatedNode, layout: Layout, command: LightCommand, frames: int) -> float:
    node.boot(layout)
    node.set_light(command)
    total, pixels = 0, layout.strips[0].pixels
    for _ in range(frames):
        # After a pause a save or a report is due, which is no part of a frame.
        node.tick(_SPACING)
        sent, instructions = node.tick(_NEXT_FRAME * math.ceil(pixels / PIXELS))
        if sent != 1:
            raise RuntimeError(f"the node drew no frame of {command.effect}")
        total += instructions
    return total / frames / pixels
