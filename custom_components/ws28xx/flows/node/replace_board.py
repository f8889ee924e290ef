"""The forms that put a new board in the place of a node's old one."""

from collections.abc import Callable
from typing import cast

import voluptuous as vol
from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry, ConfigFlowResult
from homeassistant.const import CONF_PIN
from homeassistant.data_entry_flow import AbortFlow

from ...const import DOMAIN
from ...controllers.choice import controller_of, fitting, options_choosing, suggested_by
from ...controllers.controller import Controller
from ...node.api import async_visit
from ...node.keys.keyring import async_get_keyring
from ...node.keys.locking import Access, async_secure
from ...node.layout_keeper import options_knowing
from ...protocol import NodeClient
from ...strips.adoption import async_adopt
from ..controller import ControllerChooser
from ..fields import dropdown, pin_labels
from ..form import Values
from ..show import async_show
from .address_and_key import Connector
from .board_swap import BoardSwap


class BoardReplacer:
    """The entry changes only once the new board has taken the layout and the key."""

    _swap: BoardSwap
    _may_overwrite = False
    # Asks which controller the new board is, once it has answered.
    chooser: ControllerChooser | None = None

    def __init__(self, connector: Connector, get_entry: Callable[[], ConfigEntry]) -> None:
        self._connector, self._get_entry = connector, get_entry

    async def async_address_form(self, user_input: Values | None) -> ConfigFlowResult:
        self._connector.on_answer = self._async_replace
        self._connector.expected_mac = None
        return await self._connector.async_address_form("replace_board", user_input)

    async def async_move_pin_form(self, user_input: Values | None = None) -> ConfigFlowResult:
        swap = self._swap
        if user_input is not None and swap.undecided_pins:
            swap.moves[swap.undecided_pins[0]] = int(user_input[CONF_PIN])
        if not swap.undecided_pins:
            return await self.async_retry()
        pin, free = swap.undecided_pins[0], swap.free_pins
        labels = pin_labels(swap.pinout, free)
        default = str(pin) if pin in free else vol.UNDEFINED
        schema = vol.Schema({vol.Required(CONF_PIN, default=default): dropdown(labels)})
        names = {"strip": swap.old_pins[pin].name, "pin": str(pin), "board": swap.board.name}
        return self._connector.show("move_pin", schema, None, **names)

    async def async_overwrite(self) -> ConfigFlowResult:
        self._may_overwrite = True
        return await self.async_retry()

    async def async_retry(self) -> ConfigFlowResult:
        return await self._connector.async_connect("replace_retry")

    async def _async_fit(self, controller: Controller | None) -> ConfigFlowResult:
        self._swap.controller = controller
        return await self.async_retry()

    async def _async_replace(self, access: Access) -> ConfigFlowResult:
        connector, flow = self._connector, self._connector.flow
        hass, entry, board = flow.hass, self._get_entry(), access.reports.board
        known = hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, access.mac)
        if known and known.source != SOURCE_IGNORE:
            return flow.async_abort(
                reason="same_board" if known is entry else "board_in_use",
                description_placeholders={"name": known.title},
            )
        if connector.expected_mac != access.mac:
            connector.expected_mac = access.mac
            self._swap, self._may_overwrite = BoardSwap(entry, board), False
            old = controller_of(entry.options)
            if fitting(board) and (old or suggested_by(access.reports.device.project_name)):
                self.chooser = ControllerChooser(access.reports, old, self._async_fit)
                form = self.chooser.list_form()
                return cast(ConfigFlowResult, await async_show(flow, None, form, None))
        swap = self._swap

        _require_room(swap)
        if (lost := swap.strips_lost_from(access.reports.layout)) and not self._may_overwrite:
            return connector.show("overwrite", count=str(len(lost)))
        if swap.undecided_pins:
            return await self.async_move_pin_form()

        layout = swap.layout
        # The old board stays locked.
        await (await async_get_keyring(hass)).async_keep(entry)
        async with async_visit(hass, access.apply_to(connector.settings), access.mac) as api:
            client = NodeClient(api)
            await client.attach(mac=access.mac)
            await client.ensure_layout(layout)
        settings = await async_secure(hass, connector.settings, access)

        if known:
            await hass.config_entries.async_remove(known.entry_id)
        flows, same_board = hass.config_entries.flow, {"unique_id": access.mac}
        for each in flows.async_progress_by_handler(DOMAIN, match_context=same_board):
            flows.async_abort(each["flow_id"])
        # The board first, so that the old one is never sent the new one's pins.
        result = flow.async_update_and_abort(
            entry,
            unique_id=access.mac,
            data=settings,
            options=entry.options | options_knowing(layout) | options_choosing(swap.controller),
            reason="board_replaced",
        )
        async_adopt(hass, entry, layout)
        return result


def _require_room(swap: BoardSwap) -> None:
    board, layout = swap.board, swap.layout
    if layout.has_added_fields and board.is_first_release:
        raise AbortFlow("old_firmware")
    outputs = sum(len(strip.outputs) for strip in layout.strips)
    others = len(swap.old_pins) - outputs
    if outputs > (most := min(board.channels, len(board.pins) - others)):
        figures = {"board": board.name, "channels": str(most), "outputs": str(outputs)}
        raise AbortFlow("too_few_channels", figures)
