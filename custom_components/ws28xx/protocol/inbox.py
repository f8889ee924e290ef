"""Keeps a node's reports current, from whole ones and from those of the lights that changed."""

import asyncio
import base64
import logging
from collections.abc import Callable
from dataclasses import replace

from .lights import Lights, LightsSerial
from .reports import LIGHTS_SENSOR, Reports, decode_reports

_LOGGER = logging.getLogger(__name__)

CHANGES_SENSOR = "ws28xx changes"


def client_name(program: str) -> str:
    """Return the name under which a node spares a client the whole report after each change."""
    return f"{program} (ws28xx 2)"


class Inbox:
    """`on_report` hears of each new state, and `on_gap` that a report of changes was missed."""

    def __init__(
        self,
        node: str,
        reports: Reports,
        texts: dict[str, str],
        *,
        on_report: Callable[[Reports], None] | None,
        on_gap: Callable[[], None],
    ) -> None:
        self.reports = reports
        self.texts = texts
        self.serial = _serial_in(texts[LIGHTS_SENSOR])
        # How many reports could not be read.
        self.unreadable = 0
        self._node = node
        self._on_report = on_report
        self._on_gap = on_gap
        self._bad_reports: set[str] = set()
        self._news = asyncio.Event()

    def take_early_changes(self, text: str) -> None:
        """Take the changes that came among the first reports, which may have them already."""
        try:
            if _serial_in(text) > self.serial:
                self.take(CHANGES_SENSOR, text)
        except ValueError:
            self._on_gap()

    def take(self, sensor: str, text: str) -> None:
        subject = LIGHTS_SENSOR if sensor == CHANGES_SENSOR else sensor
        try:
            records = decode_reports({subject: text})
            serial = _serial_in(text) if subject == LIGHTS_SENSOR else self.serial
        except ValueError as error:
            if subject not in self._bad_reports:
                _LOGGER.warning("%s sent a bad %s report: %s", self._node, subject, error)
            self._bad_reports.add(subject)
            self.unreadable += 1
            self._wake()
            return
        if sensor == CHANGES_SENSOR:
            if serial != self.serial + 1:
                if serial != self.serial:
                    self._on_gap()
                return
            records = {"lights": _with_changes(self.reports.lights, records["lights"])}
        self.serial = serial
        self.texts[sensor] = text
        self.reports = replace(self.reports, **records)
        if self._on_report is not None:
            self._on_report(self.reports)
        self._wake()

    async def until(self, has_come: Callable[[], bool]) -> None:
        while not has_come():
            await self._news.wait()

    def _wake(self) -> None:
        self._news.set()
        self._news.clear()


def _serial_in(text: str) -> int:
    return LightsSerial.decode(base64.b64decode(text, validate=True)).serial


def _with_changes(lights: Lights, changes: Lights) -> Lights:
    states = tuple(changes.state_of(state.light) or state for state in lights.states)
    return replace(changes, states=states)
