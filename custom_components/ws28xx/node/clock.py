"""The clock that all nodes' effects run on, which is what keeps them in step."""

import time
from contextlib import suppress
from datetime import timedelta

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..protocol import NodeClient, NodeError

# Two crystals drift apart by about 10 ms in this time.
SYNC_INTERVAL = timedelta(minutes=5)
_ONE_CALL_US = 1_000_000
_LATE_US = 250_000
_TRIES = 3


def _time_of_day_us() -> int:
    """Return what a clock on the wall shows. Summer time may make more or less time have passed."""
    now = dt_util.now()
    return ((now.hour * 60 + now.minute) * 60 + now.second) * 1_000_000 + now.microsecond


class Clock:
    """Unix time as it was at start-up, going on steadily even if the system's clock is set."""

    def __init__(self) -> None:
        self._offset_ns = time.time_ns() - time.monotonic_ns()
        self._call: str | None = None
        self._moment_us = 0
        self._served: set[str] = set()
        self._started: set[str | None] = set()

    def now_us(self) -> int:
        return (time.monotonic_ns() + self._offset_ns) // 1000

    async def async_give_to(self, client: NodeClient) -> None:
        """Give the time again if it was held up on the way, which leaves the node behind."""
        for _ in range(_TRIES):
            given_us = self.now_us()
            with suppress(NodeError):
                await client.set_clock(given_us, _time_of_day_us())
            if self.now_us() - given_us < _LATE_US:
                return

    def moment_of(self, context: Context | None, entity_id: str) -> int:
        """Return when a call was made: the same for all of the entities that it targets."""
        now_us = self.now_us()
        # All of a script's calls share a context, so a second visit means a new call.
        if (
            context is None
            or context.id != self._call
            or entity_id in self._served
            or now_us - self._moment_us > _ONE_CALL_US
        ):
            self._call, self._moment_us = context.id if context else None, now_us
            self._served, self._started = set(), set()
        self._served.add(entity_id)
        return self._moment_us

    def note_start(self, moment_us: int, effect: str | None) -> None:
        if moment_us == self._moment_us:
            self._started.add(effect)

    def has_started(self, moment_us: int, effect: str | None) -> bool:
        """Return whether the latest call is of this moment, and starts this effect somewhere."""
        return moment_us == self._moment_us and effect in self._started


@callback
@singleton(f"{DOMAIN}_clock")
def async_get_clock(hass: HomeAssistant) -> Clock:
    return Clock()
