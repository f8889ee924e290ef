"""Finding the key that opens a node, and locking and unlocking it.

A node without a key cannot prove who it is. So a key is sent once, when it is new, and never again.
"""

import asyncio
import logging
from contextlib import suppress
from dataclasses import dataclass, field

from aioesphomeapi import ZERO_NOISE_PSK, APIClient, APIConnectionError
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import format_mac

from ...const import CONF_ENCRYPTION_KEY, CONF_KEY_IS_OURS
from ...protocol import NodeError, NotEncryptedError, Reports, UnreachableError, WrongKeyError
from ..api import KeyRejectedError, Settings, async_probe, async_visit, with_key
from .keyring import KeyNotSavedError, async_get_keyring, esphome_key
from .left_locked import async_report_left_locked

# For an answer to a change of key, and again for the key to take effect.
CHANGE_SECONDS = 5.0
# A node switches keys 100 ms after it has answered.
_RETRY_SECONDS = 0.15


def _holds_no_key(record: logging.LogRecord) -> bool:
    return "NoiseEncryptionSetKeyRequest" not in (record.args or ())


# At debug level aioesphomeapi logs every message. A filter also covers the ESPHome integration,
# which may set a key that we then share.
logging.getLogger("aioesphomeapi.connection").addFilter(_holds_no_key)


class NotLockedError(NodeError):
    """The node was sent a key, and has not shown that it took it."""

    reason = "not_locked"


@dataclass(frozen=True)
class Access:
    """A node that answered, and the key by which it proved itself, if any."""

    reports: Reports
    key: str | None = field(repr=False)

    @property
    def mac(self) -> str:
        return format_mac(self.reports.device.mac_address)

    @property
    def lockable(self) -> bool:
        return self.reports.device.api_encryption_provisionable

    def apply_to(self, settings: Settings) -> Settings:
        """Return the settings that connect in the same way."""
        return with_key(settings, self.key or (ZERO_NOISE_PSK if self.lockable else None))


async def async_find_access(hass: HomeAssistant, settings: Settings, mac: str | None) -> Access:
    """Try the settings' key, none, and all that we trust. A handshake gives no key away."""
    for key in dict.fromkeys([settings[CONF_ENCRYPTION_KEY], None, ZERO_NOISE_PSK]):
        try:
            reports = await async_probe(hass, with_key(settings, key), mac)
        except KeyRejectedError as error:
            mac = mac or error.mac
        except WrongKeyError, NotEncryptedError:
            continue
        else:
            return Access(reports, None if key == ZERO_NOISE_PSK else key)
    for key in (await async_get_keyring(hass)).trusted_keys(mac) if mac else ():
        with suppress(WrongKeyError):
            return Access(await async_probe(hass, with_key(settings, key), mac), key)
    raise WrongKeyError


async def async_secure(
    hass: HomeAssistant, settings: Settings, access: Access, *, replaces: str | None = None
) -> Settings:
    """Lock the node if it can be and is not, and return the settings with its key."""
    key = await _async_lock(hass, settings, access.mac) if access.lockable else access.key
    await (await async_get_keyring(hass)).async_settle(access.mac, key, replaces=replaces)
    return await async_with_owner(hass, with_key(settings, key), access.mac)


async def async_with_owner(hass: HomeAssistant, settings: Settings, mac: str) -> Settings:
    """Return the settings with a note of whether their key is one that we may clear."""
    ours = (await async_get_keyring(hass)).keys(mac)
    return {**settings, CONF_KEY_IS_OURS: settings[CONF_ENCRYPTION_KEY] in ours}


async def async_unlock(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the key of a removed node, unless someone else has it. One that stays is kept."""
    keyring = await async_get_keyring(hass)
    mac = str(entry.unique_id)
    # A removal cannot be refused. Without a disk the key is still in memory, for the issue to show.
    with suppress(KeyNotSavedError):
        await keyring.async_keep(entry)
    if keyring.keys(mac) and await _async_clear_key(hass, entry.data, mac):
        await keyring.async_settle(mac, None)
    if set(keyring.kept_keys(mac)) - {esphome_key(hass, mac)}:
        async_report_left_locked(hass, entry)


async def _async_clear_key(hass: HomeAssistant, settings: Settings, mac: str) -> bool:
    """Return whether the node has shown that it no longer needs a key."""
    ours = (await async_get_keyring(hass)).keys(mac)
    with suppress(NodeError, TimeoutError):
        async with asyncio.timeout(3 * CHANGE_SECONDS):
            key = (await async_find_access(hass, settings, mac)).key
            # If it answers without a key, it may be an impostor, and the real node needs ours.
            if key in ours and key != esphome_key(hass, mac):
                async with async_visit(hass, with_key(settings, key), mac) as api:
                    await _async_send_key(api, "")
                return await _async_opens(hass, with_key(settings, ZERO_NOISE_PSK), mac)
    return False


async def _async_lock(hass: HomeAssistant, settings: Settings, mac: str) -> str:
    # The all-zero key proves nothing, but hides the new one from those who only listen.
    async with async_visit(hass, with_key(settings, ZERO_NOISE_PSK), mac) as api:
        key = await (await async_get_keyring(hass)).async_new_key(mac)
        await _async_send_key(api, key)
    if not await _async_opens(hass, with_key(settings, key), mac):
        raise NotLockedError
    return key


async def _async_send_key(api: APIClient, key: str) -> None:
    """Whatever the answer is, or if there is none, only a handshake shows what the node did."""
    with suppress(APIConnectionError, TimeoutError):
        async with asyncio.timeout(CHANGE_SECONDS):
            await api.noise_encryption_set_key(key.encode())


async def _async_opens(hass: HomeAssistant, settings: Settings, mac: str) -> bool:
    """Return whether the node comes to take the settings' key."""
    # The deadline lets a try finish: aioesphomeapi logs an error if a handshake is cancelled.
    deadline = hass.loop.time() + CHANGE_SECONDS
    while hass.loop.time() < deadline:
        await asyncio.sleep(_RETRY_SECONDS)
        with suppress(WrongKeyError, UnreachableError, TimeoutError):
            async with asyncio.timeout(CHANGE_SECONDS):
                await async_probe(hass, settings, mac)
            return True
    return False
