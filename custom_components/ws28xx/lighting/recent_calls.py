"""What a light has just been told. One request can arrive as several calls, in any order."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from time import monotonic
from typing import Any

from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..protocol import NO_LONG_STRIP, LightCommand, LightState
from .settings import Settings

# By the light's id.
RECENT_CALLS: HassKey[dict[int, RecentCalls]] = HassKey(f"{DOMAIN}_recent_calls")

# Calls that are this close can belong together.
TOGETHER_SECONDS = 2

_STATE_FIELDS = {each.name for each in fields(LightState)} & {
    each.name for each in fields(LightCommand)
} - {"at_us", "phase_us", "resumes", "default_wipe"}


def now() -> float:
    return monotonic()


@dataclass(frozen=True, kw_only=True)
class Call:
    """A lasting call to a light, and what it found."""

    command: LightCommand
    context_id: str | None
    is_scenes: bool
    adapts: bool
    picks_color: bool
    # What two calls have in common if they give the same effect. A scene's gives each its own.
    effect: object
    before: LightState
    strip_was_on: bool
    at: float = field(default_factory=now)


@dataclass(frozen=True)
class _Change:
    before: Any
    after: Any
    at: float


class RecentCalls:
    """One light's commands that wait for their answer, its latest call, and its latest settings."""

    def __init__(self) -> None:
        # The fields of the state that the commands under way name.
        self.asked: dict[str, Any] = {}
        self._under_way = 0
        self.is_answered = asyncio.Event()
        self.is_answered.set()
        self._call: Call | None = None
        self._changes: dict[str, _Change] = {}

    def expected(self, reported: LightState) -> LightState:
        return replace(reported, **self.asked) if self.asked else reported

    @contextmanager
    def sending(self, command: LightCommand) -> Iterator[None]:
        if not command.is_override:
            self.asked |= _named_by(command)
        self._under_way += 1
        self.is_answered.clear()
        try:
            yield
        finally:
            self._under_way -= 1
            if not self._under_way:
                self.asked = {}
                self.is_answered.set()

    @property
    def recent_call(self) -> Call | None:
        return self._call if self._call and _is_recent(self._call.at) else None

    def note_call(self, call: Call | None) -> None:
        self._call = call

    def note_setting(self, key: str, before: Any, after: Any) -> None:
        earlier = self._recent_changes().get(key)
        self._changes[key] = _Change(earlier.before if earlier else before, after, now())

    @property
    def recent_settings(self) -> Settings:
        return {key: change.after for key, change in self._recent_changes().items()}

    @property
    def replaced_settings(self) -> Settings:
        """What the recent settings took the place of."""
        return {key: change.before for key, change in self._recent_changes().items()}

    def forget_settings(self) -> None:
        self._changes.clear()

    def _recent_changes(self) -> dict[str, _Change]:
        return {key: change for key, change in self._changes.items() if _is_recent(change.at)}


def _is_recent(moment: float) -> bool:
    return now() - moment <= TOGETHER_SECONDS


def _named_by(command: LightCommand) -> dict[str, Any]:
    named = {name: value for name in _STATE_FIELDS if (value := getattr(command, name)) is not None}
    if command.color is not None:
        named |= {"kelvin": command.kelvin, "whites": command.whites}
    if command.effect is not None:
        named |= {"look": command.look, "playlist": command.playlist}
        named.setdefault("long_strip", NO_LONG_STRIP)
    return named
