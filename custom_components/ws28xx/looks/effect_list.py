"""The names in every light's effect list, which change less often than the looks behind them.

Home Assistant keeps the list in the entity registry. So each change of it is a write for every
light, and an event in the recorder that holds the whole list.
"""

from collections.abc import Callable
from datetime import datetime

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later

QUIET_SECONDS = 2


class EffectList:
    """Of changes in quick succession, the first addition and the first removal show at once.

    The rest show together, when they have stopped. Home Assistant's Debouncer does not wait for
    that, and would write all through a long run.
    """

    def __init__(self, hass: HomeAssistant, on_late_change: Callable[[], None]) -> None:
        self.names: list[str] = []
        self._hass = hass
        self._on_late_change = on_late_change
        self._wanted: list[str] = []
        # For each change that was shown at once in this run, whether it was an addition.
        self._shown_at_once: set[bool] = set()
        self._cancel: CALLBACK_TYPE | None = None

    @callback
    def async_set_now(self, names: list[str]) -> None:
        self.names = self._wanted = names

    @callback
    def async_set_soon(self, names: list[str]) -> None:
        if names == self._wanted:
            return
        is_addition = len(names) >= len(self._wanted)
        self._wanted = names
        if is_addition not in self._shown_at_once:
            self._shown_at_once.add(is_addition)
            self.names = names
        if self._cancel:
            self._cancel()
        job = HassJob(self._end_run, cancel_on_shutdown=True)
        self._cancel = async_call_later(self._hass, QUIET_SECONDS, job)

    @callback
    def _end_run(self, _now: datetime) -> None:
        self._cancel = None
        self._shown_at_once.clear()
        if self.names != self._wanted:
            self.names = self._wanted
            self._on_late_change()
