"""Turns a node's counts of charge, which start again at each boot, into energy that only grows."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any, Self

from homeassistant.helpers.restore_state import ExtraStoredData

from ..protocol import Status
from ..strips.subentries import unique_id_of
from .meters import Reading

_VERSION = 1
_MICROJOULES_PER_KWH = 3.6e12


@dataclass
class EnergyTotal(ExtraStoredData):
    """Energy so far, and the counts that it includes.

    They are stored together, so what the node used while Home Assistant was away is counted once.
    """

    microjoules: float = 0.0
    boot: int | None = None
    # Of every strip, so that one which joins a supply does not bring its past along.
    microcoulombs: dict[str, int] = field(default_factory=dict)

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        return cls(stored["microjoules"], stored["boot"], stored["microcoulombs"])

    def as_dict(self) -> dict[str, Any]:
        return {"version": _VERSION, **asdict(self)}

    @property
    def kilowatt_hours(self) -> float:
        return self.microjoules / _MICROJOULES_PER_KWH

    def count(self, status: Status, readings: Iterable[Reading]) -> None:
        """Add what the strips of these readings have used since the last status."""
        counted = self.microcoulombs if status.boot == self.boot else {}
        for reading in readings:
            now = reading.status.microcoulombs
            before = counted.get(unique_id_of(reading.status.strip), 0)
            # A count also starts again after a trial layout that left its strip out.
            self.microjoules += (now - before if now >= before else now) * reading.volts
        self.boot = status.boot
        self.microcoulombs = {
            unique_id_of(each.strip): each.microcoulombs for each in status.strips
        }
