"""What the forms for strips and supplies share: the node takes a change before it is stored."""

from collections.abc import Awaitable, Callable, Hashable, Mapping
from functools import cached_property
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
    UnknownEntry,
    UnknownSubEntry,
)
from homeassistant.const import CONF_NAME
from homeassistant.data_entry_flow import AbortFlow

from .budgets import DERATED_PERCENT, ONE_FEED_MILLIAMPS, feed_milliamps
from .chips import ALL_CHIPS
from .connection import NodeConnection, Ws28xxConfigEntry
from .forms import amps_text
from .problems import async_explain
from .protocol import Board, Layout, NodeError, Reports
from .strips import layout_of

type Values = dict[str, Any]


class FormError(Exception):
    """Shows the form again with a message, and with what was typed, or `values` in its place."""

    def __init__(self, key: str, field: str = "base", /, **placeholders: str) -> None:
        super().__init__(key)
        self.errors = {field: key}
        self.values: Values = {}
        self.placeholders = placeholders


class BelowRestError(FormError):
    """A budget is less than its pixels draw when they are dark."""


class LayoutFlow(ConfigSubentryFlow):
    """A flow that changes a node's layout."""

    def __init__(self) -> None:
        self._warned_of: set[Hashable] = set()

    def _get_entry(self) -> Ws28xxConfigEntry:
        try:
            return super()._get_entry()
        except UnknownEntry as error:
            raise AbortFlow("gone") from error

    def _get_reconfigure_subentry(self) -> ConfigSubentry:
        try:
            return super()._get_reconfigure_subentry()
        except (UnknownEntry, UnknownSubEntry) as error:
            raise AbortFlow("gone") from error

    @property
    def _connection(self) -> NodeConnection:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("node_away")
        return entry.runtime_data

    def _need_the_node(self) -> Reports:
        if (reports := self._connection.data) is None:
            raise AbortFlow("node_away")
        return reports

    @cached_property
    def _board(self) -> Board:
        """Asked once, so that what was typed is not lost if the node drops out meanwhile."""
        return self._need_the_node().board

    @property
    def _layout(self) -> Layout:
        return layout_of(self._get_entry())

    async def _async_ask(
        self,
        step_id: str,
        fields: Mapping[Any, Any],
        user_input: Values | None,
        submit: Callable[[Values], Awaitable[SubentryFlowResult]],
        *,
        values: Values | None = None,
        error: FormError | None = None,
        placeholders: Mapping[str, str] | None = None,
    ) -> SubentryFlowResult:
        """Show a form that starts with `values`, until `submit` raises no FormError."""
        if user_input is not None:
            try:
                return await submit(user_input)
            except FormError as raised:
                error, values = raised, user_input | raised.values
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            errors=error.errors if error else None,
            description_placeholders={
                "board": self._board.name,
                "percent": str(DERATED_PERCENT),
                **(placeholders or {}),
                **(error.placeholders if error else {}),
            },
        )

    def _warn_once(self, subject: Hashable, warning: FormError) -> None:
        if subject not in self._warned_of:
            self._warned_of.add(subject)
            raise warning

    async def _async_send(self, layout: Layout) -> None:
        """Give the node a layout. Raises a FormError, and then the old one keeps running."""
        self._check_supplies(layout)
        self._check_feeds(layout)
        try:
            async with self._connection.commanding() as client:
                await client.ensure_layout(layout)
        except NodeError as error:
            if error.reason == "budget_below_rest" and error.figure.isdecimal():
                raise BelowRestError("below_rest", rest=amps_text(int(error.figure))) from error
            problem = await async_explain(self.hass, error)
            raise FormError("node_problem", problem=problem) from error

    @staticmethod
    def _check_supplies(layout: Layout) -> None:
        volts = {supply.id: supply.volts for supply in layout.supplies}
        for strip in layout.strips:
            if strip.supply and strip.supply not in volts:
                raise AbortFlow("gone")
            if strip.supply and volts[strip.supply]:
                check_voltage(ALL_CHIPS[strip.outputs[0].chip].volts, volts[strip.supply])

    def _check_feeds(self, layout: Layout) -> None:
        before = feed_milliamps(self._layout)
        risen = [
            milliamps
            for strip, milliamps in feed_milliamps(layout).items()
            if milliamps > max(ONE_FEED_MILLIAMPS, before.get(strip, 0))
        ]
        if risen:
            figures = {"amps": amps_text(max(risen)), "feed": amps_text(ONE_FEED_MILLIAMPS)}
            self._warn_once(("feed", max(risen)), FormError("feed_wire", **figures))


def check_voltage(needed: int, given: int) -> None:
    if needed != given:
        raise FormError("wrong_voltage", needed=str(needed), given=str(given))


def name_in(values: Values) -> str:
    name: str = values[CONF_NAME].strip()
    if not name:
        raise FormError("no_name", CONF_NAME)
    return name
