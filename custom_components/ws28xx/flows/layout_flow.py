"""What the forms for strips and supplies share: the node takes a change before it is stored."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Hashable, Mapping
from functools import cached_property
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowContext,
    SubentryFlowResult,
    UnknownEntry,
    UnknownSubEntry,
)
from homeassistant.data_entry_flow import AbortFlow, FlowContext, FlowHandler, FlowResult

from ..chips import ALL_CHIPS
from ..node.comfort import comfortable_outputs
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..node.layout_keeper import LAYOUTS_DIFFER
from ..problems import async_explain
from ..protocol import Board, Layout, NodeError, Reports
from ..strips.budgets import DERATED_PERCENT, ONE_FEED_MILLIAMPS, feed_milliamps
from ..strips.subentries import layout_of
from .forms import FormError, Values, amps_text
from .number_fields import check_numbers


class BelowRestError(FormError):
    """A budget is less than its pixels draw when they are dark."""


class LayoutSteps[ContextT: FlowContext, ResultT: FlowResult[Any, Any], HandlerT](
    FlowHandler[ContextT, ResultT, HandlerT], ABC
):
    """A flow of any kind that changes a node's layout."""

    def __init__(self) -> None:
        self._warned_of: set[Hashable] = set()

    @abstractmethod
    def _get_entry(self) -> Ws28xxConfigEntry:
        """Return the node's entry, or end the flow if it is gone."""

    @property
    def _connection(self) -> NodeConnection:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("node_away")
        return entry.runtime_data

    def _need_the_node(self) -> Reports:
        if (reports := self._connection.data) is None:
            raise AbortFlow("node_away")
        self._need_one_layout(reports)
        return reports

    def _need_one_layout(self, reports: Reports) -> None:
        if not self._connection.layouts.async_may_replace(reports.layout):
            raise AbortFlow(LAYOUTS_DIFFER)

    @cached_property
    def _board(self) -> Board:
        """Asked once, so that what was typed is not lost if the node drops out meanwhile."""
        return self._need_the_node().board

    @property
    def _about_the_board(self) -> dict[str, str]:
        return {
            "board": self._board.name,
            "channels": str(self._board.channels),
            "comfortable": str(comfortable_outputs(self._board.id)),
            "in_use": str(sum(len(strip.outputs) for strip in self._layout.strips)),
        }

    @property
    def _layout(self) -> Layout:
        return layout_of(self._get_entry())

    async def _async_ask(
        self,
        step_id: str,
        fields: Mapping[Any, Any],
        user_input: Values | None,
        submit: Callable[[Values], Awaitable[ResultT]],
        *,
        values: Values | None = None,
        error: FormError | None = None,
        placeholders: Mapping[str, str] | None = None,
    ) -> ResultT:
        """Show a form that starts with `values`, until `submit` raises no FormError."""
        if user_input is not None:
            try:
                check_numbers(fields, user_input)
                return await submit(user_input)
            except FormError as raised:
                error, values = raised, user_input
        if error:
            values = (values or {}) | error.values
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            errors=error.errors if error else None,
            description_placeholders={
                **self._about_the_board,
                "percent": str(DERATED_PERCENT),
                **(placeholders or {}),
                **(error.placeholders if error else {}),
            },
        )

    def _warn_once(self, subject: Hashable, warning: FormError) -> None:
        if subject not in self._warned_of:
            self._warned_of.add(subject)
            raise warning

    async def _async_send(self, layout: Layout, *, too_low: str = "below_rest") -> None:
        """Give the node a layout. Raises a FormError, and then the old one keeps running.

        `too_low` names the message for a budget that the pixels exceed even when they are dark.
        """
        self._check_firmware(layout)
        self._check_supplies(layout)
        self._check_feeds(layout)
        try:
            async with self._connection.commanding() as client:
                self._need_one_layout(client.reports)
                await self._connection.layouts.async_send(client, layout)
        except NodeError as error:
            if error.reason == "budget_below_rest" and error.figure.isdecimal():
                raise BelowRestError(too_low, rest=amps_text(int(error.figure))) from error
            problem = await async_explain(self.hass, error)
            raise FormError("node_problem", problem=problem) from error

    def _check_firmware(self, layout: Layout) -> None:
        # Not `_board`, since the firmware may have been updated while the form was open.
        reports = self._connection.data
        if reports and reports.board.is_first_release and _needs_a_later_release(layout):
            raise FormError("old_firmware")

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


class LayoutFlow(
    LayoutSteps[SubentryFlowContext, SubentryFlowResult, tuple[str, str]], ConfigSubentryFlow
):
    """The flow of a strip or a supply."""

    def _get_entry(self) -> Ws28xxConfigEntry:
        try:
            return self.hass.config_entries.async_get_known_entry(self._entry_id)
        except UnknownEntry as error:
            raise AbortFlow("gone") from error

    def _get_reconfigure_subentry(self) -> ConfigSubentry:
        try:
            return super()._get_reconfigure_subentry()
        except (UnknownEntry, UnknownSubEntry) as error:
            raise AbortFlow("gone") from error


def check_voltage(needed: int, given: int) -> None:
    if needed != given:
        raise FormError("wrong_voltage", needed=str(needed), given=str(given))


def _needs_a_later_release(layout: Layout) -> bool:
    return any(
        strip.reversed
        or any(output.reversed for output in strip.outputs)
        or any(segment.dark_when_off for segment in strip.segments)
        for strip in layout.strips
    )
