"""Which controllers a node can be, and its owner's choice as the entry's options hold it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..protocol import Board
from .controller import Controller, Names
from .table import CONTROLLERS

OPTION = "controller"
TERMINALS, RELAYS, INVERTED, BUTTONS = "terminals", "relays", "relays_inverted", "buttons"


def fitting(board: Board) -> list[Controller]:
    """Return the controllers that have this chip."""
    return [row for row in CONTROLLERS.values() if row.board == board.id]


def suggested_by(project_name: str) -> list[Controller]:
    """Return the controllers that an Ethernet image is for."""
    return [
        row
        for row in CONTROLLERS.values()
        if any(each.project_name == project_name for each in row.ethernets)
    ]


def controller_of(options: Mapping[str, Any]) -> Controller | None:
    """Return the chosen controller, unless only a later release knows it."""
    stored = options.get(OPTION)
    if not stored or stored["id"] not in CONTROLLERS:
        return None
    return corrected(CONTROLLERS[stored["id"]], stored)


def options_choosing(controller: Controller | None) -> dict[str, Any]:
    """Hold only what the owner changed, so that a corrected table reaches the rest."""
    if controller is None:
        return {OPTION: None}
    usual = wiring_of(CONTROLLERS[controller.id])
    changes = {key: value for key, value in wiring_of(controller).items() if value != usual[key]}
    return {OPTION: {"id": controller.id, **changes}}


def wiring_of(controller: Controller) -> dict[str, Any]:
    """Return what an owner can correct."""
    return {
        TERMINALS: list(controller.terminals),
        RELAYS: list(controller.relays),
        INVERTED: controller.relays_inverted,
        BUTTONS: list(controller.buttons),
    }


def corrected(controller: Controller, changes: Mapping[str, Any]) -> Controller:
    """Return a controller with some of wiring_of() changed. Pins that stay keep their names."""
    row, wiring = CONTROLLERS[controller.id], {**wiring_of(controller), **changes}
    return replace(
        row,
        terminals=_named(wiring[TERMINALS], row.terminals, "Terminal"),
        relays=_named(wiring[RELAYS], row.relays, "Relay"),
        relays_inverted=wiring[INVERTED],
        buttons=_named(wiring[BUTTONS], row.buttons, "Button"),
    )


def _named(pins: Iterable[int], printed: Names, otherwise: str) -> Names:
    names = dict.fromkeys(sorted(pins), otherwise)
    return {pin: printed.get(pin, otherwise) for pin in (*printed, *names) if pin in names}
