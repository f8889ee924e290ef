"""A node as its forms see it. The node takes a change of layout before it is stored."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property

from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import issue_registry as ir

from ..chips import chip_on
from ..const import DOMAIN
from ..controllers.choice import controller_of
from ..controllers.pinout import Pinout
from ..node.comfort import comfortable_outputs
from ..node.connection import NodeConnection, Ws28xxConfigEntry
from ..node.layout_keeper import LAYOUTS_DIFFER
from ..problems import async_explain
from ..protocol import Board, Layout, NodeError, Reports
from ..strips.budgets import ONE_FEED_MILLIAMPS, feed_milliamps
from ..strips.subentries import layout_of
from .fields import amps_text
from .form import FormError


@dataclass
class LayoutEditor:
    """One for each flow. It ends the flow if the node is gone, away, or has another layout."""

    hass: HomeAssistant
    entry_id: str
    # A repair's flow also ends when its issue is gone.
    issue_id: str | None = None
    # For the flow that settles which layout is right.
    may_differ: bool = False
    _warned_of: set[Hashable] = field(default_factory=set, init=False)

    @property
    def entry(self) -> Ws28xxConfigEntry:
        entry = self.hass.config_entries.async_get_entry(self.entry_id)
        issues = ir.async_get(self.hass)
        if entry is None or (self.issue_id and not issues.async_get_issue(DOMAIN, self.issue_id)):
            raise AbortFlow("gone")
        return entry

    def subentry(self, subentry_id: str) -> ConfigSubentry:
        if (subentry := self.entry.subentries.get(subentry_id)) is None:
            raise AbortFlow("gone")
        return subentry

    @property
    def connection(self) -> NodeConnection:
        if (entry := self.entry).state is not ConfigEntryState.LOADED:
            raise AbortFlow("node_away")
        return entry.runtime_data

    def require_reports(self) -> Reports:
        if (reports := self.connection.data) is None:
            raise AbortFlow("node_away")
        self._require_same_layout(reports)
        return reports

    def _require_same_layout(self, reports: Reports) -> None:
        if not self.may_differ and not self.connection.layouts.async_may_replace(reports.layout):
            raise AbortFlow(LAYOUTS_DIFFER)

    @cached_property
    def board(self) -> Board:
        """Asked once, so that what was typed is not lost if the node drops out meanwhile."""
        return self.require_reports().board

    @property
    def pinout(self) -> Pinout:
        return Pinout(self.board, controller_of(self.entry.options))

    @property
    def board_placeholders(self) -> dict[str, str]:
        return {
            "board": self.board.name,
            "channels": str(self.board.channels),
            "comfortable": str(comfortable_outputs(self.board.id)),
            "in_use": str(self.outputs_in_use),
        }

    @property
    def layout(self) -> Layout:
        return layout_of(self.entry)

    @property
    def outputs_in_use(self) -> int:
        return sum(len(strip.outputs) for strip in self.layout.strips)

    def warn_once(self, subject: Hashable, warning: FormError) -> None:
        """Raise the warning the first time, so that submitting again goes ahead."""
        if subject not in self._warned_of:
            self._warned_of.add(subject)
            raise warning

    async def async_send(self, layout: Layout, *, too_low: str = "below_rest") -> None:
        """Give the node a layout. Raises a FormError, and then the old one keeps running.

        `too_low` names the message for a budget that the pixels exceed even when they are dark.
        """
        self.check_firmware(layout)
        self._check_supplies(layout)
        self._check_feeds(layout)
        try:
            async with self.connection.commanding() as client:
                self._require_same_layout(client.reports)
                await self.connection.layouts.async_send(client, layout)
        except NodeError as error:
            if error.reason == "budget_below_rest" and error.figure.isdecimal():
                raise FormError(too_low, rest=amps_text(int(error.figure))) from error
            problem = await async_explain(self.hass, error)
            raise FormError("node_problem", problem=problem) from error

    @property
    def has_first_firmware(self) -> bool:
        # Not `board`, since the firmware may have been updated while the form was open.
        reports = self.connection.data
        return reports is not None and reports.board.is_first_release

    def check_firmware(self, layout: Layout) -> None:
        if self.has_first_firmware and layout.has_added_fields:
            raise FormError("old_firmware")

    @staticmethod
    def _check_supplies(layout: Layout) -> None:
        volts = {supply.id: supply.volts for supply in layout.supplies}
        for strip in layout.strips:
            if strip.supply and strip.supply not in volts:
                raise AbortFlow("gone")
            if strip.supply and volts[strip.supply]:
                check_voltage(chip_on(strip).volts, volts[strip.supply])

    def _check_feeds(self, layout: Layout) -> None:
        before = feed_milliamps(self.layout)
        risen = [
            milliamps
            for strip, milliamps in feed_milliamps(layout).items()
            if milliamps > max(ONE_FEED_MILLIAMPS, before.get(strip, 0))
        ]
        if risen:
            figures = {"amps": amps_text(max(risen)), "feed": amps_text(ONE_FEED_MILLIAMPS)}
            self.warn_once(("feed", max(risen)), FormError("feed_wire", **figures))


def check_voltage(needed: int, given: int) -> None:
    if needed != given:
        raise FormError("wrong_voltage", needed=str(needed), given=str(given))
