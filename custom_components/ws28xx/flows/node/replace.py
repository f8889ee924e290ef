"""The steps that put a new board in the place of a node's old one."""

from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SOURCE_IGNORE, ConfigFlowResult
from homeassistant.const import CONF_PIN

from ...const import DOMAIN
from ...node.api import async_visit
from ...node.keys.keyring import async_get_keyring
from ...node.keys.locking import Access, async_secure
from ...node.layout_keeper import options_knowing
from ...protocol import NodeClient
from ..forms import dropdown, pin_labels
from .board_swap import BoardSwap
from .steps import ReachingFlow


class ReplacingFlow(ReachingFlow):
    """The entry changes only once the new board has taken the layout and the key."""

    _replacing = False
    _swap: BoardSwap
    _may_overwrite = False

    async def async_step_replace_board(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        self._replacing = True
        self._expected_mac = None
        return await self._async_address_step("replace_board", user_input)

    async def async_step_move_pin(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        swap = self._swap
        if user_input is not None and swap.undecided_pins:
            swap.moves[swap.undecided_pins[0]] = int(user_input[CONF_PIN])
        if not swap.undecided_pins:
            return await self._async_connect("replace_retry")
        pin, free = swap.undecided_pins[0], swap.free_pins
        labels = pin_labels(swap.board, free)
        default = str(pin) if pin in free else vol.UNDEFINED
        schema = vol.Schema({vol.Required(CONF_PIN, default=default): dropdown(labels)})
        strip = swap.old_pins[pin].name
        return self._form("move_pin", schema, strip=strip, pin=str(pin), board=swap.board.name)

    async def async_step_overwrite(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        self._may_overwrite = True
        return await self._async_connect("replace_retry")

    async def async_step_replace_retry(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        return await self._async_connect("replace_retry")

    async def _async_replace(self, access: Access) -> ConfigFlowResult:
        entry, board = self._get_reconfigure_entry(), access.reports.board
        known = self.hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, access.mac)
        if known and known.source != SOURCE_IGNORE:
            return self.async_abort(
                reason="same_board" if known is entry else "board_in_use",
                description_placeholders={"name": known.title},
            )
        if self._expected_mac != access.mac:
            self._expected_mac = access.mac
            self._swap, self._may_overwrite = BoardSwap(entry, board), False
        swap = self._swap

        outputs = sum(len(strip.outputs) for strip in swap.layout.strips)
        relays = len(swap.old_pins) - outputs
        if outputs > (most := min(board.channels, len(board.pins) - relays)):
            figures = {"board": board.name, "channels": str(most), "outputs": str(outputs)}
            return self.async_abort(reason="too_few_channels", description_placeholders=figures)
        if (lost := swap.strips_lost_from(access.reports.layout)) and not self._may_overwrite:
            return self._form("overwrite", count=str(len(lost)))
        if swap.undecided_pins:
            return await self.async_step_move_pin()

        # The old board stays locked.
        await (await async_get_keyring(self.hass)).async_keep(entry)
        async with async_visit(self.hass, access.apply_to(self._settings), access.mac) as api:
            client = NodeClient(api)
            await client.attach(mac=access.mac)
            await client.ensure_layout(swap.layout)
        settings = await async_secure(self.hass, self._settings, access)

        if known:
            await self.hass.config_entries.async_remove(known.entry_id)
        for flow in self._async_in_progress(match_context={"unique_id": access.mac}):
            self.hass.config_entries.flow.async_abort(flow["flow_id"])
        # The board first, so that the old one is never sent the new one's pins.
        result = self.async_update_and_abort(
            entry,
            unique_id=access.mac,
            data=settings,
            options=entry.options | options_knowing(swap.layout),
            reason="board_replaced",
        )
        swap.async_store_pins(self.hass)
        return result
