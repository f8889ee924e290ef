"""What a change of controller does to a layout: its relay and buttons go, and the next's come."""

from dataclasses import replace

from ..controllers.controller import Controller
from ..controllers.pinout import Pinout
from ..protocol import MAX_INPUTS, InputKind, Layout, Strip
from .inputs import usual_input


def refitted(layout: Layout, old: Controller | None, new: Pinout, node_name: str) -> Layout:
    layout = with_buttons(without_leftovers(layout, old, new.controller), new, node_name)
    return layout if has_same_relay(old, new.controller) else with_relay(layout, new)


def has_same_relay(old: Controller | None, new: Controller | None) -> bool:
    """If so, strips keep what their owner has set under Power pin."""
    old_relay, new_relay = ((set(c.relays), c.relays_inverted) if c else None for c in (old, new))
    return old_relay == new_relay


def without_leftovers(layout: Layout, old: Controller | None, new: Controller | None) -> Layout:
    """Take away the relay and buttons that the old controller has and the new one lacks."""
    if old is None:
        return layout
    relays = set() if has_same_relay(old, new) else set(old.relays)
    buttons = old.buttons.keys() - (new.buttons if new else ())

    def unpowered(strip: Strip) -> Strip:
        is_old = strip.power_pin and relays.intersection(strip.power_pin.pins)
        return replace(strip, power_pin=None) if is_old else strip

    inputs = (i for i in layout.inputs if i.kind is not InputKind.BUTTON or i.pin not in buttons)
    return replace(layout, strips=tuple(map(unpowered, layout.strips)), inputs=tuple(inputs))


def with_relay(layout: Layout, pinout: Pinout) -> Layout:
    return replace(layout, strips=tuple(pinout.powered(each, layout) for each in layout.strips))


def with_buttons(layout: Layout, pinout: Pinout, node_name: str) -> Layout:
    """Add the buttons whose pins are free, if the firmware can read them."""
    buttons = pinout.controller.buttons if pinout.controller else {}
    for pin, name in buttons.items():
        is_free = pin in pinout.board.input_pins and pin not in layout.pins
        if is_free and len(layout.inputs) < MAX_INPUTS:
            button = usual_input(InputKind.BUTTON, pin, f"{node_name} {name.lower()}")
            layout = layout.with_input(button)
    return layout
