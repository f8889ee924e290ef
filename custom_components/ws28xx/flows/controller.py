"""The forms that ask which controller a node is, and let its owner correct the table's row."""

from collections.abc import Awaitable, Callable, Iterable
from dataclasses import dataclass, field

import voluptuous as vol
from homeassistant.helpers import selector

from ..controllers.choice import (
    BUTTONS,
    INVERTED,
    RELAYS,
    TERMINALS,
    controller_of,
    corrected,
    fitting,
    options_choosing,
    suggested_by,
    wiring_of,
)
from ..controllers.controller import Controller
from ..controllers.pinout import Pinout
from ..controllers.table import CONTROLLERS
from ..protocol import Reports
from ..strips.adoption import async_adopt
from ..strips.refitting import refitted
from .fields import dropdown, several
from .form import Form, FormError, Page, Values
from .layout_editor import LayoutEditor

_CONTROLLER = "controller"
_NONE = "none"
_CORRECT = "correct_pins"
_HAS_RELAY = "has_relay"


@dataclass
class ControllerChooser:
    """Asks about the node that gave these reports, and goes on with `on_choice`."""

    reports: Reports
    current: Controller | None
    on_choice: Callable[[Controller | None], Awaitable[Page]]
    _picked: Controller = field(init=False)

    def list_form(self) -> Form:
        suggested = suggested_by(self.reports.device.project_name)
        names = {row.id: row.name for row in fitting(self.reports.board)}
        labels = {row.id: row.name for row in suggested} | {_NONE: _NONE} | names
        start = self.current.id if self.current and self.current.id in labels else _NONE
        if start == _NONE and len(suggested) == 1:
            start = suggested[0].id
        fields = {
            vol.Required(_CONTROLLER, default=start): dropdown(labels, _CONTROLLER),
            vol.Optional(_CORRECT, default=False): selector.BooleanSelector(),
        }

        async def submit(values: Values) -> Page:
            if (row := CONTROLLERS.get(values[_CONTROLLER])) is None:
                return await self.on_choice(None)
            self._picked = self.current if self.current and self.current.id == row.id else row
            if values[_CORRECT]:
                return self.pins_form()
            if row.relay_is_optional:
                return self.relay_form()
            return await self.on_choice(self._picked)

        return Form("controller", fields, submit)

    def relay_form(self) -> Form:
        """Ask, since a strip whose relay is off is sent nothing and would keep showing noise."""
        picked = self._picked
        relays = list(picked.relays or CONTROLLERS[picked.id].relays)
        has_relay = picked is self.current and bool(picked.relays)
        fields = {vol.Optional(_HAS_RELAY, default=has_relay): selector.BooleanSelector()}

        async def submit(values: Values) -> Page:
            changes = {RELAYS: relays if values[_HAS_RELAY] else []}
            return await self.on_choice(corrected(picked, changes))

        names = {"controller": picked.name, "pin": str(relays[0])}
        return Form("controller_relay", fields, submit, placeholders=names)

    def pins_form(self) -> Form:
        picked, board = self._picked, self.reports.board
        pinout = Pinout(board, CONTROLLERS[picked.id])
        wiring = wiring_of(picked)
        if picked.relay_is_optional and picked is not self.current:
            wiring[RELAYS] = []

        def pins(key: str, able: Iterable[int]) -> selector.SelectSelector:
            offered = pinout.ordered(sorted({*able, *wiring[key]}))
            return several({str(pin): pinout.name_of(pin) for pin in offered})

        fields = {
            vol.Optional(TERMINALS): pins(TERMINALS, board.pins),
            vol.Optional(RELAYS): pins(RELAYS, board.pins),
            vol.Optional(INVERTED, default=False): selector.BooleanSelector(),
            vol.Optional(BUTTONS): pins(BUTTONS, board.input_pins or board.pins),
        }
        lists = (TERMINALS, RELAYS, BUTTONS)

        async def submit(values: Values) -> Page:
            changes = {key: {int(pin) for pin in values.get(key, ())} for key in lists}
            chosen = [pin for key in lists for pin in changes[key]]
            if twice := [pin for pin in chosen if chosen.count(pin) > 1]:
                raise FormError("pin_twice", pin=str(twice[0]))
            return await self.on_choice(corrected(picked, {**changes, INVERTED: values[INVERTED]}))

        values = wiring | {key: list(map(str, wiring[key])) for key in lists}
        names = {"controller": picked.name}
        return Form("controller_pins", fields, submit, values=values, placeholders=names)


def chooser_for(node: LayoutEditor, then: Callable[[], Page]) -> ControllerChooser:
    """Return the forms that change a node's own controller."""

    async def async_apply(controller: Controller | None) -> Page:
        entry, pinout = node.entry, Pinout(node.board, controller)
        layout = refitted(node.layout, controller_of(entry.options), pinout, entry.title)
        await node.async_send(layout)
        options = entry.options | options_choosing(controller)
        node.hass.config_entries.async_update_entry(entry, options=options)
        async_adopt(node.hass, entry, layout)
        chooser.current = controller
        return then()

    chooser = ControllerChooser(node.require_reports(), node.pinout.controller, async_apply)
    return chooser


def lacks_firmware(pinout: Pinout) -> bool:
    """Return whether the node's firmware is too old for the controller's buttons or relays."""
    row = pinout.controller
    return pinout.board.is_first_release and bool(row and (row.buttons or len(row.relays) > 1))
