"""Keeps a node that is set up locked, and its entry's key current."""

import asyncio
import logging
from collections.abc import Callable

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ...const import CONF_ENCRYPTION_KEY
from ...problems import async_report_problem
from ...protocol import NodeError, UnreachableError, WrongKeyError
from ..api import Settings
from .keyring import Keyring, esphome_key_in
from .locking import Access, async_find_access, async_secure

_LOGGER = logging.getLogger(__name__)

# Each try leaves a key that can never be dropped, so a node that takes none needs a person.
_MOST_TRIES = 3


class KeyKeeper:
    """Does what needs no trust in a stranger, and starts reauthentication for the rest."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        keyring: Keyring,
        on_new_key: Callable[[Settings], None],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._keyring = keyring
        self._on_new_key = on_new_key
        self._mac = str(entry.unique_id)
        self._settings = entry.data
        self._key: str | None = entry.data[CONF_ENCRYPTION_KEY]
        self._checking = asyncio.Lock()
        self._locked_out = False
        entry.async_on_unload(
            async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_changed)
        )

    @callback
    def async_check(self) -> None:
        """Look into a node that did not take our key, or that could be locked and is not."""
        # Unloading disconnects too, and a node that is being deleted must not be locked again.
        if self._entry.state in (ConfigEntryState.SETUP_IN_PROGRESS, ConfigEntryState.LOADED):
            self._entry.async_create_background_task(self._hass, self._async_check(), "check key")

    @callback
    def async_disconnected(self) -> None:
        """Leave a node that has just been unlocked open no longer than need be."""
        if self._keyring.just_released(self._mac):
            self.async_check()

    @callback
    def _on_entry_changed(self, change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if (key := esphome_key_in(entry, self._mac)) is None:
            return
        if change is ConfigEntryChange.REMOVED and key == self._key:
            self._entry.async_create_task(self._hass, self._keyring.async_note_release(self._mac))
            self.async_check()
        elif self._locked_out and key != self._key:
            self.async_check()

    async def _async_check(self) -> None:
        async with self._checking:
            try:
                for _ in range(_MOST_TRIES):
                    if self._entry.data != self._settings:
                        return
                    access = await async_find_access(self._hass, self._settings, self._mac)
                    if access.key == self._key and not access.lockable:
                        return
                    if access.key is None and not self._may_lock(access):
                        break
                    if await self._async_take_over(access):
                        return
            except UnreachableError:
                _LOGGER.debug("%s gets its key checked when it is back", self._entry.title)
                return
            except WrongKeyError:
                pass
            except NodeError as error:
                async_report_problem(self._hass, self._entry, error)
                return
            self._locked_out = True
            self._entry.async_start_reauth(self._hass)

    def _may_lock(self, access: Access) -> bool:
        """Return whether the node is expected to have no key. An impostor would look the same."""
        unconfirmed = set(self._keyring.keys(self._mac)) - {self._key}
        expected = self._key is None or self._keyring.just_released(self._mac)
        return access.lockable and expected and len(unconfirmed) < _MOST_TRIES

    async def _async_take_over(self, access: Access) -> bool:
        try:
            settings = await async_secure(self._hass, self._settings, access, replaces=self._key)
        except NodeError as error:
            _LOGGER.warning("Could not lock %s: %s", self._entry.title, error.reason)
            return False
        _LOGGER.info("%s has a new key", self._entry.title)
        self._on_new_key(settings)
        return True
