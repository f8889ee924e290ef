"""Adding a strip to a node, and changing one."""

from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME, CONF_PIN
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from .budgets import cautious_budget
from .chips import CHIPS, ORDERS
from .connection import Ws28xxConfigEntry
from .const import CONF_BUDGET, CONF_CHIP, CONF_ORDER, CONF_PIXELS, CONF_SKIP
from .forms import dropdown, whole_number
from .problems import async_explain
from .protocol import MAX_BUDGET_MILLIAMPS, MAX_PIXELS, MAX_SKIP, Board, NodeError, Strip, label
from .strips import id_of, layout_of, new_id, strip_of, subentry_of

_ADVANCED = "advanced"
_CHIPS_OWN_ORDER = "default"


class StripFlow(ConfigSubentryFlow):
    """The node tries a strip before it is stored, so a refusal is seen in the form."""

    def __init__(self) -> None:
        self._warned_of: int | None = None
        self._board: Board | None = None

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        entry: Ws28xxConfigEntry = self._get_entry()
        # Asked once, so that what was typed is not lost if the node drops out meanwhile.
        if entry.state is ConfigEntryState.LOADED and entry.runtime_data.data is not None:
            self._board = self._board or entry.runtime_data.data.board
        if (board := self._board) is None or entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="node_away")
        if len(self._others_pins()) >= board.channels:
            return self.async_abort(
                reason="no_free_channel",
                description_placeholders={"board": board.name, "channels": str(board.channels)},
            )
        if user_input is None:
            return self._form(board, self._first_values(board))
        if errors := self._check(board, user_input):
            return self._form(board, user_input, errors)
        return await self._async_save(entry, board, user_input)

    async_step_reconfigure = async_step_user

    async def _async_save(
        self, entry: Ws28xxConfigEntry, board: Board, user_input: dict[str, Any]
    ) -> SubentryFlowResult:
        strip = self._strip_from(user_input)
        try:
            async with entry.runtime_data.commanding() as client:
                await client.ensure_layout(layout_of(entry).with_strip(strip))
        except NodeError as error:
            problem = await async_explain(self.hass, error)
            return self._form(board, user_input, {"base": "node_problem"}, problem)

        stored = subentry_of(strip)
        title = user_input[CONF_NAME].strip()
        if subentry := self._subentry:
            return self.async_update_and_abort(entry, subentry, title=title, data=stored["data"])
        return self.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )

    @property
    def _subentry(self) -> ConfigSubentry | None:
        """The strip that this flow changes, unless it adds one."""
        return self._get_reconfigure_subentry() if self.source == SOURCE_RECONFIGURE else None

    def _others_pins(self) -> set[int]:
        own = id_of(self._subentry) if self._subentry else None
        strips = layout_of(self._get_entry()).strips
        return {output.pin for strip in strips if strip.id != own for output in strip.outputs}

    def _free_pins(self, board: Board) -> list[int]:
        return sorted(set(board.pins) - self._others_pins())

    def _first_values(self, board: Board) -> dict[str, Any]:
        if (subentry := self._subentry) is None:
            safe = [pin for pin in self._free_pins(board) if board.risk_of(pin) is None]
            return {CONF_PIN: str(safe[0])} if safe else {}
        output = strip_of(subentry).outputs[0]
        self._warned_of = output.pin
        # An order that was the old chip's own should follow a change of chip.
        own_order = output.order == CHIPS[output.chip].order
        return {
            CONF_NAME: subentry.title,
            CONF_CHIP: output.chip,
            CONF_PIN: str(output.pin),
            CONF_PIXELS: output.pixels,
            _ADVANCED: {
                CONF_ORDER: _CHIPS_OWN_ORDER if own_order else output.order.lower(),
                CONF_SKIP: output.skip,
            },
        }

    def _check(self, board: Board, values: dict[str, Any]) -> dict[str, str]:
        if not values[CONF_NAME].strip():
            return {CONF_NAME: "no_name"}
        pin = int(values[CONF_PIN])
        if (risk := board.risk_of(pin)) and pin != self._warned_of:
            self._warned_of = pin
            return {CONF_PIN: f"{risk}_pin"}
        return {}

    def _strip_from(self, values: dict[str, Any]) -> Strip:
        advanced = values.get(_ADVANCED, {})
        order = advanced.get(CONF_ORDER, _CHIPS_OWN_ORDER)
        output = CHIPS[values[CONF_CHIP]].output(
            int(values[CONF_PIN]),
            values[CONF_PIXELS],
            skip=advanced.get(CONF_SKIP, 0),
            order=None if order == _CHIPS_OWN_ORDER else order.upper(),
        )
        strip = strip_of(self._subentry) if self._subentry else Strip(id=new_id(), outputs=())
        strip = replace(
            strip, name=label(values[CONF_NAME].strip()), outputs=(output, *strip.outputs[1:])
        )
        if CONF_BUDGET in advanced:
            return replace(strip, budget_milliamps=round(advanced[CONF_BUDGET] * 1000), supply=None)
        return strip if self._subentry else replace(strip, budget_milliamps=cautious_budget(strip))

    def _form(
        self,
        board: Board,
        values: dict[str, Any],
        errors: dict[str, str] | None = None,
        problem: str = "",
    ) -> SubentryFlowResult:
        schema = _schema(board, self._free_pins(board))
        return self.async_show_form(
            step_id=self.source,
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors=errors,
            description_placeholders={
                "board": board.name,
                "pin": values.get(CONF_PIN, ""),
                "problem": problem,
            },
        )


def _schema(board: Board, pins: list[int]) -> vol.Schema:
    chips = {chip.id: f"{chip.name} ({chip.volts} V)" for chip in CHIPS.values()}
    pin_labels = {str(pin): f"GPIO{pin}{' ⚠' if board.risk_of(pin) else ''}" for pin in pins}
    orders = {order.lower(): order for order in (_CHIPS_OWN_ORDER, *ORDERS)}
    advanced = {
        vol.Required(CONF_ORDER, default=_CHIPS_OWN_ORDER): dropdown(orders, CONF_ORDER),
        vol.Required(CONF_SKIP, default=0): whole_number(0, MAX_SKIP),
        vol.Optional(CONF_BUDGET): selector.NumberSelector(
            selector.NumberSelectorConfig(
                min=0,
                max=MAX_BUDGET_MILLIAMPS / 1000,
                step=0.01,
                unit_of_measurement="A",
                mode=selector.NumberSelectorMode.BOX,
            )
        ),
    }
    return vol.Schema(
        {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(CONF_CHIP, default=next(iter(CHIPS))): dropdown(chips),
            vol.Required(CONF_PIN): dropdown(pin_labels),
            vol.Required(CONF_PIXELS, default=30): whole_number(1, MAX_PIXELS),
            vol.Optional(_ADVANCED): section(vol.Schema(advanced), {"collapsed": True}),
        }
    )
