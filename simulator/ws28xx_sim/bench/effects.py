"""Instructions a pixel for the node's whole frame, with each built-in effect."""

import statistics
from collections.abc import Iterator

from custom_components.ws28xx.protocol import Layout, LightCommand
from custom_components.ws28xx.strips.budgets import cautious_budget

from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PIXELS, built_in, start_effect, strips

MEDIAN = "median effect, rv32imc instructions a pixel"
HEAVIEST = "heaviest effect, rv32imc instructions a pixel"

# Seconds between the sampled frames, which is no multiple of an effect's period.
_SPACING = 1.37
_NEXT_FRAME = 0.032
_PIN = 4


def measure(*, quick: bool) -> Iterator[Figure]:
    node = EmulatedNode()
    names = built_in().effects.names[:: 10 if quick else 1]
    layout = strips([_PIN])
    costs = {name: _cost(node, layout, start_effect(name), 1 if quick else 3) for name in names}
    heaviest = max(costs, key=costs.__getitem__)
    yield Figure(MEDIAN, statistics.median(costs.values()), at_most=450)
    yield Figure(HEAVIEST, costs[heaviest], at_most=900)

    limited = strips([_PIN], budget=cautious_budget(layout.strips[0]))
    for case, wiring, brightness in (("dim", layout, 20), ("power-limited", limited, 255)):
        cost = _cost(node, wiring, start_effect(heaviest, brightness=brightness), 3)
        yield Figure(f"heaviest effect, {case}, rv32imc instructions a pixel", cost)
    for name, cost in sorted(costs.items(), key=lambda item: item[1]):
        yield Figure(f"effect {name}, rv32imc instructions a pixel", cost, is_minor=True)


def _cost(node: EmulatedNode, layout: Layout, command: LightCommand, frames: int) -> float:
    node.boot(layout)
    node.set_light(command)
    total = 0
    for _ in range(frames):
        # After a pause a save or a report is due, which is no part of a frame.
        node.tick(_SPACING)
        sent, instructions = node.tick(_NEXT_FRAME)
        if sent != 1:
            raise RuntimeError(f"the node drew no frame of {command.effect}")
        total += instructions
    return total / frames / PIXELS
